package dev.bandlot.mechanism.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;

/** Loads OR-Tools, which unpacks itself into the temporary folder. */
public final class NativeLibraries {
    private NativeLibraries() {}

    /** @throws SolverException if the libraries cannot be loaded; its message names the remedy */
    public static void load() {
        try {
            Loader.loadNativeLibraries();
            // The loader swallows some failures, so a native call checks that it worked.
            MPSolver.infinity();
        } catch (RuntimeException | LinkageError failure) {
            SolverException explained =
                    new SolverException("the native solvers cannot be loaded. They are unpacked into "
                            + System.getProperty("java.io.tmpdir")
                            + ", which must exist, be writable and not be mounted noexec; choose another folder with"
                            + " java -Djava.io.tmpdir=FOLDER. The jar must also be built for "
                            + System.getProperty("os.name") + " on " + System.getProperty("os.arch")
                            + ", and Linux needs glibc");
            explained.initCause(failure);
            throw explained;
        }
    }
}
