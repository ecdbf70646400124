package dev.bandlot.formats.terrain;

import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.propagation.ElevationGrid;
import dev.bandlot.propagation.GridExtent;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/**
 * Puts a raster on a grid of WGS84 latitudes and longitudes. One that is on such a grid already keeps its posts. Any other
 * is interpolated at its own spacing, but no finer than a third of an arc-second, so that the ground within one
 * transmitter's reach fits in memory.
 */
final class Resampler {
    private static final double FINEST_DEGREES = 1.0 / 3 / 3600;
    private static final int POINTS_PER_SIDE = 32;
    /** Projections are slow and smooth, so only every sixteenth post is projected, and the rest are interpolated. */
    private static final int LATTICE = 16;
    /** How far the raster's edge is extended, in new steps, so that no line of voids parts it from the next file. */
    private static final double MARGIN = 1.5;

    private final int rows;
    private final int columns;
    private final AffineTransformation placement;
    private final AffineTransformation toPixel;
    private final ReferenceSystem system;
    private final Coordinate centre;
    /** The distance between the raster's rows or its columns, whichever is less, in degrees of latitude. */
    private final double spacing;

    private final boolean keepsPosts;
    private final GridExtent extent;

    /** @param placement from a post's column and row to its coordinates in the system */
    Resampler(int rows, int columns, AffineTransformation placement, ReferenceSystem system) {
        this.rows = rows;
        this.columns = columns;
        this.placement = placement;
        this.system = system;
        try {
            toPixel = placement.getInverse();
        } catch (NoninvertibleTransformationException e) {
            throw new UnreadableValue("its pixels have no size");
        }
        centre = system.toWgs84(placed(columns / 2.0, rows / 2.0));
        spacing = Math.min(
                fromCentre(degrees(columns / 2.0 + 1, rows / 2.0)), fromCentre(degrees(columns / 2.0, rows / 2.0 + 1)));
        Envelope bounds = bounds();
        double[] m = placement.getMatrixEntries();
        boolean northUp = m[0] > 0 && m[1] == 0 && m[3] == 0 && m[4] < 0;
        keepsPosts = system.needsNoConversion() && northUp && Math.min(m[0], -m[4]) > 0.99 * FINEST_DEGREES;
        extent = keepsPosts ? new GridExtent(m[5], m[2], -m[4], m[0], rows, columns) : covering(bounds);
    }

    private Coordinate placed(double column, double row) {
        return placement.transform(new Coordinate(column, row), new Coordinate());
    }

    /** Longitudes run on past ±180° from the centre's. */
    private Coordinate degrees(double column, double row) {
        Coordinate degrees = system.toWgs84(placed(column, row));
        if (!system.needsNoConversion()) {
            degrees.x = centre.x + Math.IEEEremainder(degrees.x - centre.x, 360);
        }
        return degrees;
    }

    private double fromCentre(Coordinate degrees) {
        return StrictMath.hypot((degrees.x - centre.x) * longitudeScale(), degrees.y - centre.y);
    }

    /** The length of a degree of longitude at the centre, in degrees of latitude. */
    private double longitudeScale() {
        return StrictMath.cos(Math.toRadians(centre.y));
    }

    /** Of its posts, in degrees. */
    private Envelope bounds() {
        Envelope bounds = new Envelope();
        for (int i = 0; i <= POINTS_PER_SIDE; i++) {
            double share = (double) i / POINTS_PER_SIDE;
            bounds.expandToInclude(degrees(share * (columns - 1), 0));
            bounds.expandToInclude(degrees(share * (columns - 1), rows - 1));
            bounds.expandToInclude(degrees(0, share * (rows - 1)));
            bounds.expandToInclude(degrees(columns - 1, share * (rows - 1)));
        }
        if (!(spacing > 0) || !new Envelope(-361, 361, -90.001, 90.001).contains(bounds) || bounds.getWidth() > 361) {
            throw new UnreadableValue("its coordinates are not degrees on the earth; is its coordinate system right?");
        }
        if (system.isProjected() && bounds.getWidth() > 180) {
            throw new UnreadableValue(
                    "it holds a pole or half the earth; convert the part you need with gdalwarp -t_srs EPSG:4326");
        }
        return bounds;
    }

    /** A turned raster takes more posts than it had, so the step grows if it must. */
    private GridExtent covering(Envelope bounds) {
        for (double step = Math.max(FINEST_DEGREES, spacing); ; step *= 1.1) {
            double lonStep = step / longitudeScale();
            double margin = MARGIN + spacing / step / 2;
            double newRows = Math.ceil(bounds.getHeight() / step + 2 * margin) + 1;
            double newColumns = Math.ceil(bounds.getWidth() / lonStep + 2 * margin) + 1;
            if (newRows * newColumns <= TiffImage.MOST_PIXELS) {
                double north = bounds.getMaxY() + margin * step;
                double west = bounds.getMinX() - margin * lonStep;
                return new GridExtent(north, west, step, lonStep, (int) newRows, (int) newColumns);
            }
        }
    }

    ElevationGrid grid(Raster raster, List<String> notes) {
        if (keepsPosts) {
            return ElevationGrid.of(extent, raster::at);
        }
        notes.add("It was resampled to latitudes and longitudes, " + extent.spacingMeters()
                + " m apart. The new grid's corners that lie outside the file are voids.");
        Coordinate[][] lattice = new Coordinate[extent.rows() / LATTICE + 2][extent.columns() / LATTICE + 2];
        for (int i = 0; i < lattice.length; i++) {
            for (int j = 0; j < lattice[i].length; j++) {
                Coordinate place = system.fromWgs84(new Coordinate(
                        extent.west() + j * LATTICE * extent.lonStep(),
                        extent.north() - i * LATTICE * extent.latStep()));
                lattice[i][j] = toPixel.transform(place, new Coordinate());
            }
        }
        double margin = 0.5 + MARGIN * extent.latStep() / spacing;
        return ElevationGrid.of(
                extent,
                (row, column) -> raster.near(
                        interpolated(lattice, row, column, Coordinate.Y),
                        interpolated(lattice, row, column, Coordinate.X),
                        margin));
    }

    private static double interpolated(Coordinate[][] lattice, int row, int column, int axis) {
        Coordinate[] upper = lattice[row / LATTICE];
        Coordinate[] lower = lattice[row / LATTICE + 1];
        int left = column / LATTICE;
        return Raster.bilinear(
                upper[left].getOrdinate(axis),
                upper[left + 1].getOrdinate(axis),
                lower[left].getOrdinate(axis),
                lower[left + 1].getOrdinate(axis),
                (double) (row % LATTICE) / LATTICE,
                (double) (column % LATTICE) / LATTICE);
    }
}
