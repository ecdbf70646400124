package dev.bandlot.propagation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ground at the points of a path, as far as it is known.
 *
 * @param heights metres above the sea, and NaN where unknown
 * @param tiled whether a grid covers the point; if so, an unknown height is a void
 */
record GroundProfile(double[] heights, boolean[] tiled) {

    /** The height of the known point that is nearest to the common start of these paths, or 0 if none is known. */
    static double nearestKnownHeight(List<GroundProfile> profiles) {
        GroundProfile nearest = Collections.min(profiles, Comparator.comparingInt(GroundProfile::firstKnown));
        int point = nearest.firstKnown();
        return point < nearest.heights.length ? nearest.heights[point] : 0;
    }

    private boolean isKnown(int point) {
        return !Double.isNaN(heights[point]);
    }

    /** The nearest point whose height is known, or the number of points if there is none. */
    private int firstKnown() {
        int point = 0;
        while (point < heights.length && !isKnown(point)) {
            point++;
        }
        return point;
    }

    /** The farthest point whose height is known, or 0 if there is none. */
    int lastKnown() {
        int point = heights.length - 1;
        while (point > 0 && !isKnown(point)) {
            point--;
        }
        return point;
    }

    boolean hasVoidUpTo(int last) {
        return IntStream.rangeClosed(0, last).anyMatch(i -> tiled[i] && !isKnown(i));
    }

    boolean lacksTileUpTo(int last) {
        return IntStream.rangeClosed(0, last).anyMatch(i -> !tiled[i]);
    }

    /**
     * The heights with every gap filled: straight between the known ground on either side, and level past the last. This
     * makes no hill and no cliff, either of which would hide interference.
     *
     * @param meters each point's distance along the path
     * @param startHeight the ground under the transmitter
     */
    double[] filled(double[] meters, double startHeight) {
        double[] filled = heights.clone();
        filled[0] = startHeight;
        int before = 0;
        for (int after = 1; after < filled.length; after++) {
            if (isKnown(after)) {
                for (int gap = before + 1; gap < after; gap++) {
                    double share = (meters[gap] - meters[before]) / (meters[after] - meters[before]);
                    filled[gap] = filled[before] + share * (filled[after] - filled[before]);
                }
                before = after;
            }
        }
        Arrays.fill(filled, before, filled.length, filled[before]);
        return filled;
    }
}
