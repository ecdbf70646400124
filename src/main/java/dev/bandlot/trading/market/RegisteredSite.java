package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.NotAllowedException;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.web.Caller;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A site as a market holds it.
 *
 * @param key the row's id, by which bids and awards refer to it; a retired site's name may be taken again
 * @param definition in force; null until first approved
 * @param proposal awaiting approval
 * @param revision grows with each change that its broker makes
 */
public record RegisteredSite(
        long key,
        UUID marketId,
        UUID brokerId,
        String name,
        @Nullable Site definition,
        @Nullable Site proposal,
        int revision) {

    /** What its broker last asked for. */
    public Site latest() {
        return proposal != null ? proposal : Objects.requireNonNull(definition);
    }

    public boolean belongsTo(Caller caller) {
        return brokerId.equals(caller.accountId());
    }

    public RegisteredSite requireOwner(Caller caller) {
        if (!belongsTo(caller)) {
            throw new NotAllowedException("Site '" + name + "' belongs to another broker.");
        }
        return this;
    }

    public static NotFoundException unknown(String name) {
        return new NotFoundException("This market has no site '" + name + "'.");
    }

    /** Reads a row that has all columns of the table {@code sites}. */
    public static RegisteredSite read(ResultSet row, int index) throws SQLException {
        return new RegisteredSite(
                row.getLong("id"),
                JdbcValues.uuid(row, "market_id"),
                JdbcValues.uuid(row, "broker_id"),
                row.getString("name"),
                parse(row.getBytes("definition")),
                parse(row.getBytes("proposal")),
                row.getInt("revision"));
    }

    private static @Nullable Site parse(byte @Nullable [] json) {
        return json == null ? null : StrictJson.read(json, Site.class);
    }
}
