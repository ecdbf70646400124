package dev.bandlot.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class KeepAliveTest {
    @Test
    void aLongComputationQueriesEveryFewSecondsAndNoOftener() {
        AtomicLong second = new AtomicLong();
        List<Long> queries = new ArrayList<>();
        KeepAlive transaction =
                new KeepAlive(() -> queries.add(second.get()), () -> TimeUnit.SECONDS.toNanos(second.get()));

        while (second.incrementAndGet() <= 20) {
            transaction.tick();
        }

        assertThat(queries).containsExactly(6L, 12L, 18L);
    }
}
