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

    /** Those that concern the reader, and all of these types. A restore is in each market's feed, and so is an event that concerns the reader and no market. */
    @Query("""
            select event from Event event
            where event.position > :after and (event.type in :types or event.brokerId = :reader)
                and (:market is null or event.marketId = :market or event.type = DATABASE_RESTORED
                    or event.marketId is null and event.brokerId = :reader)
            order by event.position""")
    List<Event> findPage(UUID reader, Collection<Notice.Type> types, @Nullable UUID market, long after, Limit limit);
}
