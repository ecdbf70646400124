package dev.bandlot.reporting.feed;

import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.repository.Repository;

/** Owns the table {@code events}. */
interface Events extends Repository<Event, Long> {

    Event save(Event event);

    boolean existsByRoundIdAndType(UUID round, Event.Type type);

    List<Event> findByPositionGreaterThanOrderByPosition(long after, Limit limit);

    List<Event> findByMarketIdAndPositionGreaterThanOrderByPosition(UUID market, long after, Limit limit);
}
