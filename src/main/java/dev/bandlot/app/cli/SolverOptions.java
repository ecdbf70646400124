package dev.bandlot.app.cli;

import dev.bandlot.mechanism.ClearingOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that clears. */
final class SolverOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Positive.class,
            description = "Default: one for each processor. The outcome is the same for any number.")
    private @Nullable Long threads;

    @Option(
            names = "--work-budget",
            paramLabel = "N",
            converter = Positive.class,
            description = "The most work for one solve of VCG, or for a whole lottery. Default: "
                    + ClearingOptions.DEFAULT_WORK_BUDGET + ".")
    private long workBudget = ClearingOptions.DEFAULT_WORK_BUDGET;

    boolean setsBudget() {
        return workBudget != ClearingOptions.DEFAULT_WORK_BUDGET;
    }

    ClearingOptions toClearingOptions() {
        ClearingOptions options = ClearingOptions.defaults().withWorkBudget(workBudget);
        return threads == null ? options : options.withThreads((int) Math.min(threads, MOST_THREADS));
    }
}
