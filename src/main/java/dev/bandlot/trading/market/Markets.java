package dev.bandlot.trading.market;

import dev.bandlot.platform.domain.NotFoundException;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Owns the table {@code markets}. */
public interface Markets extends Repository<Market, UUID> {

    /** A market with a public register, without its rules, which can be large. */
    interface Listed {
        UUID getId();

        long getOrdinal();

        String getName();

        PublicRegister getPublicRegister();
    }

    Market saveAndFlush(Market market);

    Optional<Market> findById(UUID id);

    boolean existsById(UUID id);

    /** Selects only the code, because an entity loaded here would be stale by the time that the market is locked. */
    @Query("select market.currency from Market market where market.id = :id")
    Optional<String> findCurrency(UUID id);

    @Query("select market.publicRegister from Market market where market.id = :id")
    Optional<PublicRegister> findPublicRegister(UUID id);

    @Query("""
            select market.id as id, market.ordinal as ordinal, market.name as name, market.publicRegister as publicRegister
            from Market market where market.publicRegister <> NONE and market.ordinal > :after order by market.ordinal""")
    List<Listed> findPublic(long after, Limit limit);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Market> findLockedById(UUID id);

    @Query("""
            select market from Market market
            where market.ordinal > :after
                and (:archived is null or :archived = (case when market.archivedAt is null then false else true end))
            order by market.ordinal""")
    List<Market> findPage(@Nullable Boolean archived, long after, Limit limit);

    List<Market> findByFrequenciesIsNotNullAndArchivedAtIsNullOrderByOrdinal();

    default Market require(UUID id) {
        return findById(id).orElseThrow(Markets::unknown);
    }

    default void requireExists(UUID id) {
        if (!existsById(id)) {
            throw unknown();
        }
    }

    /**
     * Locks the market's row. This serialises changes to its sites, standing bids and schedule, and the opening and
     * closing of its rounds. Bids do not wait for this lock. Take it before any lock on a round.
     */
    default Market lock(UUID id) {
        return findLockedById(id).orElseThrow(Markets::unknown);
    }

    private static NotFoundException unknown() {
        return new NotFoundException("There is no such market.");
    }
}
