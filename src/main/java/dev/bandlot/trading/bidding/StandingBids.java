package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code standing_bids}, where they lie encrypted. SQL, since a broker writes those of all its sites at
 * once, and each round's opening reads a whole market's.
 */
@Component
class StandingBids {

    private static final String SELECT =
            "select * from standing_bids join " + Sites.REGISTERED + " site on site.id = site_id where ";

    private final JdbcClient database;
    private final Vault vault;

    StandingBids(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    List<StandingBid> all(UUID market) {
        return database.sql(SELECT + "market_id = ?")
                .param(market)
                .query(this::read)
                .list();
    }

    List<StandingBid> pageOfOwn(Caller broker, UUID market, Paging paging) {
        return database.sql(
                        SELECT
                                + "market_id = ? and broker_id = ? and site_id > ? and written_at >= ? order by site_id limit ?")
                .params(market, broker.accountId(), paging.after())
                .param(JdbcValues.timestamp(broker.readsBidsFrom()))
                .param(paging.rows())
                .query(this::read)
                .list();
    }

    Optional<StandingBid> find(RegisteredSite site) {
        return database.sql(SELECT + "site_id = ?")
                .param(site.key())
                .query(this::read)
                .optional();
    }

    /** Each replaces its site's last. */
    void store(List<StandingBid> bids) {
        database.sql("""
        insert into standing_bids (site_id, sealed_bid, written_at)
        select * from unnest(?::bigint[], ?::bytea[], ?::text[]::timestamptz[])
        on conflict (site_id) do update set sealed_bid = excluded.sealed_bid, written_at = excluded.written_at""")
                .param(bids.stream().mapToLong(each -> each.site().key()).toArray())
                .param(bids.stream()
                        .map(each -> vault.sealJson(each.bid(), context(each.site())))
                        .toArray(byte[][]::new))
                .param(bids.stream().map(each -> each.writtenAt().toString()).toArray(String[]::new))
                .update();
    }

    boolean delete(RegisteredSite site) {
        return database.sql("delete from standing_bids where site_id = ?")
                        .param(site.key())
                        .update()
                > 0;
    }

    private StandingBid read(ResultSet row, int index) throws SQLException {
        RegisteredSite site = Sites.read(row, index);
        return new StandingBid(
                site,
                vault.unsealJson(row.getBytes("sealed_bid"), context(site), Bid.class),
                JdbcValues.instant(row, "written_at"));
    }

    private static String context(RegisteredSite site) {
        return "standing bid " + site.key();
    }
}
