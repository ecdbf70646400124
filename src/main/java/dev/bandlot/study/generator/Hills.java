package dev.bandlot.study.generator;

import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.propagation.GridExtent;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Made-up hills all over the earth: fractal value noise, with ranges about 12 km apart and detail down to 400 m. Tiles
 * of the same hills join without a seam.
 *
 * @param reliefMeters the ground lies between sea level and this height
 */
public record Hills(long seed, double reliefMeters) {
    /** Along each side of an SRTM tile of 3 arc-seconds. */
    private static final int POSTS = 1201;

    private static final double RANGES_PER_DEGREE = 9;
    private static final int OCTAVES = 6;
    /** The height of each octave, as a share of the one before. */
    private static final double PERSISTENCE = 0.45;

    /** The ground's height above the sea, in whole metres. */
    public double metersAt(double lat, double lon) {
        double sum = 0;
        double weights = 0;
        double weight = 1;
        for (int octave = 0; octave < OCTAVES; octave++) {
            double scale = RANGES_PER_DEGREE * (1 << octave);
            sum += weight * noise(octave, lat * scale, lon * scale);
            weights += weight;
            weight *= PERSISTENCE;
        }
        // Squaring widens the valleys and steepens the tops.
        return Math.rint(reliefMeters * (sum / weights) * (sum / weights));
    }

    /** The square degree with this south-west corner. */
    public ElevationGrid grid(int south, int west) {
        double step = 1.0 / (POSTS - 1);
        return ElevationGrid.of(
                new GridExtent(south + 1, west, step, step, POSTS, POSTS),
                (row, column) -> metersAt(south + 1 - row * step, west + column * step));
    }

    /** The same square degree as an SRTM file, which must be named {@link #hgtName}. */
    public byte[] hgt(int south, int west) {
        ElevationGrid grid = grid(south, west);
        ByteBuffer file = ByteBuffer.allocate(Short.BYTES * POSTS * POSTS);
        for (int post = 0; post < POSTS * POSTS; post++) {
            file.putShort((short) grid.metersAt(post / POSTS, post % POSTS));
        }
        return file.array();
    }

    /** Such as {@code N55W004.hgt}. */
    public static String hgtName(int south, int west) {
        return String.format(
                Locale.ROOT,
                "%s%02d%s%03d.hgt",
                south < 0 ? "S" : "N",
                Math.abs(south),
                west < 0 ? "W" : "E",
                Math.abs(west));
    }

    /** Between 0 and 1: random at whole coordinates, and smooth between them. */
    private double noise(int octave, double y, double x) {
        long row = (long) Math.floor(y);
        long column = (long) Math.floor(x);
        double south = blend(random(octave, row, column), random(octave, row, column + 1), x - column);
        double north = blend(random(octave, row + 1, column), random(octave, row + 1, column + 1), x - column);
        return blend(south, north, y - row);
    }

    private static double blend(double from, double to, double share) {
        return from + (to - from) * share * share * (3 - 2 * share);
    }

    private double random(int octave, long row, long column) {
        return new SplittableRandom(((seed * OCTAVES + octave) * 1_000_003 + row) * 1_000_003 + column).nextDouble();
    }
}
