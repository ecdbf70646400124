package dev.bandlot.mechanism.tile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * The least and greatest value that each variable of some {@link DifferenceConstraints} can still take. For such constraints
 * propagation is complete: unless two bounds cross, any variable can take any value between its bounds, and the least values
 * together are a solution. Bounds only narrow, so all changes together cost at most the constraints times the width of the band.
 */
public final class BoundsPropagation {
    private final DifferenceConstraints constraints;
    private final int[] least;
    private final int[] greatest;
    private final Deque<Integer> pending = new ArrayDeque<>();
    private final boolean[] queued;
    private boolean feasible = true;

    public BoundsPropagation(DifferenceConstraints constraints) {
        this.constraints = constraints;
        least = IntStream.range(0, constraints.variables())
                .map(constraints::lowest)
                .toArray();
        greatest = IntStream.range(0, constraints.variables())
                .map(constraints::highest)
                .toArray();
        queued = new boolean[least.length];
        IntStream.range(0, least.length).forEach(this::enqueue);
        propagate();
    }

    /** Whether any solution is left. Once none is, the bounds mean nothing. */
    public boolean isFeasible() {
        return feasible;
    }

    public int least(int variable) {
        return least[variable];
    }

    public int greatest(int variable) {
        return greatest[variable];
    }

    /** Keeps only the solutions in which the variable lies between these two, both included. */
    public void restrict(int variable, int from, int to) {
        narrow(variable, from, to);
        propagate();
    }

    private void narrow(int variable, int from, int to) {
        if (from > least[variable] || to < greatest[variable]) {
            least[variable] = Math.max(least[variable], from);
            greatest[variable] = Math.min(greatest[variable], to);
            enqueue(variable);
        }
    }

    private void enqueue(int variable) {
        feasible &= least[variable] <= greatest[variable];
        if (!queued[variable]) {
            queued[variable] = true;
            pending.add(variable);
        }
    }

    private void propagate() {
        while (feasible && !pending.isEmpty()) {
            int variable = pending.remove();
            queued[variable] = false;
            for (int at : constraints.withLeft(variable)) {
                narrow(constraints.right(at), least[variable] - constraints.slack(at), Integer.MAX_VALUE);
            }
            for (int at : constraints.withRight(variable)) {
                narrow(constraints.left(at), Integer.MIN_VALUE, greatest[variable] + constraints.slack(at));
            }
        }
    }
}
