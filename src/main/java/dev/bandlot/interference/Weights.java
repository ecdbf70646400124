package dev.bandlot.interference;

/** Additive interference on one channel. Sites may share it while the weight coming into each stays below 1. */
public interface Weights {

    /** Solvers keep every sum below this, so that no order of adding can bring it to 1. */
    double LIMIT = 1 - 1e-9;

    /** At least 0, and infinite into a site that has no room at all. */
    double weight(int from, int to);

    /** Every site with weight to or from this one; it may hold more, and the site itself. */
    int[] neighbours(int site);

    /** Whether the site can use the channel alone. */
    default boolean usable(int site) {
        return true;
    }

    /** Whether no feasible allocation at all lets the two share the channel. */
    default boolean exclude(int first, int second) {
        return weight(first, second) >= 1 || weight(second, first) >= 1;
    }
}
