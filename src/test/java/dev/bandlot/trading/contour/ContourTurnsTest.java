package dev.bandlot.trading.contour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ContourTurnsTest {
    private final ContourTurns turns = new ContourTurns();
    private final UUID alice = UUID.randomUUID();
    private final List<String> served = new ArrayList<>();

    @Test
    void whileABrokerIsAtWorkItsOtherQueuesLeaveTheThreadsToOthersAndGoNext() {
        Duration pause = turns.take(alice, () -> {
            assertThat(turns.take(alice, () -> served.add("her second market"))).isEqualTo(ContourTurns.RETRY);
            assertThat(turns.take(UUID.randomUUID(), () -> served.add("a rival")))
                    .isZero();
            assertThat(turns.take(null, () -> served.add("a change of basis"))).isZero();
        });

        assertThat(served).containsExactly("a rival", "a change of basis");
        assertThat(pause).isGreaterThan(ContourTurns.RETRY);
    }

    @Test
    void aTurnThatFailsEnds() {
        assertThatThrownBy(() -> turns.take(alice, () -> {
                    throw new IllegalStateException("lost");
                }))
                .hasMessage("lost");

        assertThat(turns.take(alice, () -> served.add("again"))).isZero();
        assertThat(served).containsExactly("again");
    }
}
