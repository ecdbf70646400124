package dev.bandlot.formats.places;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.geo.Shapes;
import dev.bandlot.formats.table.Extent;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.Options;
import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reads one of the positions or shapes that a table's rows have, and converts it to WGS84. */
public final class Places {
    private static final List<String> TABLE_OPTIONS =
            List.of("crs", "axisOrder", "angleUnit", "xyUnit", "latHemisphere", "lonHemisphere");

    private final PlaceSource source;
    private final @Nullable ReferenceSystem system;
    private final Shapes shapes = new Shapes();
    private final ReadingLog log;
    private boolean notedFarOut;

    /** @param system null on a plane */
    Places(PlaceSource source, @Nullable ReferenceSystem system, ReadingLog log) {
        this.source = source;
        this.system = system;
        this.log = log;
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
        if (!notedFarOut && system.isFarOut(shape)) {
            notedFarOut = true;
            log.notes()
                    .add("The position in " + row.place() + " lies far from where " + system.name()
                            + " is used; are its system, unit and order of axes right?");
        }
        Envelope box = shape.getEnvelopeInternal();
        boolean latitudes = box.getMinY() >= -90 && box.getMaxY() <= 90;
        if (system.isProjected() || (latitudes && box.getMinX() >= -360 && box.getMaxX() <= 360)) {
            ReferenceSystem known = system;
            return UnreadableValue.reported(row.at(field(true), problems), () -> known.toWgs84(shape, shapes));
        }
        row.at(field(latitudes), problems)
                .add(
                        field(true).equals(field(false))
                                ? "a position is not in degrees: the longitude comes first, and the latitude must be between -90 and 90; for a grid, set the option crs"
                                : "must be between " + (latitudes ? "-180 and 180" : "-90 and 90"));
        return null;
    }
}
