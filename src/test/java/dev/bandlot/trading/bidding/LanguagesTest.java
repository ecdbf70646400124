package dev.bandlot.trading.bidding;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.idOf;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.verification.AuditExport;
import java.util.List;
import org.junit.jupiter.api.Test;

class LanguagesTest {
    private static final String ONLY_COUNTS = "{'languages': ['by-count']}";

    private final TestMarket market = TestMarket.withSites();
    private final Client alice = market.alice();
    private final String standing = market.path() + "/standing-bids";

    @Test
    void eachRoundTakesTheLanguagesThatItOpenedWith() {
        String any = market.openRound();
        assertThat(market.regulator()
                        .patch(market.path(), ONLY_COUNTS)
                        .expect(200)
                        .warnings())
                .singleElement()
                .asString()
                .contains("standing bid");
        String counts = market.openRound();
        assertThat(market.regulator()
                        .patch(market.path(), "{'name': 'Other'}")
                        .json()
                        .get("languages"))
                .hasToString("[\"by-count\"]");
        alice.postCsv(any + "/bids", "site,channels,value\na,1,5").expect(200);
        assertThat(market.regulator()
                        .patch(market.path(), "{'languages': null}")
                        .json()
                        .has("languages"))
                .isFalse();

        alice.put(counts + "/bids/a", bid("a", 5, 1)).expectProblem(422, "language", "this round takes only by-count");
        assertThat(alice.post(counts + "/bids?dryRun=true", List.of(bid("a", 5, 1)))
                        .faultyFields())
                .containsExactly("[0].language");
        alice.postCsv(counts + "/bids", "site,channels,value\na,1,5").expectProblem(422, "count");
        alice.postCsv(counts + "/bids", "site,count,value\na,1,5").expect(200);
        for (String round : List.of(any, counts)) {
            market.clear(round);
            assertThat(market.verify(round).outcome().welfare()).isEqualTo(5);
        }
    }

    @Test
    void aStandingBidThatIsNoLongerTakenStaysOutAndItsBrokerIsTold() {
        alice.put(standing + "/a", bid("a", 900, 1)).expect(200);
        market.bob().put(standing + "/b", new Bid.ByCount("b", List.of(7L))).expect(200);
        market.regulator().patch(market.path(), ONLY_COUNTS).expect(200);
        String round = market.openRound();

        assertThat(alice.list(round + "/bids")).isEmpty();
        assertThat(alice.get(round + "/bids").warnings())
                .singleElement()
                .asString()
                .contains("'a' stay out of this round");
        assertThat(alice.get(standing).warnings())
                .singleElement()
                .asString()
                .contains("'a' stay out of the next round");
        assertThat(market.bob().get(standing).warnings()).isEmpty();
        alice.put(standing + "/a", bid("a", 900, 1)).expectProblem(422, "this market takes only by-count");
        market.clear(round);
        assertThat(market.winners(round)).containsExactly("b");

        market.regulator().patch(market.path(), "{'languages': null}").expect(200);
        assertThat(alice.list(market.openRound() + "/bids", "site")).containsExactly("a");
    }

    @Test
    void aNewStandingBidLeavesAnOpenRoundThatDoesNotTakeIt() {
        market.regulator().patch(market.path(), ONLY_COUNTS).expect(200);
        String round = market.openRound();
        alice.put(standing + "/a", new Bid.ByCount("a", List.of(7L))).expect(200);
        market.regulator().patch(market.path(), "{'languages': null}").expect(200);

        assertThat(alice.put(standing + "/a", bid("a", 900, 1)).expect(200).header("Warning"))
                .contains("stay out of round " + idOf(round));
        assertThat(alice.list(round + "/bids")).isEmpty();
        alice.put(round + "/bids/a", new Bid.ByCount("a", List.of(7L))).expect(200);
        assertThat(alice.get(round + "/bids").warnings()).isEmpty();
    }

    @Test
    void whereOnlyCountsAreBidABrokersOwnBarsBecomeItsAllowedChannels() {
        market.regulator()
                .patch(market.path(), "{'languages': ['by-count'], 'mechanism': {'type': 'auto'}}")
                .expect(200);
        market.register(
                alice,
                site("choosy", 5000).withLimits(null, List.of(1, 2)).withBarredChannels(List.of(1)),
                site("shut", 6000).withBarredChannels(List.of(1, 2, 3)));
        String round = market.openRound();
        alice.post(
                        round + "/bids",
                        List.of(new Bid.ByCount("choosy", List.of(5L, 9L)), new Bid.ByCount("shut", List.of(5L))))
                .expect(200);
        market.clear(round);

        AuditExport export = market.verify(round);
        assertThat(export.auction().sites()).extracting(Site::barredChannels).containsOnlyNulls();
        assertThat(export.outcome().awards())
                .extracting(Outcome.Award::channels)
                .containsExactly(List.of(2));
    }

    @Test
    void anEmptyListIsRefused() {
        market.regulator().patch(market.path(), "{'languages': []}").expectProblem(422, "languages");
    }
}
