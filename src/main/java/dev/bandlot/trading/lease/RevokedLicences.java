package dev.bandlot.trading.lease;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.market.Sites;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Finds the imported leases that ended early, whose rows the regulator's file may still hold. SQL, to join the sites that
 * they had.
 */
@Component
class RevokedLicences {

    /** What an import does with a licence that would give such a lease's channels back. Without a choice it is refused. */
    enum Choice {
        SKIP,
        REINSTATE
    }

    private final JdbcClient database;
    private final Leases leases;

    RevokedLicences(JdbcClient database, Leases leases) {
        this.database = database;
        this.leases = leases;
    }

    /**
     * Those whose period is not over, under the site that each was imported for and the one that held it last. They go by
     * the site's name, since a site can be retired and registered again.
     */
    Map<String, List<Lease>> bySite(UUID market) {
        Map<UUID, List<String>> names = new HashMap<>();
        database.sql("""
                select lease_id, name from %s lease join %s site on site.site_id in (lease.first_site_id, lease.site_id)
                where lease.market_id = ? and round_id is null and ended_at is not null and ends_at > statement_timestamp()""".formatted(Leases.SOURCES, Sites.OWNERS)).param(market).query(row -> {
            names.computeIfAbsent(JdbcValues.uuid(row, "lease_id"), unused -> new ArrayList<>())
                    .add(row.getString("name"));
        });
        Map<String, List<Lease>> found = new HashMap<>();
        for (Lease lease : leases.findAll(names.keySet())) {
            for (String name : Objects.requireNonNull(names.get(lease.id()))) {
                found.computeIfAbsent(name, unused -> new ArrayList<>()).add(lease);
            }
        }
        return found;
    }
}
