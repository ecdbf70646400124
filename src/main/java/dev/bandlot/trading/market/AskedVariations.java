package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.verification.Hashes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code asked_variations}: the variation that each site last left for approval. It tells those proposals
 * from plain changes, which a lease forbids. SQL, since a row is written over its earlier one.
 */
@Component
class AskedVariations {
    private final JdbcClient database;

    AskedVariations(JdbcClient database) {
        this.database = database;
    }

    void store(RegisteredSite site, Site proposal) {
        database.sql(
                        "insert into asked_variations (site_id, hash) values (?, ?) on conflict (site_id) do update set hash = excluded.hash")
                .params(site.key(), hashOf(proposal))
                .update();
    }

    /** The keys of those of the sites whose proposals are such variations. */
    Set<Long> among(List<RegisteredSite> pending) {
        Map<Long, String> asked = new HashMap<>();
        database.sql("select site_id, hash from asked_variations where site_id = any(?)")
                .param(RegisteredSite.keysOf(pending))
                .query(row -> {
                    asked.put(row.getLong(1), row.getString(2));
                });
        return pending.stream()
                .filter(site ->
                        asked.containsKey(site.key()) && hashOf(site.latest()).equals(asked.get(site.key())))
                .map(RegisteredSite::key)
                .collect(Collectors.toSet());
    }

    /** The service may work the contours out again while it waits. */
    private static String hashOf(Site proposal) {
        return Hashes.of(Antennas.withoutContours(proposal));
    }
}
