package dev.bandlot.trading.round;

import dev.bandlot.platform.domain.NotFoundException;
import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

public interface Rounds extends Repository<Round, UUID> {

    Round saveAndFlush(Round round);

    Optional<Round> findById(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Round> findLockedById(UUID id);

    @Query("select round.marketId from Round round where round.id = :id")
    Optional<UUID> findMarketOf(UUID id);

    @Query(
            "select round.id from Round round where round.marketId = :market and round.state = OPEN order by round.ordinal")
    List<UUID> findOpenIn(UUID market);

    @Query("""
            select round from Round round
            where (:market is null or round.marketId = :market) and round.state in :states and round.ordinal > :after
            order by round.ordinal""")
    List<Round> findPage(@Nullable UUID market, Collection<RoundState> states, long after, Limit limit);

    /** Returns 0 if that attempt is no longer the current one. */
    @Transactional
    @Modifying
    @Query(
            "update Round round set round.progress = :progress where round.id = :id and round.attempt = :attempt and round.state = CLEARING")
    int reportProgress(UUID id, int attempt, String progress);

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
