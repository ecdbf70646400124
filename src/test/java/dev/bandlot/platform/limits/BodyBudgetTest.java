package dev.bandlot.platform.limits;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BodyBudgetTest {
    private static final long MEBIBYTE = 1 << 20;

    @Test
    void theLimitIsTheSettingOrASixteenthOfTheHeapIfThatIsLess() {
        BodyBudget roomy = new BodyBudget(64 * MEBIBYTE, 4096 * MEBIBYTE);
        BodyBudget cramped = new BodyBudget(64 * MEBIBYTE, 512 * MEBIBYTE);

        roomy.newShare().growTo(64 * MEBIBYTE);
        cramped.newShare().growTo(32 * MEBIBYTE);

        assertThatThrownBy(() -> roomy.requireFits(64 * MEBIBYTE + 1)).hasMessageContaining("too large");
        assertThatThrownBy(() -> cramped.requireFits(32 * MEBIBYTE + 1)).hasMessageContaining("too large");
    }

    @Test
    void largeBodiesTakeTurnsWhileSmallOnesPass() {
        BodyBudget budget = new BodyBudget(64 * MEBIBYTE, 512 * MEBIBYTE);
        try (BodyBudget.Share first = budget.newShare();
                BodyBudget.Share second = budget.newShare()) {
            first.growTo(32 * MEBIBYTE);
            second.growTo(50_000);

            assertThatThrownBy(() -> second.growTo(MEBIBYTE)).hasMessageContaining("Too many large uploads");
        }

        assertThatCode(() -> budget.newShare().growTo(32 * MEBIBYTE)).doesNotThrowAnyException();
    }
}
