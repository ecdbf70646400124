package dev.bandlot.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BatcherTest {
    private final CompletableFuture<Void> release = new CompletableFuture<>();

    private final Batcher<String, String, List<String>> batcher = Batcher.ofWrites(this::work);

    private List<String> work(String key, List<String> items) {
        if (items.contains("slow")) {
            release.join();
        }
        if (items.contains("faulty")) {
            throw new IllegalStateException("the work failed");
        }
        return List.copyOf(items);
    }

    @Test
    void thoseWhoArriveDuringABatchShareTheNextAndOtherKeysDoNotWait() {
        var running = submitAndLetWait("slow");
        var second = submitAndLetWait("second");
        var third = submitAndLetWait("third");
        assertThat(batcher.submit("another key", "alone")).containsExactly("alone");

        release.complete(null);

        assertThat(running.join()).containsExactly("slow");
        assertThat(second.join()).containsExactly("second", "third").isSameAs(third.join());
    }

    @Test
    void aReadThatHangsDoesNotHoldUpLaterOnes() {
        Batcher<String, String, List<String>> reads = Batcher.ofReads(this::work);
        var hanging = submitAndLetWait(reads, "slow");

        assertThat(CompletableFuture.supplyAsync(() -> reads.submit("key", "later")))
                .succeedsWithin(Duration.ofMinutes(1))
                .isEqualTo(List.of("later"));
        assertThat(hanging).isNotDone();
        release.complete(null);
    }

    @Test
    void aFailureReachesItsWholeBatchAndNoLaterOne() {
        submitAndLetWait("slow");
        var faulty = submitAndLetWait("faulty");
        var beside = submitAndLetWait("beside");

        release.complete(null);

        assertThatThrownBy(faulty::join).hasRootCauseMessage("the work failed");
        assertThatThrownBy(beside::join).hasRootCauseMessage("the work failed");
        assertThat(batcher.submit("key", "later")).containsExactly("later");
    }

    private CompletableFuture<List<String>> submitAndLetWait(String item) {
        return submitAndLetWait(batcher, item);
    }

    private static CompletableFuture<List<String>> submitAndLetWait(
            Batcher<String, String, List<String>> batcher, String item) {
        return CompletableFuture.supplyAsync(() -> batcher.submit("key", item), task -> {
            Thread thread = new Thread(task);
            thread.start();
            await().until(() -> thread.getState() == Thread.State.WAITING);
        });
    }
}
