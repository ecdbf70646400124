package dev.bandlot.reporting.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.round.RoundLifecycle;
import dev.bandlot.trading.round.RoundTimes;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

class EventFeedTest {
    private final TestMarket market = TestMarket.withSites();

    @Test
    void aReaderResumesWhereItStopped() {
        String feed = feedOf(market);
        String round = market.openRound();
        JsonNode opened = market.alice().list(feed).get(0);
        market.clear(round);
        market.regulator().post(market.openRound() + "/cancel").expect(200);

        assertThat("/rounds/" + opened.get("roundId").asString()).isEqualTo(round);
        assertThat(market.alice().list(feed + "&limit=1&after=" + opened.get("id"), "type"))
                .containsExactly("closed", "published", "opened", "cancelled");
    }

    @Test
    void anEventThatCommitsLateStillComesAfterWhatWasRead() {
        TestService service = TestService.shared();
        TestMarket other = TestMarket.create(TestMarket.RULES);
        Instant now = TestMarket.in(Duration.ZERO);

        JsonNode seen = new TransactionTemplate(service.bean(PlatformTransactionManager.class))
                .execute(slowTransaction -> {
                    service.bean(RoundLifecycle.class)
                            .create(
                                    null,
                                    TestMarket.idOf(market.path()),
                                    new RoundTimes(now, now.plusSeconds(3600), null, null),
                                    null,
                                    now);
                    other.openRound();
                    assertThat(market.alice().list(feedOf(market))).isEmpty();
                    return market.alice().list(feedOf(other)).get(0);
                });

        assertThat(market.alice().list("/events?after=" + seen.get("id"), "marketId"))
                .contains(idOf(market));
    }

    private static String feedOf(TestMarket market) {
        return "/events?market=" + idOf(market);
    }

    private static String idOf(TestMarket market) {
        return TestMarket.idOf(market.path()).toString();
    }
}
