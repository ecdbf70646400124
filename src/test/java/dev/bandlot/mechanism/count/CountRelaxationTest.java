package dev.bandlot.mechanism.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.EdgeCliqueCover;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CountRelaxationTest {

    /** Each site of an even ring values each further channel at 1. */
    private static CountRelaxation ofRing(int sites, int channels) {
        int[][] graph = new int[sites][];
        Arrays.setAll(
                graph,
                site -> IntStream.of((site + 1) % sites, (site + sites - 1) % sites)
                        .sorted()
                        .toArray());
        ChannelSet[] open = new ChannelSet[sites];
        Arrays.fill(open, ChannelSet.range(0, channels));
        long[][] values = new long[sites][];
        Arrays.fill(values, LongStream.rangeClosed(0, channels).toArray());
        return new CountRelaxation(new MulticolouringProblem(graph, channels, open, values), EdgeCliqueCover.of(graph));
    }

    @Test
    void halfOfARingHoldsEachChannel() {
        assertThat(ofRing(10, 8).solveFractionally(new Work(Work.SECOND)).bound())
                .isCloseTo(40, within(1e-6));
    }

    @Test
    void aProgramThatCouldFillTheHeapIsNotBuilt() {
        Work work = new Work(Work.SECOND);

        assertThat(ofRing(2000, 1024).solveFractionally(work)).isNull();
        assertThat(work.left()).isEqualTo(Work.SECOND);
    }
}
