package dev.bandlot.mechanism.solver;

import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Solves a linear program, and then its variants from the optimal basis. Our own {@link Simplex} does the work, because
 * it can copy a solved state in microseconds, which OR-Tools cannot; GLOP takes over if its answer is not certified.
 */
public final class LinearSolver {

    private final BitSet barredGroups;
    /** Working memory that finished variants have handed back. */
    private final Queue<Simplex> spares = new ConcurrentLinkedQueue<>();

    private LinearProgram program;
    private @Nullable Simplex simplex;

    public LinearSolver(LinearProgram program) {
        this(program, new BitSet(), new Simplex(program));
    }

    private LinearSolver(LinearProgram program, BitSet barredGroups, @Nullable Simplex simplex) {
        this.program = program;
        this.barredGroups = barredGroups;
        this.simplex = simplex;
    }

    public LinearSolution solve(Work work) {
        if (simplex != null) {
            try {
                simplex.optimise(work);
                return LinearSolution.certified(program, barredGroups, simplex.amounts(), simplex.prices());
            } catch (SolverException numericalTrouble) {
                if (work.isSpent()) {
                    throw numericalTrouble;
                }
                simplex = null;
            }
        }
        return Glop.solve(program, barredGroups);
    }

    public void addColumns(List<LinearProgram.Column> columns) {
        program = program.with(columns);
        simplex = simplex == null ? null : new Simplex(simplex, program, barredGroups);
    }

    /** Does once what every variant would otherwise repeat. Call it between the last solve and the first variant. */
    public void prepareVariants() {
        try {
            if (simplex != null) {
                simplex.refactor();
            }
        } catch (SolverException numericalTrouble) {
            simplex = null;
        }
    }

    /** Lends an independent solver with some groups held at 0. This one stays as it is, so threads may ask at once. */
    public LinearSolution solveWithout(BitSet group, Function<LinearSolver, LinearSolution> solve) {
        if (simplex == null) {
            return solve.apply(new LinearSolver(program, group, null));
        }
        Simplex lent = spares.poll();
        if (lent == null) {
            lent = new Simplex(simplex, program, group);
        } else {
            lent.restartFrom(simplex, group);
        }
        LinearSolver variant = new LinearSolver(program, group, lent);
        LinearSolution solution = solve.apply(variant);
        if (variant.simplex != null) {
            spares.add(lent);
        }
        return solution;
    }
}
