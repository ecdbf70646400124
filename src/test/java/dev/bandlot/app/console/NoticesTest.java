package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoticesTest extends BrowserTest {

    @Test
    void aNoticeNamesItsMarketAndItsRoundOnceTheUserHasLeftThem() {
        TestMarket market = TestMarket.withSites();
        TestMarket other = TestMarket.withSites();
        String name = "North " + TestMarket.idOf(market.path());
        market.regulator().patch(market.path(), "{'name': '" + name + "'}").expect(200);
        String first = market.path() + market.openRound();
        String second = market.path() + market.openRound();
        User user = enter(market.regulator(), first).sees("main", "Round 1");

        // A clock that stands still keeps the notices from ageing.
        user.run("""
                const now = performance.now();
                performance.now = () => now;
                return import('./console/parts/notices.js').then(({ warnOf }) => warnOf({ warnings: ['This market is shared.', 'This round is late.'] }));""");
        shows(user, "This market is shared.", "This round is late.");
        shows(user.goTo(second), "This market is shared.", "Round 1: This round is late.");
        shows(user.goTo(other.path()), name + ": This market is shared.", name + ", round 1: This round is late.");
        shows(user.goTo(first), "This market is shared.", "This round is late.");
    }

    private static void shows(User user, String... notices) {
        user.eventually(() -> assertThat(
                        user.run(
                                "return [...document.querySelectorAll('.notice.warning span')].map((text) => text.textContent);"))
                .isEqualTo(List.of(notices)));
    }
}
