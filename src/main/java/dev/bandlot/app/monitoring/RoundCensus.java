package dev.bandlot.app.monitoring;

import dev.bandlot.trading.round.RoundState;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Counts the rounds with one query for all the gauges of a scrape. Without a database each figure is NaN. */
final class RoundCensus {
    private static final Duration FRESH_FOR = Duration.ofMillis(500);

    private record Group(RoundState state, long count, double longestSeconds) {}

    private final JdbcClient database;
    private @Nullable List<Group> groups;
    private long staleAt = System.nanoTime();

    RoundCensus(JdbcClient database) {
        this.database = database;
    }

    double count(RoundState state) {
        return figure(state, group -> (double) group.count());
    }

    /** In seconds, since it closed or should have. */
    double longestPastDeadline(RoundState state) {
        return figure(state, Group::longestSeconds);
    }

    private synchronized double figure(RoundState state, ToDoubleFunction<Group> field) {
        if (System.nanoTime() - staleAt >= 0) {
            groups = query();
            staleAt = System.nanoTime() + FRESH_FOR.toNanos();
        }
        return groups == null
                ? Double.NaN
                : groups.stream()
                        .filter(group -> group.state() == state)
                        .mapToDouble(field)
                        .sum();
    }

    private @Nullable List<Group> query() {
        try {
            return database.sql("""
                            select state, count(*), greatest(0, extract(epoch from now() - min(coalesce(closed_at, closes_at))))
                            from rounds group by state""")
                    .query((row, index) ->
                            new Group(RoundState.valueOf(row.getString(1)), row.getLong(2), row.getDouble(3)))
                    .list();
        } catch (DataAccessException outOfReach) {
            return null;
        }
    }
}
