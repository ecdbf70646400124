package dev.bandlot.trading.bidding;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SealedBidsTest {
    private final TestMarket market = TestMarket.withSites();
    private final Client regulator = market.regulator();
    private final Client alice = market.alice();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReissuedKeyCannotProbeABidByNarrowingItsSite(boolean standing) {
        String place = (standing ? market.path() + "/standing-bids" : market.openRound() + "/bids") + "/a";
        alice.put(place, bid("a", 9, 2)).expect(200);
        Client reissued = alice.withKey(
                regulator.post("/accounts/" + alice.id() + "/keys").text("apiKey"));
        List<Site> probes = List.of(
                site("a", 0).withLimits(null, List.of(1, 2)),
                site("a", 0).withLimits(null, List.of(1, 3)),
                site("a", 0).withLimits(1, null));

        assertThat(probes.stream()
                        .flatMap(probe -> Stream.of(
                                reissued.put(market.path() + "/sites/a", probe),
                                reissued.post(market.path() + "/sites?mode=update&dryRun=true", List.of(probe))))
                        .map(answer -> answer.expectProblem(409, "reissued").body())
                        .distinct())
                .hasSize(1);
        reissued.put(market.path() + "/sites/a", site("a", 7)).expect(200);
        reissued.put(place, bid("a", 9, 1)).expect(200);
        reissued.put(market.path() + "/sites/a", probes.get(1)).expect(200);
    }

    @Test
    void theAuditLogNamesNoBidderUntilTheRoundHasClosed() {
        String round = market.openRound();
        String side = market.openRound();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        alice.delete(round + "/bids/a").expect(204);
        market.bob().put(market.path() + "/standing-bids/b", bid("b", 9, 1)).expect(200);
        market.bob().delete(round + "/bids").expect(200);
        market.clear(side);

        assertThat(entriesOnBids(round))
                .hasSize(4)
                .allSatisfy(entry -> assertThat(entry.propertyNames())
                        .containsExactlyInAnyOrder("id", "at", "action", "subject", "sealed"));
        market.clear(round);
        assertThat(entriesOnBids(round))
                .map(entry -> entry.get("accountId").asString())
                .containsExactly(
                        alice.id(), alice.id(), market.bob().id(), market.bob().id());
    }

    @Test
    void aRoundThatIsCancelledWhileOpenNeverNamesItsBidders() {
        String round = market.openRound();
        alice.put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        regulator.post(round + "/cancel").expect(200);

        assertThat(entriesOnBids(round)).map(entry -> entry.has("accountId")).containsExactly(false);
    }

    private List<JsonNode> entriesOnBids(String round) {
        return Stream.of(round, market.path())
                .flatMap(subject -> regulator.list("/audit-log?subject=" + TestMarket.idOf(subject)).stream())
                .filter(entry -> entry.get("action").asString().contains("bid"))
                .toList();
    }
}
