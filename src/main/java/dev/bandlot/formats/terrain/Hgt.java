package dev.bandlot.formats.terrain;

import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.propagation.GridExtent;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An SRTM tile: one square degree of big-endian 16-bit metres, with no header. Only its name says where it lies. */
final class Hgt {
    private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)[-_ ]?([EW])(\\d{3})(?!\\d)");
    /** Along each side, at 3 arc-seconds and at 1. */
    private static final List<Integer> POSTS = List.of(1201, 3601);

    /** The wrong byte order makes gentle slopes 256 times as steep. */
    private static final int SWAPPED_ROUGHNESS = 16;

    private Hgt() {}

    static boolean hasSize(int bytes) {
        return POSTS.stream().anyMatch(posts -> Short.BYTES * posts * posts == bytes);
    }

    static boolean isPlacedBy(String name) {
        return CORNER.matcher(name).find();
    }

    static ElevationGrid read(byte[] file, String name, List<String> notes) {
        if (!hasSize(file.length)) {
            throw new UnreadableValue("it has " + file.length + " bytes, but an .hgt tile has 2884802 (3 arc-seconds)"
                    + " or 25934402 (1 arc-second); it may be cut short");
        }
        int posts = (int) Math.sqrt(file.length / (double) Short.BYTES);
        GridExtent extent = extent(name, posts);
        ShortBuffer heights = ByteBuffer.wrap(file).asShortBuffer();
        if (isLittleEndian(heights)) {
            throw new UnreadableValue("its heights are far smoother in little-endian byte order, but an .hgt tile is"
                    + " big-endian; swap its bytes with dd conv=swab, or send it as GeoTIFF");
        }
        float[] meters = new float[posts * posts];
        for (int i = 0; i < meters.length; i++) {
            meters[i] = heights.get(i) == Short.MIN_VALUE ? Float.NaN : heights.get(i);
        }
        Raster raster = new Raster(posts, posts, meters);
        raster.clean(notes);
        return ElevationGrid.of(extent, raster::at);
    }

    /** Swapped heights of up to 35 m stay below the highest land, so only the steps between neighbours show them. */
    private static boolean isLittleEndian(ShortBuffer heights) {
        long steps = 0;
        long swappedSteps = 0;
        for (int i = 1; i < heights.limit(); i++) {
            short before = heights.get(i - 1);
            short here = heights.get(i);
            if (!isVoidInEitherOrder(before) && !isVoidInEitherOrder(here)) {
                steps += Math.abs(here - before);
                swappedSteps += Math.abs(Short.reverseBytes(here) - Short.reverseBytes(before));
            }
        }
        return steps > SWAPPED_ROUGHNESS * swappedSteps;
    }

    private static boolean isVoidInEitherOrder(short height) {
        return height == Short.MIN_VALUE || Short.reverseBytes(height) == Short.MIN_VALUE;
    }

    private static GridExtent extent(String name, int posts) {
        Matcher corner = CORNER.matcher(name);
        if (!corner.find()) {
            throw new UnreadableValue(
                    "an .hgt tile is placed by its name; give its south-west corner in the option name, as in N55W004.hgt");
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
        if (south < -90 || south >= 90 || west < -180 || west >= 180) {
            throw new UnreadableValue("its name must give a south-west corner from S90 to N89 and from W180 to E179");
        }
        double step = 1.0 / (posts - 1);
        return new GridExtent(south + 1, west, step, step, posts, posts);
    }
}
