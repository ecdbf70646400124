package dev.bandlot.interference;

/**
 * A fast, portable evaluation of a gain that falls as a fixed power of the distance. A table gives the gain at a nearby
 * distance, and a binomial series corrects for the rest. The result is within a few units in the last place of
 * {@link StrictMath#pow}, and uses only basic arithmetic, so every platform gives the same bits.
 */
final class PowerLaw {
    /** The table has 2⁸ distances for each doubling, so the nearest is off by 2⁻⁹ at most. */
    private static final int DROPPED_BITS = 52 - 8;

    private static final long ONE_METER = Double.doubleToRawLongBits(1) >>> DROPPED_BITS;

    /** Beyond the furthest that two positions can lie apart. */
    private static final long FURTHEST = Double.doubleToRawLongBits(0x1p32) >>> DROPPED_BITS;

    /** With an exponent of 10, the most allowed, the next term is below 10⁻¹⁷. */
    private static final int TERMS = 7;

    private final double atOneMeter;
    private final double exponent;
    /** 0 until an entry is first needed, since a small market needs few. Threads that race to fill one write the same value. */
    private final double[] table = new double[(int) (FURTHEST - ONE_METER)];

    private final double[] series = new double[TERMS];

    PowerLaw(double atOneMeter, double exponent) {
        this.atOneMeter = atOneMeter;
        this.exponent = exponent;
        double coefficient = 1;
        for (int term = 0; term < TERMS; term++) {
            coefficient *= -(exponent + term) / (term + 1);
            series[term] = coefficient;
        }
    }

    /** The gain at this distance. Distances under 1 m count as 1 m. */
    double at(double meters) {
        if (meters <= 1) {
            return atOneMeter;
        }
        long cell = Double.doubleToRawLongBits(meters) >>> DROPPED_BITS;
        double near = distanceOf(cell);
        double off = (meters - near) / near;
        double squared = off * off;
        double low = series[0] + series[1] * off + (series[2] + series[3] * off) * squared;
        double high = series[4] + series[5] * off + series[6] * squared;
        int entry = (int) (cell - ONE_METER);
        double gain = table[entry];
        if (gain == 0) {
            gain = slowlyAt(near);
            table[entry] = gain;
        }
        return gain + gain * off * (low + high * (squared * squared));
    }

    /** The gain computed directly with {@link StrictMath#pow}, which {@link #at} approximates. */
    double slowlyAt(double meters) {
        return atOneMeter / StrictMath.pow(Math.max(1, meters), exponent);
    }

    /** The middle of the distances that share these leading bits. */
    private static double distanceOf(long cell) {
        return Double.longBitsToDouble((2 * cell + 1) << (DROPPED_BITS - 1));
    }
}
