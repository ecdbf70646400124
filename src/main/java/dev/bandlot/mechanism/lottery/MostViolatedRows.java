package dev.bandlot.mechanism.lottery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Selects a site's most violated rows from their loads, for separation. */
final class MostViolatedRows {

    /** Loads that differ by no more than this are equal. */
    static final double TIE = 1e-12;

    private MostViolatedRows() {}

    /**
     * At most {@code most} rows whose load exceeds the room, highest first; null if none does. It overwrites the loads.
     */
    static Polytope.@Nullable Violation above(
            double room, double[] loads, int most, int site, IntFunction<BundleMixture> rowAt) {
        int highest = highest(loads);
        if (highest < 0 || loads[highest] <= room + Polytope.TOLERANCE) {
            return null;
        }
        double excess = loads[highest] - room;
        List<BundleMixture> rows = new ArrayList<>();
        for (; rows.size() < most && loads[highest] > room + Polytope.TOLERANCE; highest = highest(loads)) {
            rows.add(rowAt.apply(highest));
            loads[highest] = Double.NEGATIVE_INFINITY;
        }
        return new Polytope.Violation(site, rows, excess);
    }

    static int highest(double[] loads) {
        int highest = loads.length - 1;
        for (int i = highest - 1; i >= 0; i--) {
            highest = loads[i] >= loads[highest] ? i : highest;
        }
        return highest;
    }
}
