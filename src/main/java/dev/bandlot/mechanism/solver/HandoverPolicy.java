package dev.bandlot.mechanism.solver;

/**
 * How long the simplex method runs before it hands over to a {@link FirstOrderWarmStart}. A hand-over does not change
 * the optimal value. But PDLP's last bits may differ between platforms, and so may the choice among tied optima.
 */
@FunctionalInterface
public interface HandoverPolicy {

    /** For a program that must give the same bits everywhere. */
    HandoverPolicy NEVER = (entries, startsNearOptimum) -> Long.MAX_VALUE;

    HandoverPolicy USUAL = FirstOrderWarmStart::stepsBeforeHandover;

    /** In steps of {@link Work}, by the program's present size. */
    long steps(long entries, boolean startsNearOptimum);
}
