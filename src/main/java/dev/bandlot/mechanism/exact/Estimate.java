package dev.bandlot.mechanism.exact;

/** An optimum lies between a value that some allocation has reached and a proved bound. */
public record Estimate(long reached, long bound) {

    public static final Estimate ZERO = new Estimate(0, 0);

    public boolean isProved() {
        return reached == bound;
    }

    public Estimate plus(Estimate other) {
        return new Estimate(reached + other.reached, bound + other.bound);
    }

    public Estimate minus(Estimate other) {
        return new Estimate(reached - other.reached, bound - other.bound);
    }

    /** Of the better of two optima. */
    public Estimate or(Estimate other) {
        return new Estimate(Math.max(reached, other.reached), Math.max(bound, other.bound));
    }

    @Override
    public String toString() {
        return "sealed estimate";
    }
}
