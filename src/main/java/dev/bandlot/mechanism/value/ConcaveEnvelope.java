package dev.bandlot.mechanism.value;

import java.util.Arrays;

/** The least concave function that lies on or above a site's values by count. */
public final class ConcaveEnvelope {
    private ConcaveEnvelope() {}

    /**
     * What each further channel adds to the envelope, rounded up. For concave values these are their own differences.
     *
     * @param values non-decreasing, from that of no channel
     */
    public static long[] marginalsOf(long[] values) {
        long[] marginals = new long[values.length - 1];
        for (int from = 0; from < marginals.length; ) {
            int to = from + 1;
            for (int further = to + 1; further < values.length; further++) {
                boolean steeper = (values[further] - values[from]) * (to - from)
                        >= (values[to] - values[from]) * (further - from);
                to = steeper ? further : to;
            }
            Arrays.fill(marginals, from, to, -Math.floorDiv(values[from] - values[to], (long) to - from));
            from = to;
        }
        return marginals;
    }
}
