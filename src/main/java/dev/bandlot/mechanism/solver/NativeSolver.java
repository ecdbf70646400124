package dev.bandlot.mechanism.solver;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Objects;

/**
 * An OR-Tools solver that is freed when its block ends, not when a finalizer gets to it. The native libraries load on
 * first use, so an auction that needs none does not wait for them.
 */
public final class NativeSolver implements AutoCloseable {

    private final MPSolver solver;
    private final MPSolverParameters parameters;

    public NativeSolver(String name) {
        loadLibraries();
        solver = Objects.requireNonNull(MPSolver.createSolver(name), name);
        parameters = new MPSolverParameters();
    }

    static void loadLibraries() {
        NativeLibraries.load();
    }

    public MPSolver model() {
        return solver;
    }

    public MPSolverParameters parameters() {
        return parameters;
    }

    public MPSolver.ResultStatus solve() {
        return NativeInterrupter.during(() -> solver.solve(parameters), solver::interruptSolve);
    }

    public void solveToOptimality() {
        MPSolver.ResultStatus status = solve();
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            throw new SolverException("the solver ended with status " + status);
        }
    }

    @Override
    public void close() {
        parameters.delete();
        solver.delete();
    }
}
