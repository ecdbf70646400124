package dev.bandlot.trading.round;

import dev.bandlot.platform.domain.NotFoundException;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Owns the table {@code rounds}. */
public interface Rounds extends Repository<Round, UUID> {

    /** What the SQL of other tables may join. A round without a lease period has one that overlaps all others. */
    String PERIODS = """
        (select id as round_id, market_id, state, closed_step, lease_starts_at, lease_ends_at, period_over,
            tstzrange(lease_starts_at, lease_ends_at) as lease_period from rounds)""";

    /** The rounds that are in one state. */
    interface StateCount {
        RoundState getState();

        long getCount();

        /** Since the earliest of them closed, or should have. */
        double getSecondsPastDeadline();
    }

    /** A closed round that no worker is solving. */
    interface Unattended {
        UUID getId();

        int getAttempts();

        int getBidCount();

        long getClosedStep();
    }

    Round saveAndFlush(Round round);

    Optional<Round> findById(UUID id);

    boolean existsByMarketId(UUID market);

    boolean existsByState(RoundState state);

    /** Whether the market's schedule has made this round already, and it was not cancelled. */
    @Query("""
            select count(*) > 0 from Round round
            where round.marketId = :market and round.bySchedule and round.state <> CANCELLED
                and round.times.opensAt = :opensAt and round.times.leaseEndsAt = :leaseEndsAt""")
    boolean existsScheduled(UUID market, Instant opensAt, @Nullable Instant leaseEndsAt);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Round> findLockedById(UUID id);

    @Query("select round.marketId from Round round where round.id = :id")
    Optional<UUID> findMarketOf(UUID id);

    @Query(
            "select round.id from Round round where round.marketId = :market and round.state in :states order by round.ordinal")
    List<UUID> findIn(UUID market, Collection<RoundState> states);

    @Query("""
            select round.id from Round round
            where round.state in (OPEN, CLEARING, FAILED) or round.state = SCHEDULED and round.times.opensAt <= :time
            order by round.ordinal""")
    List<UUID> findUndecidedBegunBy(Instant time);

    default List<UUID> findOpenIn(UUID market) {
        return findIn(market, List.of(RoundState.OPEN));
    }

    /**
     * The next number in the order of a market's openings, closes, zones and retirements. Draw it with the market locked.
     */
    @NativeQuery("select nextval('market_steps')")
    long nextStep();

    /** The audit log's last entry before the market's latest close that no round now open was open for. */
    @Query("""
            select max(round.lastEntryBeforeClose) from Round round
            where round.marketId = :market and not exists (
                select 1 from Round other
                where other.marketId = :market and other.state = OPEN and other.openedStep < round.closedStep)""")
    Optional<Long> findLastEntryBeforeOpenRounds(UUID market);

    @Query("""
            select round from Round round
            where (:market is null or round.marketId = :market) and round.state in :states and round.ordinal > :after
            order by round.ordinal""")
    List<Round> findPage(@Nullable UUID market, Collection<RoundState> states, long after, Limit limit);

    @Query("""
            select round.id as id, round.effort.attempt as attempts, round.bidCount as bidCount, round.closedStep as closedStep
            from Round round
            where round.state = CLEARING and round.effort.unfinishedAttempts = 0
              and round.effort.attempt < :fewerAttemptsThan and round.bidCount <= :mostBids""")
    List<Unattended> findUnattended(int fewerAttemptsThan, int mostBids);

    /** Returns 0 if that attempt is no longer the current one. */
    @Transactional
    @Modifying
    @Query("""
        update Round round set round.effort.progress = :progress
        where round.id = :id and round.effort.attempt = :attempt and round.state = CLEARING""")
    int reportProgress(UUID id, int attempt, String progress);

