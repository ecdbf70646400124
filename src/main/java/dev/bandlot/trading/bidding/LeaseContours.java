package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.database.Statistics;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code lease_contours}. A lease keeps the contours that it was sold with. Those are its site's own until
 * the service works them out again, and only then are they copied here. SQL, since that writes a row for each lease.
 */
@Component
public class LeaseContours {

    /**
     * The transmitters with which a site took part in a round.
     *
     * @param bases the hashes of the settings and terrain that their contours came from; none if a broker gave them
     */
    public record Kept(List<Transmitter> transmitters, List<String> bases) {}

    /** @param source as in {@link LeaseClaim} */
    public record Entry(long siteKey, UUID source, Kept kept) {}

    /** Each claim of the sites that have some claim on kept contours. */
    private static final String CLAIMS = """
            with claim as (select * from (%s) each_claim left join lease_contours using (site_id, source_id)
                where site_id in (select site_id from lease_contours))
            select %%s from claim where site_id in (select site_id from claim where content is not null)""".formatted(LeaseClaims.ALL);

    private final JdbcClient database;

    LeaseContours(JdbcClient database) {
        this.database = database;
    }

    /** The first entry for a site and a source stands. */
    public void keep(List<Entry> entries) {
        database.sql("""
                        insert into lease_contours (site_id, source_id, content)
                        select * from unnest(?::bigint[], ?::text[]::uuid[], ?::text[]) on conflict do nothing""")
                .param(entries.stream().mapToLong(Entry::siteKey).toArray())
                .param(entries.stream().map(entry -> entry.source().toString()).toArray(String[]::new))
                .param(entries.stream()
                        .map(entry -> StrictJson.toText(entry.kept()))
                        .toArray(String[]::new))
                .update();
        Statistics.refreshAfter(entries.size(), "lease_contours", database);
    }

    /** Those of one claim, unless they are still its site's own. */
    public Optional<Kept> find(long siteKey, UUID source) {
        return database.sql("select content from lease_contours where site_id = ? and source_id = ?")
                .params(siteKey, source)
                .query((row, index) -> StrictJson.read(row.getString("content"), Kept.class))
                .optional();
    }

    /** All that are kept for these sites. */
    public List<Entry> findAll(long[] siteKeys) {
        return database.sql("select site_id, source_id, content from lease_contours where site_id = any(?)")
                .param(siteKeys)
                .query((row, index) -> new Entry(
                        row.getLong("site_id"),
                        JdbcValues.uuid(row, "source_id"),
                        StrictJson.read(row.getString("content"), Kept.class)))
                .list();
    }

    /** Lets all of the site's leases have its own contours again. */
    public void forget(long siteKey) {
        database.sql("delete from lease_contours where site_id = ?")
                .param(siteKey)
                .update();
    }

    /** The contours of those of the market's claims that pass the test. */
    public SoldContours of(UUID market, Predicate<LeaseClaim> counts) {
        SoldContours sold = new SoldContours();
        database.sql(CLAIMS.formatted("*") + " order by starts_at, source_id")
                .param("market", market)
                .query(row -> {
                    LeaseClaim claim = LeaseClaims.read(row, 0);
                    String content = row.getString("content");
                    if (counts.test(claim)) {
                        sold.add(claim.site(), content == null ? null : StrictJson.read(content, Kept.class));
                    }
                });
        return sold;
    }

    /** A cache key that differs whenever the claims in {@link #of} do, and is empty if there are none. */
    public String version(UUID market) {
        return database.sql(CLAIMS.formatted("concat(sum(hashtext(concat(site_id, source_id, channels))))"))
                .param("market", market)
                .query(String.class)
                .single();
    }
}
