package dev.bandlot.propagation;

import dev.bandlot.auction.Position;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a grid's posts stand, in degrees on WGS84. A post is one point with a height. Rows run from north to south, and
 * columns from west to east, on past 180° if need be.
 *
 * @param north the latitude of the first row
 * @param west the longitude of the first column
 */
public record GridExtent(double north, double west, double latStep, double lonStep, int rows, int columns) {
    static final double METERS_PER_DEGREE = 111_200;

    public GridExtent {
        if (!(latStep > 0 && lonStep > 0) || rows < 2 || columns < 2) {
            throw new IllegalArgumentException("A grid needs two rows and two columns, a positive step apart");
        }
    }

    public double south() {
        return north - (rows - 1) * latStep;
    }

    public double east() {
        return west + (columns - 1) * lonStep;
    }

    public int posts() {
        return Math.multiplyExact(rows, columns);
    }

    /** The distance between rows, to the metre. */
    public long spacingMeters() {
        return Math.round(latStep * METERS_PER_DEGREE);
    }

    /** True if the grid comes within this distance of the position, and false if it stays well beyond. */
    public boolean isWithin(double meters, Position.Geographic position) {
        return meets(GeodesicPath.boxAround(position, meters));
    }

    /** Whether the grid, with a margin of one step, meets this box of longitudes and latitudes. */
    boolean meets(Envelope box) {
        double apart = Math.abs(eastOfMiddle((box.getMinX() + box.getMaxX()) / 2));
        return box.getMinY() <= north + latStep
                && box.getMaxY() >= south() - latStep
                && apart <= (box.getWidth() + east() - west) / 2 + lonStep;
    }

    /** The row at this latitude, with its fraction. It may lie outside the grid. */
    double rowAt(double lat) {
        return (north - lat) / latStep;
    }

    /** The column at this longitude, with its fraction. It may lie outside the grid. */
    double columnAt(double lon) {
        return eastOfMiddle(lon) / lonStep + (columns - 1) / 2.0;
    }

    private double eastOfMiddle(double lon) {
        double degrees = lon - (west + east()) / 2;
        return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
    }
}
