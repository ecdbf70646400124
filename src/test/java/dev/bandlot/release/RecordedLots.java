package dev.bandlot.release;

import static dev.bandlot.release.Recording.LEASED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import java.util.List;

/** Records a market of lots with a cap, one language and scaled reserves, in which two accounts are one group. */
record RecordedLots(Recording recording) {

    private static final String LOT = """
            {'id': '%1$s', 'name': 'The %1$s county', 'reservePerChannel': %2$d, 'area': {'type': 'Polygon',
             'coordinates': [[[%3$d, 50], [%3$d.1, 50], [%3$d.1, 50.1], [%3$d, 50.1], [%3$d, 50]]]}}""";

    /** Returns the published round. */
    String add() {
        Client regulator = recording.user("regulator");
        Client carol = recording.user("carol");
        String details = """
                {'name': 'Alder Mobile', 'legalName': 'Alder Mobile Ltd', 'address': '1 Quay Street',
                 'contactEmail': 'licences@example.org', 'registrationNumber': 'HRB 1', 'group': 'Alder'}""";
        regulator.patch("/accounts/" + recording.user("alice").id(), details).expect(200);
        regulator.patch("/accounts/" + carol.id(), "{'group': 'Alder'}").expect(200);

        TestMarket market = recording.market("""
                'channels': [1, 2, 3], 'interference': {'model': 'lots'}, 'mechanism': {'type': 'auto'}, 'currency': 'GBP',
                'maxChannelsPerBroker': 2, 'languages': ['by-count'], 'reservePerChannel': 100, 'reservePerSquareKm': 2,
                'reservePeriod': 'P2Y', 'publicRegister': 'prices'""");
        List<String> lots =
                List.of(LOT.formatted("west", 500, 7), LOT.formatted("east", 0, 8), LOT.formatted("unsold", 9, 9));
        regulator.post(market.path() + "/lots", lots.toString()).expect(201);
        market.register(market.alice(), on("west", "a-west"), on("east", "a-east"));
        market.register(market.bob(), on("west", "b-west"), on("east", "b-east"));
        market.register(carol, on("west", "c-west"));

        // But for the cap, the group would win all three channels in the west.
        String round = market.createRound("{" + LEASED + "}");
        market.alice()
                .post(round + "/bids", List.of(byCount("a-west", 9000L, 16_000L), byCount("a-east", 700L)))
                .expect(200);
        carol.post(round + "/bids", List.of(byCount("c-west", 8000L))).expect(200);
        market.bob()
                .post(round + "/bids", List.of(byCount("b-west", 3000L, 5000L), byCount("b-east", 900L, 1500L)))
                .expect(200);
        market.clear(round);
        assertThat(market.winners(round)).contains("a-west", "b-west", "c-west");
        regulator.delete(market.path() + "/lots/unsold").expect(204);
        return round;
    }

    private static Site on(String lot, String id) {
        return Site.named(id).withLot(lot);
    }

    private static Bid byCount(String site, Long... values) {
        return new Bid.ByCount(site, List.of(values));
    }
}
