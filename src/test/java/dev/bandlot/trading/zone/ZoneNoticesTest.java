package dev.bandlot.trading.zone;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZoneNoticesTest {
    private final TestMarket market = TestMarket.create(TestMarket.RULES);

    private Answer addZone(String properties) {
        return market.regulator()
                .post(
                        market.path() + "/zones",
                        "{'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [8, 47]}, 'properties': {'radiusMeters': 500, "
                                + properties + "}}")
                .expect(201);
    }

    @Test
    void aHolderHearsOfAZoneOverItsLeaseAndOfNoOther() {
        market.register(market.alice(), Site.transmitter("near", new Position.Geographic(47, 8), 100));
        market.register(market.bob(), Site.transmitter("far", new Position.Geographic(48, 8), 100));
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/near", bid("near", 9, 1)).expect(200);
        market.bob().put(round + "/bids/far", bid("far", 9, 1)).expect(200);
        market.clear(round);

        addZone("'name': 'Other channel', 'channels': [2]");
        addZone("'name': 'Later', 'channels': [1], 'from': '2090-01-01'");
        addZone("'name': 'Radar', 'channels': [1]");

        assertThat(market.events(market.alice(), "zone-over-lease"))
                .singleElement()
                .asString()
                .contains("[\"near\"]", "'Radar'", TestMarket.idOf(round).toString());
        assertThat(market.events(market.bob(), "zone-over-lease")).isEmpty();
        assertThat(market.alice().list(market.path() + "/leases")).hasSize(2);
    }

    @Test
    void aBrokerIsToldThatNoZoneCanBarItsSite() {
        addZone("'channels': [1]");

        assertThat(market.alice()
                        .post(market.path() + "/sites", List.of(site("flat", 0)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("'flat'", "No zone can bar");
    }

    @Test
    void aWinnerHearsOfAZoneThatCameAfterTheClose() {
        market.register(market.alice(), Site.transmitter("near", new Position.Geographic(47, 8), 100));
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/near", bid("near", 9, 1)).expect(200);

        market.whileClearing(round, () -> addZone("'channels': [1]"));

        assertThat(market.winners(round)).containsExactly("near");
        assertThat(market.events(market.alice(), "zone-over-lease")).hasSize(1);
    }
}
