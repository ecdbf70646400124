package dev.bandlot.trading.bidding;

import dev.bandlot.platform.domain.Names;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds all that admitting a bid rests on. SQL, since the hot path can afford one query for it and no more. */
@Component
class BidderLookup {

    /** @param holder whether it holds a lease that overlaps the round's period */
    record Bidder(RegisteredSite site, boolean holder) {}

    private static final String SELECT = """
        select site.*, exists (
            select from %s held
            where held.market_id = sale.market_id and held.site_id = site.id and held.lease_period && sale.lease_period
        ) as holder
        from %s sale join %s site using (market_id)
        where sale.round_id = ?""".formatted(Awards.HOLDERS, Rounds.PERIODS, Sites.REGISTERED);

    private static final String BY_NAME = SELECT + " and name = ?";
    private static final String BY_NAMES = SELECT + " and name = any(?)";

    private final JdbcClient database;

    BidderLookup(JdbcClient database) {
        this.database = database;
    }

    /** Those of the named sites that the round's market has. None if there is no such round. */
    List<Bidder> find(UUID round, List<String> names) {
        String[] valid = names.stream().filter(Names::isValid).toArray(String[]::new);
        JdbcClient.StatementSpec query = valid.length == 1
                ? database.sql(BY_NAME).params(round, valid[0])
                : database.sql(BY_NAMES).param(round).param(valid);
        return query.query((row, index) -> new Bidder(Sites.read(row, index), row.getBoolean("holder")))
                .list();
    }
}
