package dev.bandlot.interference;

/** Additive interference on one channel. Sites may share it while the weight coming into each stays below 1. */
public interface Weights {

    /** Solvers keep every sum below this, so that no order of adding can bring it to 1. */
    double LIMIT = 1 - 1e-9;

    /**
     * The share of the receiver's tolerance that the sender uses up: at least 0, and infinite if the receiver has no
     * tolerance.
     */
    double weight(int from, int to);

    /** Every site with weight to or from this one. The array may also hold other sites, and this one. */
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
