package dev.bandlot.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedCapacityTest {
    @Test
    void eachGreedyClientGetsHalfOfWhatTheOthersLeave() {
        SharedCapacity threads = SharedCapacity.byHalves(80);

        assertThat(Stream.of("first", "second", "third").map(client -> takeAll(threads, client)))
                .containsExactly(40, 20, 10);
        threads.giveBack("first", 40);
        assertThat(takeAll(threads, "fourth")).isEqualTo(25);
    }

    @Test
    void manyModestClientsCanUseAllOfItAndNoMore() {
        SharedCapacity threads = SharedCapacity.byHalves(80);

        assertThat(IntStream.range(0, 100).filter(client -> threads.tryTake(client, 1)))
                .hasSize(80);
    }

    private static int takeAll(SharedCapacity capacity, String client) {
        int taken = 0;
        while (capacity.tryTake(client, 1)) {
            taken++;
        }
        return taken;
    }
}
