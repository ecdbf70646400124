package dev.bandlot.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.platform.web.Refusal;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyBudgetTest {
    private static final long MEBIBYTE = 1 << 20;
    private static final UUID ALICE = UUID.randomUUID();
    private static final UUID BOB = UUID.randomUUID();

    @Test
    void theLimitIsTheSettingOrASixteenthOfTheHeapIfThatIsLess() {
        BodyBudget roomy = new BodyBudget(64 * MEBIBYTE, 4096 * MEBIBYTE);
        BodyBudget cramped = new BodyBudget(64 * MEBIBYTE, 512 * MEBIBYTE);

        roomy.newShare(ALICE).growTo(64 * MEBIBYTE);
        cramped.newShare(ALICE).growTo(32 * MEBIBYTE);

        assertThatThrownBy(() -> roomy.requireFits(64 * MEBIBYTE + 1)).hasMessageContaining("too large");
        assertThatThrownBy(() -> cramped.requireFits(32 * MEBIBYTE + 1)).hasMessageContaining("too large");
    }

    @Test
    void largeBodiesTakeTurnsWhileSmallOnesPass() {
        BodyBudget budget = new BodyBudget(64 * MEBIBYTE, 512 * MEBIBYTE);
        try (BodyBudget.Share first = budget.newShare(ALICE);
                BodyBudget.Share second = budget.newShare(ALICE)) {
            first.growTo(32 * MEBIBYTE);
            second.growTo(50_000);

            assertThatThrownBy(() -> second.growTo(MEBIBYTE))
                    .hasMessageContaining("Too many large uploads")
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.details().code()).isEqualTo("uploads-busy"));
        }

        assertThatCode(() -> budget.newShare(ALICE).growTo(32 * MEBIBYTE)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({"2048, 64", "1024, 16"})
    void anAccountThatHoldsAllItMayLeavesRoomForAnother(long heapMebibytes, long leftMebibytes) {
        BodyBudget budget = new BodyBudget(64 * MEBIBYTE, heapMebibytes * MEBIBYTE);
        budget.newShare(ALICE).growTo(64 * MEBIBYTE);

        assertThatThrownBy(() -> budget.newShare(ALICE).growTo(MEBIBYTE))
                .hasMessageContaining("limit on bodies in progress is " + 64 * MEBIBYTE);
        budget.newShare(BOB).growTo(leftMebibytes * MEBIBYTE);
        assertThatThrownBy(() -> budget.newShare(UUID.randomUUID()).growTo(MEBIBYTE))
                .hasMessageContaining("Too many large uploads");
    }
}
