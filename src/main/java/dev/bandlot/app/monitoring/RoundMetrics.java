package dev.bandlot.app.monitoring;

import dev.bandlot.platform.domain.Names;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** The only label is a round's state: no id, name or sum of money becomes a metric. */
@Component
class RoundMetrics {
    private final Map<RoundState, Counter> entries = new EnumMap<>(RoundState.class);
    private final Timer solves;

    RoundMetrics(MeterRegistry registry, Rounds rounds) {
        RoundCensus census = new RoundCensus(rounds);
        for (RoundState state : RoundState.values()) {
            Gauge.builder("bandlot.rounds", () -> census.count(state))
                    .description("Rounds in each state, over all replicas")
                    .tag("state", Names.of(state))
                    .register(registry);
            entries.put(
                    state,
                    Counter.builder("bandlot.round.changes")
                            .description("Rounds that this replica moved into each state")
                            .tag("state", Names.of(state))
                            .register(registry));
        }
        Gauge.builder("bandlot.rounds.overdue", () -> census.longestPastDeadline(RoundState.OPEN))
                .description("How long the most overdue open round is past its deadline")
                .baseUnit("seconds")
                .register(registry);
        Gauge.builder("bandlot.rounds.waiting", () -> census.longestPastDeadline(RoundState.CLEARING))
                .description("How long the oldest clearing round has been closed")
                .baseUnit("seconds")
                .register(registry);
        solves = Timer.builder("bandlot.round.solve")
                .description("From the start of a round's last attempt to its publication")
                .serviceLevelObjectives(LongStream.of(1, 5, 15, 60, 300, 1800)
                        .mapToObj(Duration::ofSeconds)
                        .toArray(Duration[]::new))
                .register(registry);
    }

    @TransactionalEventListener
    void count(RoundChanged change) {
        Objects.requireNonNull(entries.get(change.round().state())).increment();
        change.round().solveTime().ifPresent(solves::record);
    }
}
