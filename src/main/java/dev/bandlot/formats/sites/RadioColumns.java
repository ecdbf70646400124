package dev.bandlot.formats.sites;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.table.Row;
import java.util.List;
import java.util.Map;

/** Reads the columns that say how a site radiates, which differ with the market's model. */
interface RadioColumns {
    /** The row's site, as yet with no id, limits, network or lot. */
    Site read(Row row, SiteShapes.Place place, Problems problems);

    /** Notes what was assumed, once all rows are read. */
    void noteDoubts(List<SiteEntry> entries);

    /** For each kind of column that it might have read, the options that would have it read. */
    Map<String, String> remedies();
}
