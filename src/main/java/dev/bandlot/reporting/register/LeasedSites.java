package dev.bandlot.reporting.register;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.market.Sites;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the sites of many leases at once. SQL, since a register needs tens of thousands and none of the market's other sites. */
@Component
class LeasedSites {

    private final JdbcClient database;
    private final LeaseContours contours;

    LeasedSites(JdbcClient database, LeaseContours contours) {
        this.database = database;
        this.contours = contours;
    }

    /** By each lease's id, its site with the contours that it was sold with. A site that has been retired is left out. */
    Map<UUID, Site> of(List<Lease> leases) {
        long[] keys = leases.stream().mapToLong(Lease::siteKey).distinct().toArray();
        Map<Long, Site> sites = new HashMap<>();
        database.sql("select id, definition from %s site where id = any(?) and definition is not null"
                        .formatted(Sites.REGISTERED))
                .param(keys)
                .query(row -> {
                    sites.put(row.getLong(1), StrictJson.read(row.getBytes(2), Site.class));
                });
        // After the sites, since the old contours are kept in the transaction that gives a site new ones.
        Map<Long, List<LeaseContours.Entry>> kept =
                contours.findAll(keys).stream().collect(Collectors.groupingBy(LeaseContours.Entry::siteKey));
        Map<UUID, Site> found = new HashMap<>();
        for (Lease lease : leases) {
            Site site = sites.get(lease.siteKey());
            if (site != null) {
                found.put(
                        lease.id(),
                        kept.getOrDefault(lease.siteKey(), List.of()).stream()
                                .filter(entry -> entry.source().equals(lease.source()))
                                .findAny()
                                .map(entry -> site.withTransmitters(entry.kept().transmitters()))
                                .orElse(site));
            }
        }
        return found;
    }
}
