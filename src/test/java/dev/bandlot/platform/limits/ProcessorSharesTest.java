package dev.bandlot.platform.limits;

import static dev.bandlot.platform.limits.ProcessorShares.Pace.HEAVY;
import static dev.bandlot.platform.limits.ProcessorShares.Pace.QUICK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.platform.limits.ProcessorShares.Pace;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On two processors, so that a budget refills by a quarter of a second each second. The test moves both clocks. */
class ProcessorSharesTest {
    private static final long MILLISECOND = 1_000_000;

    private final UUID alice = UUID.randomUUID();
    private final UUID bob = UUID.randomUUID();
    private long now = Long.MAX_VALUE - 3000 * MILLISECOND;
    private long used;
    private final ProcessorShares shares = new ProcessorShares(2, () -> now, () -> used);

    @Test
    void anAccountAloneIsNotHeldToItsShare() {
        begin(alice, QUICK);

        for (int i = 0; i < 10; i++) {
            assertThat(work(alice, HEAVY, 5000)).isTrue();
            assertThat(work(alice, QUICK, 5000)).isTrue();
        }
    }

    @Test
    void evenAloneItsHeavyRequestsBeginASecondApartUnlessTheEarlierHasEnded() {
        begin(alice, HEAVY);
        now += 999 * MILLISECOND;
        assertThat(work(alice, HEAVY, 1)).isFalse();
        now += MILLISECOND;

        assertThat(work(alice, HEAVY, 1)).isTrue();
        assertThat(work(alice, HEAVY, 1)).isTrue();
    }

    @Test
    void bidsPastTheShareGiveWayOnlyWhileARivalIsAtWork() {
        work(alice, QUICK, 2000);
        Runnable rivalsBid = begin(bob, QUICK);
        assertThat(work(alice, QUICK, 1)).isFalse();

        rivalsBid.run();

        assertThat(work(alice, QUICK, 1)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Pace.class)
    void besideABusyRivalAnAccountGetsAnEighthOfTheProcessors(Pace pace) {
        begin(bob, QUICK);
        long start = now;

        while (now - start < 100_000 * MILLISECOND) {
            if (!work(alice, pace, 100)) {
                now += 10 * MILLISECOND;
            }
        }

        assertThat(used / MILLISECOND).isBetween(25_000L, 25_600L);
    }

    @Test
    void heavyWorkGivesWayUntilTheRivalPausesAndItsBidsDoNotPayForItsUploads() {
        work(alice, HEAVY, 2000);
        Runnable rivalsBid = begin(bob, QUICK);

        assertThat(work(alice, HEAVY, 1)).isFalse();
        assertThat(work(alice, QUICK, 1)).isTrue();
        rivalsBid.run();
        assertThat(work(alice, QUICK, 49)).isTrue();
        assertThat(work(alice, HEAVY, 1)).isFalse();
        now += MILLISECOND;
        assertThat(work(alice, HEAVY, 1)).isTrue();
    }

    @Test
    void noOneGivesWayToHeavyWorkOrToAnAccountThatIsPastItsOwnBudget() {
        work(bob, QUICK, 2000);
        begin(bob, QUICK);
        begin(bob, HEAVY);
        work(alice, HEAVY, 2000);

        assertThat(work(alice, HEAVY, 1)).isTrue();
    }

    @Test
    void besideABusyRivalHeavyRequestsBeginOneByOneAndASlowReaderDoesNotStopThem() {
        begin(bob, QUICK);
        Runnable first = begin(alice, HEAVY);
        assertThat(work(alice, HEAVY, 1)).isFalse();
        first.run();

        begin(alice, HEAVY);
        assertThat(work(alice, HEAVY, 1)).isFalse();
        now += 1500 * MILLISECOND;
        assertThat(work(alice, HEAVY, 1)).isFalse();
        now += 500 * MILLISECOND;
        assertThat(work(alice, HEAVY, 1)).isTrue();
    }

    @Test
    void aDebtIsPaidWithinTenSecondsAndARequestThatIsOverdueBegins() {
        begin(bob, QUICK);
        work(alice, HEAVY, 60_000);
        now += 9_999 * MILLISECOND;
        assertThat(work(alice, HEAVY, 0)).isFalse();
        shares.tryBegin(alice, HEAVY, true).orElseThrow().run();

        now += MILLISECOND;
        assertThat(work(alice, HEAVY, 0)).isTrue();
    }

    private Runnable begin(UUID account, Pace pace) {
        return shares.tryBegin(account, pace, false).orElseThrow();
    }

    /** Runs a request of so much processor time, unless it must give way. */
    private boolean work(UUID account, Pace pace, long millis) {
        Optional<Runnable> end = shares.tryBegin(account, pace, false);
        if (end.isPresent()) {
            used += millis * MILLISECOND;
            now += millis * MILLISECOND;
            end.get().run();
        }
        return end.isPresent();
    }
}
