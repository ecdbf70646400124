package dev.bandlot.trading.market;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AddedChannelsTest {
    private static final String FOUR = "{'channels': [1, 2, 3, 4]}";
    private static final String DISK = "{'model': 'disk'}";

    @Test
    void anOpenRoundKeepsItsChannelsAndTheNextSellsTheNewOnes() {
        TestMarket market = TestMarket.withSites();
        Client alice = market.alice();
        Client bob = market.bob();
        String old = market.openLeasingRound();
        alice.put(old + "/bids/a", bid("a", 9, 1)).expect(200);
        String hash = alice.get(old).text("rulesHash");

        assertThat(market.regulator().patch(market.path(), FOUR).expect(200).warnings())
                .anyMatch(warning -> warning.contains("keeps the channels that it opened with"));

        assertThat(market.events(bob, "channels-added")).hasSize(1);
        alice.put(old + "/bids/a", bid("a", 9, 4)).expectProblem(422, "unknown channel 4");
        alice.put(market.path() + "/sites/a", site("a", 0).withLimits(null, List.of(1, 4)))
                .expect(200);
        bob.put(market.path() + "/standing-bids/b", bid("b", 5, 4)).expect(200);
        assertThat(bob.get(old + "/bids").warnings()).singleElement().asString().contains("'b'", "channels");
        assertThat(channelsShown(market, "?round=" + TestMarket.idOf(old))).containsExactly(1, 2, 3);
        assertThat(channelsShown(market, "")).containsExactly(1, 2, 3, 4);

        String next = market.openLeasingRound();
        market.clear(next);
        assertThat(bob.list(next + "/awards").get(0).get("channels")).hasToString("[4]");
        market.clear(old);

        Auction auction = market.auction(old);
        assertThat(market.winners(old)).containsExactly("a");
        assertThat(alice.get(old).text("rulesHash")).isEqualTo(hash);
        assertThat(auction.rules().channels()).containsExactly(1, 2, 3);
        assertThat(auction.sites().get(0).allowedChannels()).containsExactly(1);
        assertThat(auction.incumbents()).containsExactly(new Incumbent("b", List.of(), null));
        market.verify(old);
        market.verify(next);
    }

    @Test
    void noChannelIsLostAndNoFrequencyChanges() {
        TestMarket market = TestMarket.create(TestMarket.RULES + ", " + TestMarket.FREQUENCIES);
        Client regulator = market.regulator();
        String fourth = "{'channel': 4, 'lowHz': 3610000000, 'highHz': 3620000000}";
        String withBands = "{'channels': [4, 3, 2, 1], 'frequencies': [%s]}";

        regulator.patch(market.path(), "{'channels': [1, 2, 4]}").expectProblem(422, "lacks channel 3");
        regulator.patch(market.path(), "{'channels': [1, 2, 3, 4, 4]}").expectProblem(422, "twice");
        regulator.patch(market.path(), "{'channels': [-1, 1, 2, 3]}").expectProblem(422, "from 0");
        regulator.patch(market.path(), FOUR).expectProblem(422, "frequencies", "lacks channel 4");
        regulator
                .patch(market.path(), withBands.formatted(fourth.replace("3610", "3605")))
                .expectProblem(422, "3 and 4 overlap");
        regulator
                .patch(market.path(), withBands.formatted(fourth + ", {'channel': 3, 'lowHz': 1, 'highHz': 2}"))
                .expectProblem(409, "never change");
        regulator
                .patch(market.path() + "?dryRun=true", withBands.formatted(fourth))
                .expect(200);
        regulator.patch(market.path(), "{'channels': [3, 2, 1]}").expect(200);
        assertThat(regulator.get(market.path()).json().get("channels")).hasToString("[1,2,3]");
        assertThat(market.events(regulator, "channels-added")).isEmpty();

        JsonNode grown = regulator
                .patch(market.path(), withBands.formatted(fourth))
                .expect(200)
                .json();

        assertThat(grown.get("channels")).hasToString("[1,2,3,4]");
        assertThat(grown.get("frequencies")
                        .valueStream()
                        .map(band -> band.get("lowHz").asLong() / 1_000_000))
                .containsExactly(3550L, 3560L, 3600L, 3610L);
    }

    @Test
    void underAPerChannelModelTheyJoinAGroup() {
        TestMarket market = TestMarket.create("""
                'channels': [1, 2], 'mechanism': {'type': 'vcg'}, 'interference': {'model': 'per-channel', 'groups': [
                {'channels': [1], 'interference': {'model': 'disk'}}, {'channels': [2], 'interference': {'model': 'complete'}}]}""").addSites();
        market.regulator().patch(market.path(), "{'channels': [1, 2, 3]}").expectProblem(422, "likeChannel");
        market.regulator()
                .patch(market.path(), "{'channels': [1, 2, 3], 'likeChannel': 2}")
                .expect(200);

        String round = market.openRound();
        market.alice().put(round + "/bids/a", bid("a", 9, 3)).expect(200);
        market.bob().put(round + "/bids/far", bid("far", 5, 3)).expect(200);
        market.clear(round);

        assertThat(market.winners(round)).containsExactly("a");
    }

    @Test
    void aZoneOnANewChannelLeavesAnOlderRoundAlone() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        market.register(market.alice(), Site.transmitter("a", new Position.Geographic(50, 10), 100));
        String zone = "name,lat,lon,radius\nradar,50,10,500\n";
        market.regulator().postCsv(market.path() + "/zones?channels=1", zone).expect(201);
        String round = market.openRound();
        market.alice().put(round + "/bids/a", bid("a", 9, 2)).expect(200);

        assertThat(market.regulator().patch(market.path(), FOUR).warnings())
                .anyMatch(warning -> warning.contains("No zone protects a new channel") && warning.contains("'radar'"));
        market.regulator().postCsv(market.path() + "/zones?channels=3-4", zone).expect(201);
        market.clear(round);

        assertThat(market.auction(round).sites().get(0).barredChannels()).containsExactly(1, 3);
        assertThat(market.winners(round)).containsExactly("a");
    }

    @Test
    void aRoundThatOvertakesAnOlderOneCannotSellAChannelThatTheOlderWouldHarm() {
        TestMarket market = TestMarket.create("'channels': [1, 2, 3], 'mechanism': {'type': 'vcg'}, 'interference': "
                        + "{'model': 'adjacent-channel', 'sameChannel': " + DISK + ", 'adjacentChannel': " + DISK + "}")
                .addSites();
        String old = market.openLeasingRound();
        market.alice().put(old + "/bids/a", bid("a", 9, 3)).expect(200);
        market.regulator().patch(market.path(), "{'channels': [1, 2, 3, 4, 5]}").expect(200);
        String next = market.openLeasingRound();
        market.bob()
                .put(
                        next + "/bids/b",
                        new Bid.Xor("b", List.of(new Bid.Offer(List.of(4), 9), new Bid.Offer(List.of(5), 1))))
                .expect(200);

        market.clear(next);
        market.clear(old);

        assertThat(market.bob().list(market.path() + "/leases").stream()
                        .map(lease -> lease.get("site").asString() + lease.get("channels")))
                .containsExactly("b[5]", "a[3]");
        market.verify(old);
        market.verify(next);
    }

    private static List<Integer> channelsShown(TestMarket market, String query) {
        return market.bob()
                .get(market.path() + "/sites/far/channels" + query)
                .expect(200)
                .json()
                .get("usable")
                .valueStream()
                .map(JsonNode::asInt)
                .toList();
    }
}
