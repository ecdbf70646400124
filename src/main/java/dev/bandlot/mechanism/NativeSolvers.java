package dev.bandlot.mechanism;

import dev.bandlot.mechanism.solver.NativeLibraries;
import dev.bandlot.mechanism.solver.SolverException;

/** The solvers that are native code. They load at the first auction that needs them, unless asked to do so earlier. */
public final class NativeSolvers {
    private NativeSolvers() {}

    /**
     * Loads them now, so that a program learns of a fault at its start and not in the middle of a round.
     *
     * @throws ClearingException if they cannot be loaded; its message names the setting that mends that
     */
    public static void load() {
        try {
            NativeLibraries.load();
        } catch (SolverException failure) {
            ClearingException explained = new ClearingException(String.valueOf(failure.getMessage()));
            explained.initCause(failure.getCause());
            throw explained;
        }
    }
}
