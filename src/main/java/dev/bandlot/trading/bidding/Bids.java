package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Names;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.MerkleTree;
import dev.bandlot.verification.SaltedBid;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code bids}. They are encrypted before they reach the database, and written only inside a round's gate.
 * SQL, since one statement passes the gate and stores any number of them.
 */
@Component
public class Bids {

    /** A bid that is ready to be stored. */
    record Sealed(RegisteredSite site, SaltedBid salted, byte[] hash, byte[] ciphertext) {}

    /** @param acceptedAt null if the round takes no bids */
    record Admission(@Nullable Instant acceptedAt, boolean siteChanged) {}

    private final JdbcClient database;
    private final Vault vault;

    Bids(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    public List<StoredBid> all(UUID round) {
        return database.sql("select * from bids where round_id = ? order by site_id")
                .param(round)
                .query(this::read)
                .list();
    }

    public MerkleTree tree(UUID round) {
        return MerkleTree.ofBids(database.sql("select hash from bids where round_id = ?")
                .param(round)
                .query((row, index) -> row.getBytes(1))
                .list());
    }

    /** Finds it by the site's name at the time, so that a broker can still see what a retired site bid. */
    public Optional<StoredBid> findOwn(Caller broker, UUID round, UUID market, String site) {
        if (!Names.isValid(site)) {
            return Optional.empty();
        }
        return database.sql("""
                        select bids.* from bids join %s site using (site_id)
                        where round_id = ? and market_id = ? and name = ? and broker_id = ?""".formatted(Sites.OWNERS))
                .params(round, market, site, broker.accountId())
                .query(this::read)
                .optional();
    }

    List<StoredBid> pageOfOwn(Caller broker, UUID round, Paging paging) {
        return database.sql("""
                        select bids.* from bids join %s site using (site_id)
                        where round_id = ? and broker_id = ? and site_id > ? and written_at >= ? order by site_id limit ?""".formatted(Sites.OWNERS))
                .params(round, broker.accountId(), paging.after())
                .param(JdbcValues.timestamp(broker.readsBidsFrom()))
                .param(paging.rows())
                .query(this::read)
                .list();
    }

    Optional<StoredBid> find(UUID round, long siteKey) {
        return database.sql("select * from bids where round_id = ? and site_id = ?")
                .params(round, siteKey)
                .query(this::read)
                .optional();
    }

    /** A closed round with a bid of the site's in it, which may yet award a lease. */
    Optional<UUID> findUndecidedRoundOf(RegisteredSite site) {
        return database.sql("""
        select round_id from bids join %s sale using (round_id)
        where market_id = ? and site_id = ? and state in ('CLEARING', 'FAILED') and lease_ends_at > statement_timestamp()
        limit 1""".formatted(Rounds.PERIODS))
                .params(site.marketId(), site.key())
                .query(UUID.class)
                .optional();
    }

    Sealed seal(UUID round, RegisteredSite site, Bid bid) {
        SaltedBid salted = SaltedBid.of(round, bid);
        return new Sealed(site, salted, salted.hash(), vault.sealJson(salted, context(round, site.key())));
    }

    /** One statement, which is its own transaction unless the caller has begun one. */
    Admission store(Caller broker, UUID round, List<Sealed> bids, List<String> auditDetails) {
        return database.sql("select * from store_bids(?, ?, ?, ?, ?, ?, ?, ?)")
                .param(round)
                .param(bids.stream().mapToLong(bid -> bid.site().key()).toArray())
                .param(bids.stream().mapToInt(bid -> bid.site().revision()).toArray())
                .param(bids.stream().map(Sealed::hash).toArray(byte[][]::new))
                .param(bids.stream().map(Sealed::ciphertext).toArray(byte[][]::new))
                .param(broker.accountId())
                .param(broker.keyId())
                .param(auditDetails.toArray(String[]::new))
                .query((row, index) ->
                        new Admission(JdbcValues.optionalInstant(row, "accepted"), row.getBoolean("site_changed")))
                .single();
    }

    /** Enters copies of standing bids, except where the broker has bid for this round itself. */
    void storeStanding(UUID round, List<StandingBid> standing, Instant acceptedAt) {
        List<Sealed> bids = standing.stream()
                .map(each -> seal(round, each.site(), each.bid()))
                .toList();
        database.sql("""
                        insert into bids (round_id, site_id, hash, sealed_bid, standing, written_at, accepted_at)
                        select ?, site_id, hash, sealed_bid, true, written_at::timestamptz, ?
                        from unnest(?::bigint[], ?::bytea[], ?::bytea[], ?::text[]) as copies (site_id, hash, sealed_bid, written_at)
                        order by site_id
                        on conflict (round_id, site_id) do update
                            set hash = excluded.hash, sealed_bid = excluded.sealed_bid,
                                written_at = excluded.written_at, accepted_at = excluded.accepted_at
                            where bids.standing""")
                .param(round)
                .param(JdbcValues.timestamp(acceptedAt))
                .param(bids.stream().mapToLong(bid -> bid.site().key()).toArray())
                .param(bids.stream().map(Sealed::hash).toArray(byte[][]::new))
                .param(bids.stream().map(Sealed::ciphertext).toArray(byte[][]::new))
                .param(standing.stream()
                        .map(each -> each.writtenAt().toString())
                        .toArray(String[]::new))
                .update();
    }

    boolean delete(UUID round, long siteKey) {
        return database.sql("delete from bids where round_id = ? and site_id = ?")
                        .params(round, siteKey)
                        .update()
                > 0;
    }

    void deleteIfStanding(UUID round, long siteKey) {
        database.sql("delete from bids where round_id = ? and site_id = ? and standing")
                .params(round, siteKey)
                .update();
    }

    private StoredBid read(ResultSet row, int index) throws SQLException {
        long siteKey = row.getLong("site_id");
        return new StoredBid(
                siteKey,
                vault.unsealJson(
                        row.getBytes("sealed_bid"),
                        context(JdbcValues.uuid(row, "round_id"), siteKey),
                        SaltedBid.class),
                row.getBytes("hash"),
                JdbcValues.instant(row, "written_at"),
                JdbcValues.instant(row, "accepted_at"));
    }

    private static String context(UUID round, long siteKey) {
        return "bid " + siteKey + " of round " + round;
    }
}
