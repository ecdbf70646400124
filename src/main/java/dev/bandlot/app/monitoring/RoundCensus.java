package dev.bandlot.app.monitoring;

import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.round.Rounds.StateCount;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Counts the rounds with one query for all the gauges of a scrape. Without a database each figure is NaN. */
final class RoundCensus {
    private static final Duration FRESH_FOR = Duration.ofMillis(500);

    private final Rounds rounds;
    private @Nullable List<StateCount> groups;
    private long staleAt = System.nanoTime();

    RoundCensus(Rounds rounds) {
        this.rounds = rounds;
    }

    double count(RoundState state) {
        return figure(state, group -> (double) group.getCount());
    }

    /** In seconds, since it closed or should have. */
    double longestPastDeadline(RoundState state) {
        return figure(state, StateCount::getSecondsPastDeadline);
    }

    private synchronized double figure(RoundState state, ToDoubleFunction<StateCount> field) {
        if (System.nanoTime() - staleAt >= 0) {
            groups = query();
            staleAt = System.nanoTime() + FRESH_FOR.toNanos();
        }
        return groups == null
                ? Double.NaN
                : groups.stream()
                        .filter(group -> group.getState() == state)
                        .mapToDouble(field)
                        .sum();
    }

    private @Nullable List<StateCount> query() {
        try {
            return rounds.countByState();
        } catch (DataAccessException | TransactionException outOfReach) {
            return null;
        }
    }
}
