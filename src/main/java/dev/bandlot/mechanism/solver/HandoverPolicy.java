package dev.bandlot.mechanism.solver;

/**
 * How long the simplex method goes on alone before it asks for an {@link FirstOrderWarmStart}. That changes the way to the optimum, and
 * the last bits of an estimate may differ from platform to platform.
 */
@FunctionalInterface
public interface HandoverPolicy {

    /** For a program that must give the same bits everywhere. */
    HandoverPolicy ENDLESS = (entries, startsNearOptimum) -> Long.MAX_VALUE;

    HandoverPolicy USUAL = FirstOrderWarmStart::patience;

    /** In steps of {@link Work}, by the program's present size. */
    long steps(long entries, boolean startsNearOptimum);
}
