package dev.bandlot.reporting.feed;

import dev.bandlot.platform.domain.Notice;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Owns the table {@code events}. */
interface Events extends Repository<Event, Long> {

    Event save(Event event);

    @Query("select coalesce(max(event.position), 0) from Event event")
    long findLatestPosition();

    boolean existsByRoundIdAndType(UUID round, Notice.Type type);

    @Query("""
            select count(*) > 0 from Event event
            where event.position > :after and event.type not in :ignored and (event.marketId = :market or event.marketId is null)""")
    boolean existsAfter(long after, UUID market, Collection<Notice.Type> ignored);

    /**
     * All of the {@code types}, and those of {@code ownTypes} that concern the reader. A restore is in each market's feed, and
     * so is an event that concerns no market, if it concerns the reader or {@code allAccounts} is asked for.
     */
    @Query("""
            select event from Event event
            where event.position > :after and (event.type in :types or event.type in :ownTypes and event.brokerId = :reader)
                and (:market is null or event.marketId = :market or event.type = DATABASE_RESTORED
                    or event.marketId is null and (event.brokerId = :reader or :allAccounts = true))
            order by event.position""")
    List<Event> findPage(
            UUID reader,
            Collection<Notice.Type> types,
            Collection<Notice.Type> ownTypes,
            @Nullable UUID market,
            boolean allAccounts,
            long after,
            Limit limit);
}
