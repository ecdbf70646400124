package dev.bandlot.propagation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Heights above the sea on a regular grid of latitudes and longitudes. Each is held in two bytes, to a fifth of a metre.
 * A void is a post whose height is unknown. A grid is immutable.
 */
public final class ElevationGrid {
    public static final int LOWEST_METERS = -500;
    public static final int HIGHEST_METERS = 9000;

    private static final int FORMAT = 1;
    private static final double UNITS_PER_METER = 5;
    private static final char VOID = Character.MAX_VALUE;

    private final GridExtent extent;
    /** Row by row, in units above {@link #LOWEST_METERS}. */
    private final char[] posts;

    /** Supplies a grid's heights. */
    @FunctionalInterface
    public interface Heights {
        /** NaN for a void, and otherwise between {@link #LOWEST_METERS} and {@link #HIGHEST_METERS}. */
        double metersAt(int row, int column);
    }

    private ElevationGrid(GridExtent extent, char[] posts) {
        this.extent = extent;
        this.posts = posts;
    }

    /** Asks for each height once, row by row. */
    public static ElevationGrid of(GridExtent extent, Heights heights) {
        char[] posts = new char[extent.posts()];
        for (int row = 0; row < extent.rows(); row++) {
            for (int column = 0; column < extent.columns(); column++) {
                double meters = heights.metersAt(row, column);
                if (meters < LOWEST_METERS || meters > HIGHEST_METERS) {
                    throw new IllegalArgumentException("No land lies at " + meters + " m");
                }
                posts[row * extent.columns() + column] =
                        Double.isNaN(meters) ? VOID : (char) Math.round((meters - LOWEST_METERS) * UNITS_PER_METER);
            }
        }
        return new ElevationGrid(extent, posts);
    }

    public GridExtent extent() {
        return extent;
    }

    /** One post's height, or NaN for a void. */
    public double metersAt(int row, int column) {
        char post = posts[row * extent.columns() + column];
        return post == VOID ? Double.NaN : meters(post);
    }

    /** Bilinear between the four posts around a place in the grid, and NaN if any of them is a void. */
    double metersBetween(double row, double column) {
        int top = Math.min((int) row, extent.rows() - 2);
        int left = Math.min((int) column, extent.columns() - 2);
        int upper = top * extent.columns() + left;
        int lower = upper + extent.columns();
        if (posts[upper] == VOID || posts[upper + 1] == VOID || posts[lower] == VOID || posts[lower + 1] == VOID) {
            return Double.NaN;
        }
        double north = posts[upper] + (column - left) * (posts[upper + 1] - posts[upper]);
        double south = posts[lower] + (column - left) * (posts[lower + 1] - posts[lower]);
        return meters(north + (row - top) * (south - north));
    }

    /** Divides last, so that a post's height is the double nearest its decimal, and prints as 304.8. */
    private static double meters(double units) {
        return (units + LOWEST_METERS * UNITS_PER_METER) / UNITS_PER_METER;
    }

    public int voids() {
        return posts.length - (int) known().getCount();
    }

    /** Of the posts that are not voids. */
    public double lowestMeters() {
        return meters(known().getMin());
    }

    /** Of the posts that are not voids. */
    public double highestMeters() {
        return meters(known().getMax());
    }

    private IntSummaryStatistics known() {
        return IntStream.range(0, posts.length)
                .map(i -> posts[i])
                .filter(post -> post != VOID)
                .summaryStatistics();
    }

    /** The SHA-256 of its extent and heights, in hexadecimal. Unlike {@link #toBytes}, it is the same on every platform. */
    public String digest() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            write(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A compressed form for storage, which {@link #fromBytes} reads. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            write(new DeflaterOutputStream(bytes, deflater, 1 << 16));
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    /** Each row holds the differences between neighbours, high bytes before low, which deflates far better than heights. */
    private void write(OutputStream target) {
        try (DataOutputStream out = new DataOutputStream(target)) {
            out.writeByte(FORMAT);
            out.writeDouble(extent.north());
            out.writeDouble(extent.west());
            out.writeDouble(extent.latStep());
            out.writeDouble(extent.lonStep());
            out.writeInt(extent.rows());
            out.writeInt(extent.columns());
            int columns = extent.columns();
            byte[] line = new byte[2 * columns];
            char previous = 0;
            for (int start = 0; start < posts.length; start += columns) {
                for (int column = 0; column < columns; column++) {
                    int difference = posts[start + column] - previous;
                    // The low byte is signed, so that the high byte of a small fall is 0 like that of a small rise.
                    line[column] = (byte) ((difference + 128) >> 8);
                    line[columns + column] = (byte) difference;
                    previous = posts[start + column];
                }
                out.write(line);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads what {@link #toBytes} wrote. It is not meant for users' files. */
    public static ElevationGrid fromBytes(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes)))) {
            if (in.readByte() != FORMAT) {
                throw new IllegalArgumentException("The grid was stored by a later release");
            }
            GridExtent extent = new GridExtent(
                    in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble(), in.readInt(), in.readInt());
            char[] posts = new char[extent.posts()];
            int columns = extent.columns();
            byte[] line = new byte[2 * columns];
            char previous = 0;
            for (int start = 0; start < posts.length; start += columns) {
                in.readFully(line);
                for (int column = 0; column < columns; column++) {
                    previous = (char) (previous + (line[column] << 8) + line[columns + column]);
                    posts[start + column] = previous;
                }
            }
            return new ElevationGrid(extent, posts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
