package dev.bandlot.formats.terrain;

import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.propagation.ElevationGrid;
import java.util.List;
import java.util.Locale;

/**
 * A file's heights in its own rows and columns.
 *
 * @param meters row by row, and NaN for a void
 */
record Raster(int rows, int columns, float[] meters) {
    /** Any lower value is a void, since many files use -9999 or -32768 for one and do not declare it. */
    private static final float UNDECLARED_VOID = -9998;
    /** Dry land and radar noise seldom go lower, so a lower height may be the sea floor. */
    private static final float SUSPECT_DEPTH = -30;

    double at(int row, int column) {
        return meters[row * columns + column];
    }

    /** The height at a place between the posts, or at the edge if it lies up to {@code margin} steps outside. NaN beyond. */
    double near(double row, double column, double margin) {
        double y = Math.max(0, Math.min(row, rows - 1));
        double x = Math.max(0, Math.min(column, columns - 1));
        if (!(Math.abs(y - row) <= margin && Math.abs(x - column) <= margin)) {
            return Double.NaN;
        }
        int top = Math.min((int) y, rows - 2);
        int left = Math.min((int) x, columns - 2);
        return bilinear(at(top, left), at(top, left + 1), at(top + 1, left), at(top + 1, left + 1), y - top, x - left);
    }

    static double bilinear(
            double topLeft, double topRight, double bottomLeft, double bottomRight, double down, double across) {
        double top = topLeft + across * (topRight - topLeft);
        double bottom = bottomLeft + across * (bottomRight - bottomLeft);
        return top + down * (bottom - top);
    }

    /** Refuses what cannot be land, and turns undeclared marks into voids and the sea floor into the sea's surface. */
    void clean(List<String> notes) {
        int marks = 0;
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int i = 0; i < meters.length; i++) {
            if (isUndeclaredVoid(meters[i])) {
                meters[i] = Float.NaN;
                marks++;
            } else if (!Float.isNaN(meters[i])) {
                lowest = Math.min(lowest, meters[i]);
                highest = Math.max(highest, meters[i]);
            }
        }
        if (lowest > highest) {
            throw new UnreadableValue("it holds only voids");
        }
        if (highest > ElevationGrid.HIGHEST_METERS) {
            throw new UnreadableValue(String.format(
                    Locale.ROOT,
                    "it holds a height of %.0f m, above any land; it is not elevations, or its unit, byte order or mark for voids is not what it seems",
                    highest));
        }
        if (marks > 0) {
            notes.add(marks + " heights of -9999 or less were taken as voids.");
        }
        if (lowest < ElevationGrid.LOWEST_METERS) {
            for (int i = 0; i < meters.length; i++) {
                meters[i] = Math.max(0, meters[i]);
            }
            notes.add(String.format(
                    Locale.ROOT,
                    "It goes deeper than any land, so it holds the sea floor. All heights below 0 were raised to 0."
                            + " If %.0f is its mark for voids, declare that with gdal_translate -a_nodata.",
                    lowest));
        } else if (lowest < SUSPECT_DEPTH) {
            notes.add(String.format(
                    Locale.ROOT,
                    "It goes down to %.0f m, which was taken as dry land. If that is the sea floor, raise it to 0 and send the file again.",
                    lowest));
        }
    }

    static boolean isUndeclaredVoid(float value) {
        return value < UNDECLARED_VOID;
    }
}
