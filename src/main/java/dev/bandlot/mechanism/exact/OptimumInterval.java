package dev.bandlot.mechanism.exact;

/** An optimum lies between a value that some allocation has reached and a proved bound. */
public record OptimumInterval(long reached, long bound) {

    public static final OptimumInterval ZERO = new OptimumInterval(0, 0);

    public boolean isProved() {
        return reached == bound;
    }

    public OptimumInterval plus(OptimumInterval other) {
        return new OptimumInterval(reached + other.reached, bound + other.bound);
    }

    public OptimumInterval minus(OptimumInterval other) {
        return new OptimumInterval(reached - other.reached, bound - other.bound);
    }

    /** With a further proved bound. */
    public OptimumInterval atMost(long proved) {
        return new OptimumInterval(reached, Math.max(reached, Math.min(bound, proved)));
    }

    /** The interval of the larger of two optima. */
    public OptimumInterval max(OptimumInterval other) {
        return new OptimumInterval(Math.max(reached, other.reached), Math.max(bound, other.bound));
    }

    /** Hides the figures, so that no bid can reach a log. */
    @Override
    public String toString() {
        return "sealed interval";
    }
}
