package dev.bandlot.mechanism.exact;

/**
 * The state of a search: the best feasible allocation so far (the primal bound) and a proved upper bound (the dual bound).
 * Each only ever improves, and the optimum is proved when they meet.
 */
final class PrimalDualBounds {

    private Allocation best;
    private long bound;
    private boolean portable = true;
    private long annealingPerSite;

    PrimalDualBounds(Allocation best, long bound) {
        this.best = best;
        this.bound = bound;
    }

    Allocation best() {
        return best;
    }

    long value() {
        return best.value();
    }

    long bound() {
        return Math.max(bound, value());
    }

    boolean isProved() {
        return value() >= bound;
    }

    void offer(Allocation found) {
        best = found.value() > best.value() ? found : best;
    }

    /** Takes an allocation of the same value in place of the best. */
    void prefer(Allocation tie) {
        best = tie.value() == best.value() ? tie : best;
    }

    void limit(long proved) {
        bound = Math.min(bound, proved);
    }

    /** For a bound summed in floating point. */
    void limit(double proved) {
        limit((long) (proved * (1 + 1e-12) + 1e-3));
    }

    /** The steps for each site of the longest annealing that led to the best allocation, or to the one that it started from. */
    long annealingPerSite() {
        return annealingPerSite;
    }

    void noteAnnealing(long stepsPerSite) {
        annealingPerSite = Math.max(annealingPerSite, stepsPerSite);
    }

    void noteNativeSolve() {
        portable = false;
    }

    /** Whether every platform reaches the same figures. Native code may round differently on the way to a proof. */
    boolean isPortable() {
        return portable || isProved();
    }
}
