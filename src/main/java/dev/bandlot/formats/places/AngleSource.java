package dev.bandlot.formats.places;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.geo.Shapes;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import dev.bandlot.formats.upload.Options;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A latitude and a longitude, each in one column or spread over several. */
final class AngleSource implements PlaceSource {
    private final PlaceRole role;
    private final AngleColumns lat;
    private final AngleColumns lon;

    AngleSource(PlaceRole role, Options options, ReadingLog log, Problems problems) {
        this.role = role;
        lat = new AngleColumns(role, Axis.LAT, options, log, problems);
        lon = new AngleColumns(role, Axis.LON, options, log, problems);
        lat.recordUse(log.table().rows().get(0));
        lon.recordUse(log.table().rows().get(0));
    }

    @Override
    public @Nullable Geometry read(Row row, Problems problems) {
        if (lat.isBlank(row) && lon.isBlank(row)) {
            return null;
        }
        Double y = lat.read(row, problems);
        Double x = lon.read(row, problems);
        return x == null || y == null ? null : Shapes.point(x, y);
    }

    @Override
    public String field(boolean x) {
        return role.field(x ? "lon" : "lat");
    }
}
