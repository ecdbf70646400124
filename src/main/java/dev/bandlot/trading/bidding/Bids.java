package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.access.Suspensions;
import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.vault.Bulk;
import dev.bandlot.platform.vault.DamagedDataException;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.verification.Drop;
import dev.bandlot.verification.Hashes;
import dev.bandlot.verification.MerkleTree;
import dev.bandlot.verification.SaltedBid;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code bids}. Bids are encrypted before they reach the database, and written only under the round's
 * {@code BiddingLock}. It uses SQL so that one statement takes the lock and stores any number of bids. Dropped bids are
 * left out unless a method says otherwise.
 */
@Component
public class Bids {

    /** A bid that is ready to be stored. */
    record Sealed(RegisteredSite site, SaltedBid salted, byte[] hash, byte[] ciphertext) {}

    /** @param acceptedAt null if the round takes no bids */
    record Admission(@Nullable Instant acceptedAt, boolean siteChanged) {}

    /** @param siteKey the cursor for paging */
    public record StoredDrop(long siteKey, Drop drop) {}

    private record Ciphertext(long siteKey, byte[] bytes) {}

    private record Leaf(Bid bid, byte[] hash) {}

    /** For {@link LeaseClaims} to join: the bids in closed rounds that may yet award leases. */
    static final String UNDECIDED = """
            (select site_id, market_id, round_id, lease_period from bids join %s sale using (round_id)
            where dropped_at is null and state in ('CLEARING', 'FAILED') and lease_ends_at > statement_timestamp())""".formatted(Rounds.PERIODS);

    private final JdbcClient database;
    private final Vault vault;