    /** An earlier round that may yet award leases which this closed one has to respect. SQL, for its ranges of time. */
    @NativeQuery("""
        select earlier.id from rounds this join rounds earlier using (market_id)
        where this.id = :id and earlier.state in ('CLEARING', 'FAILED') and earlier.closed_step < this.closed_step
            and earlier.lease_ends_at > statement_timestamp() and not earlier.period_over
            and tstzrange(earlier.lease_starts_at, earlier.lease_ends_at) && tstzrange(this.lease_starts_at, this.lease_ends_at)
        order by earlier.closed_step limit 1""")
    Optional<UUID> findUndecidedBefore(UUID id);

    /** For {@link LeasePeriods} alone. Marks and returns the earlier, overlapping rounds whose lease period has ended by then. */
    @NativeQuery("""
        with marked as (
            update rounds earlier set period_over = true from rounds this
            where this.id = :id and earlier.market_id = this.market_id and earlier.closed_step < this.closed_step
                and earlier.lease_ends_at <= :now and not earlier.period_over
                and tstzrange(earlier.lease_starts_at, earlier.lease_ends_at) && tstzrange(this.lease_starts_at, this.lease_ends_at)
            returning earlier.id)
        select id from marked""")
    List<UUID> markPeriodsOverBefore(UUID id, Instant now);

    /**
     * For {@link LeasePeriods} alone. Marks and returns the published rounds whose lease period has ended, the latest 1,000
     * at a time. It skips a round that is locked.
     *
     * @param market null for all
     */
    @NativeQuery("""
        with marked as (
            update rounds set period_over = true where id in (
                select id from rounds
                where state = 'PUBLISHED' and not period_over and lease_ends_at <= statement_timestamp()
                    and market_id = coalesce(cast(:market as uuid), market_id)
                order by lease_ends_at desc limit 1000 for no key update skip locked)
            returning id)
        select id from marked""")
    List<UUID> markEndedPeriodsOver(@Nullable UUID market);

    boolean existsByIdAndPeriodOverTrue(UUID id);

    /** SQL, so that the database's clock gives the ages in the same query. */
    @NativeQuery("""
        select state, count(*) as count,
            greatest(0, extract(epoch from now() - min(coalesce(closed_at, closes_at)))) as seconds_past_deadline
        from rounds group by state""")
    List<StateCount> countByState();

    @Query("""
            select round.id from Round round
            where round.state in (PUBLISHED, CANCELLED) and round.bidsKeptUntil is null
                and coalesce(round.publishedAt, round.closedAt, round.times.closesAt) <= :time
            order by round.ordinal""")
    List<UUID> findUnannouncedEndedBy(Instant time);

    @Query("select round.id from Round round where round.bidsKeptUntil is not null and round.bidsDeletedAt is null")
    List<UUID> findWithBidsExpiring();

    @Query(
            "select round.id from Round round where round.bidsKeptUntil <= :time and round.bidsDeletedAt is null order by round.ordinal")
    List<UUID> findWithBidsExpiredBy(Instant time);

    boolean existsByIdAndBidsDeletedAtIsNotNull(UUID id);

    /**
     * Returns what was just read of a round's bids or chances, unless retention has deleted them. It asks after the read, so
     * that a deletion meanwhile cannot pass for a round without bids.
     */
    default <T> T unlessBidsDeleted(UUID id, T read) {
        requireBidsKept(id);
        return read;
    }

    default void requireBidsKept(UUID id) {
        if (existsByIdAndBidsDeletedAtIsNotNull(id)) {
            throw RoundDocuments.bidsDeleted();
        }
    }

    default Round require(UUID id) {
        return findById(id).orElseThrow(Rounds::unknown);
    }

    default Round lock(UUID id) {
        return findLockedById(id).orElseThrow(Rounds::unknown);
    }

    default UUID marketOf(UUID id) {
        return findMarketOf(id).orElseThrow(Rounds::unknown);
    }

    private static NotFoundException unknown() {
        return new NotFoundException("There is no such round.");
    }
}
