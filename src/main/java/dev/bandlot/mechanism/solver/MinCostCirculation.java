package dev.bandlot.mechanism.solver;

import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;

/** A minimum-cost circulation in whole numbers, solved by OR-Tools' cost-scaling push-relabel method. It must be closed. */
public final class MinCostCirculation implements AutoCloseable {
    private final MinCostFlow solver;

    public MinCostCirculation() {
        NativeLibraries.load();
        solver = new MinCostFlow();
    }

    /** Returns its number. Arcs are numbered from 0 in the order in which they are added. */
    public int addArc(int tail, int head, long capacity, long cost) {
        return solver.addArcWithCapacityAndUnitCost(tail, head, capacity, cost);
    }

    /** @throws SolverException if the sum of the capacities at a node is too large for a {@code long} */
    public void solve() {
        MinCostFlowBase.Status status = solver.solve();
        if (status != MinCostFlowBase.Status.OPTIMAL) {
            throw new SolverException("the flow solver ended with status " + status);
        }
    }

    public long flowOn(int arc) {
        return solver.getFlow(arc);
    }

    @Override
    public void close() {
        solver.delete();
    }
}