    Bids(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    public List<StoredBid> all(UUID round) {
        return database.sql("select * from bids where round_id = ? and dropped_at is null order by site_id")
                .param(round)
                .query(this::read)
                .list();
    }

    /** The bids alone, in the order of their sites' keys. Throws {@link DamagedDataException} unless they make up this root. */
    public List<Bid> allUnder(UUID round, String root) {
        List<Ciphertext> rows = database.sql(
                        "select site_id, sealed_bid from bids where round_id = ? and dropped_at is null order by site_id")
                .param(round)
                .query((row, index) -> new Ciphertext(row.getLong(1), row.getBytes(2)))
                .list();
        List<Leaf> leaves = Bulk.spread(rows)
                .map(row -> vault.unseal(row.bytes(), context(round, row.siteKey())))
                .map(json -> new Leaf(StrictJson.read(json, SaltedBid.class).bid(), SaltedBid.hashOf(json)))
                .toList();
        if (!MerkleTree.ofBids(leaves.stream().map(Leaf::hash).toList()).root().equals(root)) {
            throw new DamagedDataException("set of bids");
        }
        return leaves.stream().map(Leaf::bid).toList();
    }

    /** The keys of the sites that bid, by name. It decrypts nothing. */
    public Map<String, Long> siteKeys(UUID round) {
        Map<String, Long> keys = new HashMap<>();
        database.sql("""
                select name, site_id from bids join %s site using (site_id)
                where round_id = ? and dropped_at is null""".formatted(Sites.OWNERS)).param(round).query(row -> {
            keys.put(row.getString("name"), row.getLong("site_id"));
        });
        return keys;
    }

    public MerkleTree tree(UUID round) {
        return MerkleTree.ofBids(database.sql("select hash from bids where round_id = ? and dropped_at is null")
                .param(round)
                .query((row, index) -> row.getBytes(1))
                .list());
    }

    /** The broker's bid for a site, even if the bid was dropped or the site has been retired since. */
    public Optional<StoredBid> findOwn(Caller broker, UUID round, UUID market, String site) {
        if (!Names.isValid(site)) {
            return Optional.empty();
        }
        return database.sql("""
                        select bids.* from bids join %s site using (site_id)
                        where round_id = ? and market_id = ? and name = ? and broker_id = ? and sealed_bid is not null
                        order by site_id desc limit 1""".formatted(Sites.OWNERS))
                .params(round, market, site, broker.accountId())
                .query(this::read)
                .optional();
    }

    List<StoredBid> pageOfOwn(Caller broker, UUID round, Paging paging) {
        return database.sql("""
                        select bids.* from bids join %s site using (site_id)
                        where round_id = ? and broker_id = ? and site_id > ? and key_generation >= ? and dropped_at is null
                        order by site_id limit ?""".formatted(Sites.OWNERS))
                .params(round, broker.accountId(), paging.after())
                .param(broker.keyGeneration())
                .param(paging.rows())
                .query(this::read)
                .list();
    }

    List<StoredBid> find(UUID round, long[] siteKeys) {
        return database.sql("select * from bids where round_id = ? and site_id = any(?)")
                .param(round)
                .param(siteKeys)
                .query(this::read)
                .list();
    }

    /** @param broker null for all */
    public List<StoredDrop> drops(UUID round, @Nullable UUID broker, long after, int limit) {
        return database.sql("""
                select bids.*, name from bids join %s site using (site_id)
                where round_id = ? and dropped_at is not null and broker_id = coalesce(?, broker_id) and site_id > ?
                order by site_id limit ?""".formatted(Sites.OWNERS))
                .param(round)
                .param(broker)
                .params(after, limit)
                .query((row, index) -> new StoredDrop(row.getLong("site_id"), readDrop(row, row.getString("name"))))
                .list();
    }

    /** Drops the bids of sites that the regulator removed. The caller holds their broker's turn. */
    void dropOfRemoved(UUID round, long[] siteKeys, String reason) {
        database.sql("""
                update bids set dropped_at = clock_timestamp(), drop_cause = ?, drop_reason = ?
                where round_id = ? and site_id = any(?)""")
                .params(Drop.Cause.SITE_REMOVED.name(), reason, round)
                .param(siteKeys)
                .update();
    }

    /**
     * Drops the bids of suspended brokers. It is called only at the close, so that a broker reinstated before then
     * keeps its bids. The caller holds the bidding lock exclusively.
     */
    public void dropOfSuspended(UUID round) {
        database.sql("""
                update bids set dropped_at = clock_timestamp(), drop_cause = ?, drop_reason = suspension_reason
                from %s site join %s broker using (broker_id)
                where round_id = ? and bids.site_id = site.site_id and dropped_at is null""".formatted(Sites.OWNERS, Suspensions.CURRENT))
                .params(Drop.Cause.BROKER_SUSPENDED.name(), round)
                .update();
    }

    /** Those of the sites for which the broker has bid in the round itself, so that no standing bid replaces it. */
    Set<Long> bidDirectlyAmong(UUID round, long[] siteKeys) {
        return database.sql("select site_id from bids where round_id = ? and site_id = any(?) and not standing")
                .param(round)
                .param(siteKeys)
                .query((row, index) -> row.getLong("site_id"))
                .set();
    }

    /** Whether the broker has a bid, for any but these sites, that its key may not read. */
    boolean existUnreadable(Caller broker, UUID round, long[] exceptSites) {
        return database.sql("""
                select exists (
                    select from bids join %s site using (site_id)
                    where round_id = ? and broker_id = ? and key_generation < ? and dropped_at is null
                        and site_id not in (select unnest(?::bigint[])))""".formatted(Sites.OWNERS))
                .params(round, broker.accountId(), broker.keyGeneration())
                .param(exceptSites)
                .query(Boolean.class)
                .single();
    }

    /** @param byCopies whether copies of standing bids are to be stored, which replace only other copies */
    BidLimits.Usage usageOf(Caller broker, UUID round, long[] replacedSites, boolean byCopies) {
        return database.sql("""
                select sum(large_size) as total,
                    sum(large_size) filter (where site_id in (select unnest(?::bigint[])) and (standing or not ?)) as replaced
                from bids where round_id = ? and large_owner = ? and dropped_at is null""")
                .param(replacedSites)
                .params(byCopies, round, broker.accountId())
                .query(BidLimits.Usage::read)
                .single();
    }

    Sealed seal(UUID round, RegisteredSite site, Bid bid) {
        SaltedBid salted = SaltedBid.of(round, bid);
        byte[] json = StrictJson.toBytes(salted);
        return new Sealed(site, salted, SaltedBid.hashOf(json), vault.sealPadded(json, context(round, site.key())));
    }

    /** Stores the bids in one statement, which is its own transaction unless the caller has begun one. */
    Admission store(Caller broker, UUID round, List<Sealed> bids, List<String> auditDetails) {
        return database.sql("select * from store_bids(?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .param(bids.get(0).site().marketId())
                .param(round)
                .param(bids.stream().mapToLong(bid -> bid.site().key()).toArray())
                .param(bids.stream().mapToInt(bid -> bid.site().revision()).toArray())
                .param(bids.stream().map(Sealed::hash).toArray(byte[][]::new))
                .param(bids.stream().map(Sealed::ciphertext).toArray(byte[][]::new))
                .param(bids.stream()
                        .mapToInt(bid -> BidLimits.largeSizeOf(bid.salted().bid()))
                        .toArray())
                .param(broker.accountId())
                .param(broker.keyId())
                .param(auditDetails.toArray(String[]::new))
                .query((row, index) ->
                        new Admission(JdbcValues.optionalInstant(row, "accepted"), row.getBoolean("site_changed")))
                .single();
    }

    /** Enters copies of standing bids, except where the broker has bid for this round itself. */
    void storeStanding(UUID round, List<StandingBid> standing, Instant acceptedAt) {
        List<Sealed> bids = Bulk.spread(standing)
                .map(each -> seal(round, each.site(), each.bid()))
                .toList();
        database.sql("""
                        insert into bids (round_id, site_id, hash, sealed_bid, standing, key_generation, accepted_at, large_size, large_owner)
                        select ?, site_id, hash, sealed_bid, true, generation, ?, nullif(size, 0), case when size > 0 then broker::uuid end
                        from unnest(?::bigint[], ?::bytea[], ?::bytea[], ?::integer[], ?::integer[], ?::text[])
                            as copies (site_id, hash, sealed_bid, generation, size, broker)
                        order by site_id
                        on conflict (round_id, site_id) do update
                            set hash = excluded.hash, sealed_bid = excluded.sealed_bid, key_generation = excluded.key_generation,
                                accepted_at = greatest(excluded.accepted_at, bids.accepted_at + interval '1 microsecond'),
                                large_size = excluded.large_size, large_owner = excluded.large_owner
                            where bids.standing""")
                .param(round)
                .param(JdbcValues.timestamp(acceptedAt))
                .param(bids.stream().mapToLong(bid -> bid.site().key()).toArray())
                .param(bids.stream().map(Sealed::hash).toArray(byte[][]::new))
                .param(bids.stream().map(Sealed::ciphertext).toArray(byte[][]::new))
                .param(standing.stream().mapToInt(StandingBid::keyGeneration).toArray())
                .param(standing.stream()
                        .mapToInt(each -> BidLimits.largeSizeOf(each.bid()))
                        .toArray())
                .param(standing.stream()
                        .map(each -> each.site().brokerId().toString())
                        .toArray(String[]::new))
                .update();
    }

    /** Deletes the sites' bids, and returns how many there were. The caller holds their broker's turn. */
    int delete(UUID round, long[] siteKeys) {
        return delete(round, siteKeys, false);
    }

    void deleteCopiesOfStanding(UUID round, long[] siteKeys) {
        delete(round, siteKeys, true);
    }

    /** Of a dropped bid only the record stays, which holds nothing of what was bid. */
    public void deleteAll(UUID round) {
        database.sql("delete from bids where round_id = ? and dropped_at is null")
                .param(round)
                .update();
        database.sql("update bids set sealed_bid = null, large_size = null, large_owner = null where round_id = ?")
                .param(round)
                .update();
    }

    private int delete(UUID round, long[] siteKeys, boolean onlyStanding) {
        return database.sql("""
                delete from bids
                where round_id = ? and site_id = any(?) and dropped_at is null and (standing or not ?)""")
                .param(round)
                .param(siteKeys)
                .param(onlyStanding)
                .update();
    }

    private StoredBid read(ResultSet row, int index) throws SQLException {
        long siteKey = row.getLong("site_id");
        SaltedBid salted = vault.unsealJson(
                row.getBytes("sealed_bid"), context(JdbcValues.uuid(row, "round_id"), siteKey), SaltedBid.class);
        return new StoredBid(
                siteKey,
                salted,
                row.getBytes("hash"),
                row.getInt("key_generation"),
                JdbcValues.instant(row, "accepted_at"),
                row.getString("drop_cause") == null
                        ? null
                        : readDrop(row, salted.bid().site()));
    }

    private static Drop readDrop(ResultSet row, String site) throws SQLException {
        return new Drop(
                JdbcValues.uuid(row, "round_id"),
                site,
                Hashes.hex(row.getBytes("hash")),
                Drop.Cause.valueOf(row.getString("drop_cause")),
                row.getString("drop_reason"),
                JdbcValues.instant(row, "dropped_at"));
    }

    private static String context(UUID round, long siteKey) {
        return "bid " + siteKey + " of round " + round;
    }
}
