package dev.bandlot.reporting.feed;

import dev.bandlot.platform.web.Paging;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;

/** An event commits with the change that it tells of. */
@Service
class EventFeed {
    private final Events events;

    EventFeed(Events events) {
        this.events = events;
    }

    @EventListener
    void append(RoundChanged change) {
        Round round = change.round();
        events.save(new Event(typeOf(round), round.id(), round.marketId()));
    }

    List<EventView> page(@Nullable UUID market, Paging paging) {
        Limit limit = Limit.of(paging.rows());
        List<Event> found = market == null
                ? events.findByPositionGreaterThanOrderByPosition(paging.after(), limit)
                : events.findByMarketIdAndPositionGreaterThanOrderByPosition(market, paging.after(), limit);
        return found.stream().map(Event::view).toList();
    }

    private Event.Type typeOf(Round round) {
        return switch (round.state()) {
            case SCHEDULED -> Event.Type.SCHEDULED;
            case OPEN -> Event.Type.OPENED;
            case CLEARING -> hasFailed(round) ? Event.Type.RETRIED : Event.Type.CLOSED;
            case PUBLISHED -> Event.Type.PUBLISHED;
            case FAILED -> Event.Type.FAILED;
            case CANCELLED -> Event.Type.CANCELLED;
        };
    }

    private boolean hasFailed(Round round) {
        return events.existsByRoundIdAndType(round.id(), Event.Type.FAILED);
    }
}
