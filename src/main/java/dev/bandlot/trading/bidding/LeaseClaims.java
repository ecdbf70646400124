package dev.bandlot.trading.bidding;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.market.Sites;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Finds {@link LeaseClaim}s. It is SQL so that one statement reads leases and undecided bids together: two would both miss
 * a round that is published between them.
 */
@Component
public class LeaseClaims {

    /** Those of the market {@code :market}, with the columns that {@link #read} needs. */
    static final String ALL = """
            select site_id, name, round_id, coalesce(round_id, lease_id) as source_id, channels,
                lower(lease_period) as starts_at, upper(lease_period) as ends_at
            from (select site_id, round_id, lease_id, channels, lease_period from %s held where market_id = :market
                union all select site_id, round_id, null, null, lease_period from %s bid where market_id = :market) claim
            join %s site using (site_id)""".formatted(Leases.HOLDERS, Bids.UNDECIDED, Sites.OWNERS);

    private final JdbcClient database;

    LeaseClaims(JdbcClient database) {
        this.database = database;
    }

    /** Those of these sites. */
    public List<LeaseClaim> of(UUID market, long[] siteKeys) {
        return database.sql(ALL + " where site_id = any(:sites)")
                .param("market", market)
                .param("sites", siteKeys)
                .query(LeaseClaims::read)
                .list();
    }

    static LeaseClaim read(ResultSet row, int index) throws SQLException {
        java.sql.Array channels = row.getArray("channels");
        return new LeaseClaim(
                row.getLong("site_id"),
                row.getString("name"),
                row.getObject("round_id", UUID.class),
                JdbcValues.uuid(row, "source_id"),
                JdbcValues.instant(row, "starts_at"),
                JdbcValues.instant(row, "ends_at"),
                channels == null ? null : List.of((Integer[]) channels.getArray()));
    }
}
