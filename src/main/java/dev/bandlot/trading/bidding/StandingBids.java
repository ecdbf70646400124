package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundGate;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Bids that enter every round of their market until they are withdrawn. Each round gets a copy with its own salt. */
@Service
class StandingBids {

    record StandingBid(RegisteredSite site, Bid bid, Instant writtenAt) {}

    private static final String SELECT = "select * from standing_bids join sites on sites.id = site_id where ";

    private final JdbcClient database;
    private final Markets markets;
    private final Sites sites;
    private final Rounds rounds;
    private final RoundGate gate;
    private final Bids bids;
    private final BidChecks checks;
    private final Vault vault;
    private final DatabaseClock clock;
    private final AuditLog audit;

    StandingBids(
            JdbcClient database,
            Markets markets,
            Sites sites,
            Rounds rounds,
            RoundGate gate,
            Bids bids,
            BidChecks checks,
            Vault vault,
            DatabaseClock clock,
            AuditLog audit) {
        this.database = database;
        this.markets = markets;
        this.sites = sites;
        this.rounds = rounds;
        this.gate = gate;
        this.bids = bids;
        this.checks = checks;
        this.vault = vault;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    void placeOne(Caller broker, UUID market, Bid bid) {
        markets.lock(market);
        place(
                broker,
                market,
                List.of(bid),
                Map.of(bid.site(), sites.require(market, bid.site())),
                BidChecks.Places.BODY);
    }

    @Transactional
    void placeAll(Caller broker, UUID market, List<Bid> placed) {
        markets.lock(market);
        Map<String, RegisteredSite> byName =
                sites.all(market).stream().collect(Collectors.toMap(RegisteredSite::name, site -> site));
        place(broker, market, placed, byName, BidChecks.Places.ARRAY);
    }

    @Transactional
    void withdraw(Caller broker, UUID market, String name) {
        markets.lock(market);
        RegisteredSite site = sites.require(market, name).requireOwner(broker);
        if (!delete(site)) {
            throw none(name);
        }
        for (UUID round : rounds.findOpenIn(market)) {
            gate.enter(round).ifPresent(now -> bids.deleteIfStanding(round, site.key()));
        }
        audit.record(broker, "standing-bid-withdrawn", market, AuditLog.describeSites(List.of(name)));
    }

    Bid requireOwn(Caller broker, UUID market, String name) {
        markets.requireExists(market);
        StandingBid standing =
                find(sites.require(market, name).requireOwner(broker)).orElseThrow(() -> none(name));
        Bidding.requireReadable(broker, standing.writtenAt());
        return standing.bid();
    }

    List<StandingBid> pageOfOwn(Caller broker, UUID market, Paging paging) {
        markets.requireExists(market);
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

    boolean delete(RegisteredSite site) {
        return database.sql("delete from standing_bids where site_id = ?")
                        .param(site.key())
                        .update()
                > 0;
    }

    @EventListener
    void enterOpenedRound(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.OPEN) {
            Map<RegisteredSite, Bid> standing =
                    database.sql(SELECT + "market_id = ?").param(round.marketId()).query(this::read).list().stream()
                            .collect(Collectors.toMap(StandingBid::site, StandingBid::bid));
            // Not through the gate: they belong in the round even if its window ran out while it was being opened.
            enter(round.id(), standing, clock.now());
        }
    }

    private void place(
            Caller broker, UUID market, List<Bid> placed, Map<String, RegisteredSite> byName, BidChecks.Places places) {
        checks.require(broker, market, placed, byName, places);
        Map<RegisteredSite, Bid> standing = new LinkedHashMap<>();
        placed.forEach(bid -> standing.put(byName.get(bid.site()), bid));
        database.sql("""
                        insert into standing_bids (site_id, sealed_bid, written_at)
                        select *, clock_timestamp() from unnest(?::bigint[], ?::bytea[])
                        on conflict (site_id) do update set sealed_bid = excluded.sealed_bid, written_at = excluded.written_at""")
                .param(standing.keySet().stream().mapToLong(RegisteredSite::key).toArray())
                .param(standing.entrySet().stream()
                        .map(entry -> vault.sealJson(entry.getValue(), context(entry.getKey())))
                        .toArray(byte[][]::new))
                .update();
        for (UUID round : rounds.findOpenIn(market)) {
            gate.enter(round).ifPresent(now -> enter(round, standing, now));
        }
        audit.record(
                broker,
                "standing-bids-placed",
                market,
                AuditLog.describeSites(placed.stream().map(Bid::site).toList()));
    }

    private void enter(UUID round, Map<RegisteredSite, Bid> standing, Instant now) {
        List<Bids.Sealed> copies = standing.entrySet().stream()
                .map(entry -> bids.seal(round, entry.getKey(), entry.getValue()))
                .toList();
        bids.storeStanding(round, copies, now);
    }

    private StandingBid read(ResultSet row, int index) throws SQLException {
        RegisteredSite site = RegisteredSite.read(row, index);
        return new StandingBid(
                site,
                vault.unsealJson(row.getBytes("sealed_bid"), context(site), Bid.class),
                JdbcValues.instant(row, "written_at"));
    }

    private static String context(RegisteredSite site) {
        return "standing bid " + site.key();
    }

    private static NotFoundException none(String site) {
        return new NotFoundException("Site '" + site + "' has no standing bid.");
    }
}
