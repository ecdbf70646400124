package dev.bandlot.trading.bidding;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundAdvice;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code bid_shares}, and divides a round's room for large bids among its brokers. When the round opens,
 * the brokers that have approved sites get half of it in equal parts, and a quarter in proportion to their sites. The
 * rest is for latecomers. Who has sites is public, so a share tells nothing of a rival's bids. SQL, since a round's rows
 * are written at once.
 */
@Component
class BidShares implements RoundAdvice {

    /** The larger it is, the less the first latecomers get, and the more slowly their share falls. */
    private static final int LATECOMERS_EXPECTED = 24;

    private final JdbcClient database;
    private final long room;

    BidShares(JdbcClient database, BidLimitSettings settings) {
        this.database = database;
        this.room = settings.bidsPerRound();
    }

    /** What each broker would get of a round that opened now. */
    Map<UUID, Long> divide(UUID market) {
        Map<UUID, Long> shares = new HashMap<>();
        database.sql("""
                select broker_id, count(*) as own, count(*) over () as brokers, sum(count(*)) over () as total
                from %s site where market_id = ? and definition is not null group by broker_id""".formatted(Sites.REGISTERED)).param(market).query(row -> {
            long bySites = (long) ((double) room / 4 * row.getLong("own") / row.getLong("total"));
            shares.put(JdbcValues.uuid(row, "broker_id"), room / 2 / row.getLong("brokers") + bySites);
        });
        return shares;
    }

    /** @param leftOut how many of a broker's standing bids did not fit its share */
    void store(UUID round, Map<UUID, Long> shares, Map<UUID, Integer> leftOut) {
        List<UUID> brokers = List.copyOf(shares.keySet());
        database.sql("insert into bid_shares select ?, * from unnest(?::text[]::uuid[], ?::bigint[], ?::integer[])")
                .param(round)
                .param(brokers.stream().map(UUID::toString).toArray(String[]::new))
                .param(brokers.stream().mapToLong(shares::get).toArray())
                .param(brokers.stream()
                        .mapToInt(broker -> leftOut.getOrDefault(broker, 0))
                        .toArray())
                .update();
    }

    /** Empty for a latecomer, which had no approved site when the round opened. */
    Optional<Long> find(UUID round, UUID broker) {
        return database.sql("select share from bid_shares where round_id = ? and broker_id = ?")
                .params(round, broker)
                .query(Long.class)
                .optional();
    }

    /** The count of latecomers steps through the index from broker to broker, and skips their other sites. */
    long ofLatecomers(UUID market, UUID round) {
        return database.sql("""
                with recursive seen (broker) as (
                    select '00000000-0000-0000-0000-000000000000'::uuid
                    union all
                    select (select broker_id from %s site
                        where market_id = :market and definition is not null and broker_id > broker order by broker_id limit 1)
                    from seen where broker is not null)
                select count(broker) - 1 as latecomers, (select sum(share) from bid_shares where round_id = :round) as given
                from seen where not exists (select from bid_shares where round_id = :round and broker_id = broker)""".formatted(Sites.REGISTERED))
                .param("market", market)
                .param("round", round)
                .query((row, index) -> ofLatecomers(Math.max(0, room - row.getLong("given")), row.getInt("latecomers")))
                .single();
    }

    /**
     * A latecomer's share shrinks as more come, and its bids stay. They still fit what is left: the k-th latecomer to reach
     * its final total did so among at least k of them, and these shares for k = 1, 2, ... are a telescoping series whose
     * sum is {@code left}.
     */
    static long ofLatecomers(long left, int latecomers) {
        double place = (double) LATECOMERS_EXPECTED + latecomers;
        return (long) ((double) left * LATECOMERS_EXPECTED / (place * (place - 1)));
    }

    /** Events are no secret from the regulator, so only the round itself tells a broker that bids of its are missing. */
    @Override
    public Optional<String> about(Round round, Caller reader) {
        if (round.state() != RoundState.OPEN || reader.role() != Role.BROKER) {
            return Optional.empty();
        }
        return database.sql("select * from bid_shares where round_id = ? and broker_id = ? and left_out > 0")
                .params(round.id(), reader.accountId())
                .query(
                        (row, index) -> "When the round opened, " + row.getInt("left_out")
                                + " of your standing bids stayed out, since they did not fit your share of "
                                + BidLimits.SETTING + ": " + row.getLong("share")
                                + " channels and values. Compare the round's bids with your standing bids, and send smaller ones.")
                .optional();
    }

    @EventListener
    void forgetOnceBiddingEnds(RoundChanged change) {
        Round round = change.round();
        if (round.state() == RoundState.CLEARING || round.state() == RoundState.CANCELLED) {
            database.sql("delete from bid_shares where round_id = ?")
                    .param(round.id())
                    .update();
        }
    }
}
