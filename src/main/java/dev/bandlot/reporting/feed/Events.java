package dev.bandlot.reporting.feed;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** An event commits with the change that it tells of. The trigger {@code place_at_commit} gives it its position. */
@Component
class Events {
    private final JdbcClient database;

    Events(JdbcClient database) {
        this.database = database;
    }

    @EventListener
    void append(RoundChanged change) {
        Round round = change.round();
        database.sql("insert into events (type, round_id, market_id) values (?, ?, ?)")
                .params(typeOf(round).name(), round.id(), round.marketId())
                .update();
    }

    List<Event> page(@Nullable UUID market, Paging paging) {
        return database.sql("select * from events where position > :after"
                        + (market == null ? "" : " and market_id = :market") + " order by position limit :rows")
                .param("after", paging.after())
                .param("market", market)
                .param("rows", paging.rows())
                .query((row, index) -> new Event(
                        row.getLong("position"),
                        Event.Type.valueOf(row.getString("type")),
                        JdbcValues.uuid(row, "round_id"),
                        JdbcValues.uuid(row, "market_id"),
                        JdbcValues.instant(row, "at")))
                .list();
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
        return database.sql("select exists (select from events where round_id = ? and type = ?)")
                .params(round.id(), Event.Type.FAILED.name())
                .query(Boolean.class)
                .single();
    }
}
