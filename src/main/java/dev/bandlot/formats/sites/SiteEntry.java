package dev.bandlot.formats.sites;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.table.Row;

/** A site, and the row that faults in it are reported at. */
record SiteEntry(Row row, Site site) {

    SiteEntry named(String id) {
        return new SiteEntry(row, site.withId(id));
    }
}
