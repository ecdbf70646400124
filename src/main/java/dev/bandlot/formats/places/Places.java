package dev.bandlot.formats.places;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.GridRegion;
import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.geo.Shapes;
import dev.bandlot.formats.table.Extent;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.NoteCodes;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reads one of the positions or shapes that a table's rows have, and converts it to WGS84. */
public final class Places {
    private static final List<String> TABLE_OPTIONS =
            List.of("crs", "axisOrder", "angleUnit", "xyUnit", "latHemisphere", "lonHemisphere");

    /** Grids are used some way past their official borders, as one UTM zone is for all of Norway. */
    private static final double FAR_KILOMETERS = 500;

    /** Past this, it matters that the position would lie inside with its axes swapped. */
    private static final double OUTSIDE_KILOMETERS = 25;

    private final PlaceSource source;
    private final @Nullable ReferenceSystem system;
    private final Shapes shapes = new Shapes();
    private final ReadingLog log;
    private final @Nullable GridRegion region;
    private boolean notedFarOut;

    /** @param system null on a plane */
    Places(PlaceSource source, @Nullable ReferenceSystem system, ReadingLog log) {
        this.source = source;
        this.system = system;
        this.log = log;
        region = system == null ? null : GridRegion.of(system);
        log.tookSystem(system == null ? Extent.PLANE : system.name());
        log.notes().addAll(system == null ? List.of() : system.notes());
    }

    public static List<String> optionsFor(FileFormat format) {
        return format.isTable() ? TABLE_OPTIONS : List.of("crs");
    }

    /**
     * Null if the rows have no such position, and after reporting a fault.
     *
     * @param shapesFirst whether a column of shapes outranks those of a latitude and a longitude
     */
    public static @Nullable Places find(
            PlaceRole role, boolean shapesFirst, Options options, ReadingLog log, Problems problems) {
        return SourceChoice.choose(role, shapesFirst, options, log, problems);
    }

    /** Whether its positions are metres on a plane that lies nowhere on the earth. */
    public boolean isPlanar() {
        return system == null;
    }

    /** The field to name in a fault about the x or the y of a position. */
    public String field(boolean x) {
        return source.field(x);
    }

    /** In the file's coordinates. Null where the row has none, and after reporting a fault. */
    public @Nullable Geometry read(Row row, Problems problems) {
        return source.read(row, problems);
    }

    /**
     * What {@link #read} gave, on WGS84 unless it is planar. Longitudes may run on past ±180°, as they do on maps centred
     * on the Pacific. Null after reporting a fault.
     */
    public @Nullable Geometry convert(Geometry shape, Row row, Problems problems) {
        if (system == null) {
            return shape;
        }

        Envelope box = shape.getEnvelopeInternal();
        boolean latitudes = box.getMinY() >= -90 && box.getMaxY() <= 90;
        if (system.isProjected() || (latitudes && box.getMinX() >= -360 && box.getMaxX() <= 360)) {
            ReferenceSystem known = system;
            Geometry converted =
                    UnreadableValue.reported(row.at(field(true), problems), () -> known.toWgs84(shape, shapes));
            if (converted != null && !converted.isEmpty()) {
                noteFarOut(known, shape, converted, row);
            }
            return converted;
        }
        row.at(field(latitudes), problems)
                .add(
                        field(true).equals(field(false))
                                ? "a position is not in degrees: the longitude comes first, and the latitude must be between -90 and 90; for a grid, set the option crs"
                                : "must be between " + (latitudes ? "-180 and 180" : "-90 and 90"));
        return null;
    }

    private void noteFarOut(ReferenceSystem known, Geometry shape, Geometry converted, Row row) {
        if (notedFarOut) {
            return;
        }
        double outside = region == null ? 0 : region.kilometersTo(converted.getCoordinate());
        boolean swapped = outside > OUTSIDE_KILOMETERS && liesInsideIfSwapped(known, shape.getCoordinate());
        if (swapped || outside > FAR_KILOMETERS || known.isFarOut(shape)) {
            notedFarOut = true;
            log.advise(
                    NoteCodes.of("position-far-out", "crs")
                            .with("place", row.place())
                            .with("system", known.name())
                            .with("fitsSwapped", swapped),
                    "The position in " + row.place() + " lies far from where " + known.name()
                            + " is used; are its system, unit and order of axes right?"
                            + (swapped
                                    ? " With its axes swapped it would lie there; in a table, the options xColumn and yColumn name the easting and the northing."
                                    : ""));
        }
    }

    private boolean liesInsideIfSwapped(ReferenceSystem known, Coordinate position) {
        Geometry swapped = UnreadableValue.reported(
                new Problems(), () -> known.toWgs84(Shapes.point(position.y, position.x), shapes));
        return swapped != null && region != null && region.kilometersTo(swapped.getCoordinate()) == 0;
    }
}
