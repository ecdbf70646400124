package dev.bandlot.formats.places;

import dev.bandlot.auction.Problems;
import dev.bandlot.formats.table.Row;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One of the ways in which rows give their places. */
interface PlaceSource {
    /** In the file's coordinates. Null where the row has none, and after reporting a fault. */
    @Nullable
    Geometry read(Row row, Problems problems);

    /** The field to name in a fault about the x or the y of a position. */
    String field(boolean x);
}
