package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the tables {@code standing_bids}, which holds them encrypted, and {@code sat_out}, which lists the rounds that a
 * site was withdrawn from. It uses SQL because standing bids are written and read in bulk.
 */
@Component
class StandingBids {

    private static final String SELECT =
            "select * from standing_bids join " + Sites.REGISTERED + " site on site.id = site_id where ";

    private static final int BIDS_IN_A_PAGE = 10_000;
    private static final int BYTES_IN_A_PAGE = 8 << 20;

    private final JdbcClient database;
    private final Vault vault;

    StandingBids(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    /** As many as may be held in memory at once, and at least one while any is left. */
    List<StandingBid> page(UUID market, long afterSiteKey) {
        return database.sql("""
                select * from (
                    select *, sum(octet_length(sealed_bid)) over (order by site_id) - octet_length(sealed_bid) as bytes_before
                    from (%s market_id = ? and site_id > ? and site.id > ? order by site_id limit ?) candidates) page
                where bytes_before < ? order by site_id""".formatted(SELECT))
                .params(market, afterSiteKey, afterSiteKey, BIDS_IN_A_PAGE, BYTES_IN_A_PAGE)
                .query(this::read)
                .list();
    }

    BidLimits.Usage usageOf(Caller broker, UUID market, long[] replacedSites) {
        return database.sql("""
                select sum(large_size) as total, sum(large_size) filter (where site_id in (select unnest(?::bigint[]))) as replaced
                from standing_bids join %s site using (site_id)
                where market_id = ? and large_owner = ?""".formatted(Sites.OWNERS))
                .param(replacedSites)
                .params(market, broker.accountId())
                .query(BidLimits.Usage::read)
                .single();
    }

    boolean existIn(UUID market) {
        return database.sql("select exists (" + SELECT + "market_id = ?)")
                .param(market)
                .query(Boolean.class)
                .single();
    }

    List<StandingBid> pageOfOwn(Caller broker, UUID market, @Nullable Boolean scheduledOnly, Paging paging) {
        return database.sql(SELECT + "market_id = ? and broker_id = ? and site_id > ? and key_generation >= ?"
                        + " and scheduled_only = coalesce(?, scheduled_only) order by site_id limit ?")
                .params(market, broker.accountId(), paging.after())
                .param(broker.keyGeneration())
                .param(scheduledOnly)
                .param(paging.rows())
                .query(this::read)
                .list();
    }

    List<StandingBid> find(long[] siteKeys) {
        return database.sql(SELECT + "site_id = any(?) order by site_id")
                .param(siteKeys)
                .query(this::read)
                .list();
    }

    /** Those of these sites whose standing bid keeps to scheduled rounds. */
    Set<Long> scheduledOnlyAmong(long[] siteKeys) {
        return database.sql("select site_id from standing_bids where site_id = any(?) and scheduled_only")
                .param(siteKeys)
                .query((row, index) -> row.getLong(1))
                .set();
    }

    /** Stores the bids, each replacing its site's previous standing bid. */
    void store(Caller broker, List<StandingBid> bids) {
        database.sql("""
                insert into standing_bids (site_id, sealed_bid, key_generation, scheduled_only, large_size, large_owner)
                select site_id, sealed_bid, generation, scheduled_only, nullif(size, 0), case when size > 0 then ?::uuid end
                from unnest(?::bigint[], ?::bytea[], ?::integer[], ?::text[]::boolean[], ?::integer[])
                    as given (site_id, sealed_bid, generation, scheduled_only, size)
                on conflict (site_id) do update
                    set sealed_bid = excluded.sealed_bid, key_generation = excluded.key_generation,
                        scheduled_only = excluded.scheduled_only, large_size = excluded.large_size, large_owner = excluded.large_owner""")
                .param(broker.accountId())
                .param(bids.stream().mapToLong(each -> each.site().key()).toArray())
                .param(bids.stream()
                        .map(each -> vault.sealJson(each.bid(), context(each.site())))
                        .toArray(byte[][]::new))
                .param(bids.stream().mapToInt(StandingBid::keyGeneration).toArray())
                .param(bids.stream()
                        .map(each -> String.valueOf(each.scheduledOnly()))
                        .toArray(String[]::new))
                .param(bids.stream()
                        .mapToInt(each -> BidLimits.largeSizeOf(each.bid()))
                        .toArray())
                .update();
    }

    boolean delete(long[] siteKeys) {
        return database.sql("delete from standing_bids where site_id = any(?)")
                        .param(siteKeys)
                        .update()
                > 0;
    }

    /** The key generation that the caller's bids are written under. */
    int writingGenerationOf(Caller broker) {
        return database.sql("select writing_generation(?, ?)")
                .param(broker.accountId())
                .param(broker.keyId())
                .query(Integer.class)
                .single();
    }

    /** Keeps the sites' standing bids out of this round, also those that are left later. */
    void sitOut(UUID round, long[] siteKeys) {
        database.sql("insert into sat_out select ?, unnest(?::bigint[]) on conflict do nothing")
                .param(round)
                .param(siteKeys)
                .update();
    }

    /** For a round that takes no more bids. */
    void forgetSittingOut(UUID round) {
        database.sql("delete from sat_out where round_id = ?").param(round).update();
    }

    Set<Long> sittingOutAmong(UUID round, long[] siteKeys) {
        return database.sql("select site_id from sat_out where round_id = ? and site_id = any(?)")
                .param(round)
                .param(siteKeys)
                .query((row, index) -> row.getLong(1))
                .set();
    }

    private StandingBid read(ResultSet row, int index) throws SQLException {
        RegisteredSite site = Sites.read(row, index);
        return new StandingBid(
                site,
                vault.unsealJson(row.getBytes("sealed_bid"), context(site), Bid.class),
                row.getInt("key_generation"),
                row.getBoolean("scheduled_only"));
    }

    private static String context(RegisteredSite site) {
        return "standing bid " + site.key();
    }
}
