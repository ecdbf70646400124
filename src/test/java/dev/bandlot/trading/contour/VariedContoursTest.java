package dev.bandlot.trading.contour;

import static dev.bandlot.trading.contour.RadioMarket.OPEN;
import static dev.bandlot.trading.contour.RadioMarket.TOWN;
import static dev.bandlot.trading.contour.RadioMarket.antenna;
import static dev.bandlot.trading.contour.RadioMarket.mast;
import static dev.bandlot.trading.lease.Licensing.licence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.propagation.Terrain;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.trading.lease.Licensing;
import java.util.List;
import org.junit.jupiter.api.Test;

class VariedContoursTest {
    private final RadioMarket radio = RadioMarket.create(TOWN);
    private final TestMarket market = radio.market();
    private final Licensing licensing = new Licensing(market);
    private final Client alice = market.alice();

    @Test
    void aVariedLeaseTakesTodaysContoursAndMeetsThoseThatOthersHaveKept() {
        radio.register(alice, mast("a", 0));
        radio.withoutWorkers(() -> {
            market.register(market.bob(), mast("b", 20));
            licensing.send(licence("b", 1)).expectProblem(422, "waits for its contours");
        });
        licensing.add(licence("a", 1), licence("b", 1));
        List<Transmitter> kept = radio.contoursOf("b");
        radio.change(OPEN, "");
        radio.awaitReady();

        // Both now reach 6 km, but the lease of b keeps its 2.75 km.
        licensing.vary(alice, mast("a", 13)).expectProblem(409, "lease of 'b'");
        licensing.vary(alice, mast("a", 10)).expect(200);

        assertThat(radio.stateOf("a")).isEqualTo("ready");
        String round = market.openLeasingRound();
        market.clear(round);
        assertThat(radio.contoursIn(round, "a")).isEqualTo(RadioMarket.expected(mast("a", 10), OPEN, Terrain.SMOOTH));
        assertThat(radio.contoursIn(round, "b")).isEqualTo(kept).isNotEqualTo(radio.contoursOf("b"));
    }

    @Test
    void anImportedLicenceTakesTodaysContoursThoughItsSitesOtherLeaseKeepsSmallerOnes() {
        radio.register(alice, mast("a", 13));
        radio.register(market.bob(), mast("b", 20));
        licensing.add(licence("a", 1), licence("b", 2));
        radio.change(OPEN, "");
        radio.awaitReady();

        assertThat(licensing
                        .send(licence("a", 2))
                        .expect(201)
                        .json()
                        .get("conflictCount")
                        .asInt())
                .isEqualTo(1);
        assertThat(licensing.conflicts()).containsExactly("interference a b");
    }

    @Test
    void aLeaseOnSmallerContoursDoesNotGrowIntoAZoneWithAnotherLeaseOfItsSite() {
        radio.register(alice, mast("a", 0));
        licensing.add(licence("a", 1));
        radio.change(OPEN, "");
        radio.awaitReady();
        licensing.add(licence("a", 2));
        // It lies 4 km north, between the first lease's contours and the second's.
        market.regulator()
                .postCsv(market.path() + "/zones?channels=1", "name,lat,lon,radius\nradar,55.336,-3.5,200\n")
                .expect(201);

        licensing.vary(alice, Site.of("a", List.of(antenna(0, 46)))).expectProblem(409, "zone 'radar'");
    }

    @Test
    void aLowerPowerIsGrantedAndAFurtherTransmitterWaitsWithItsContours() {
        radio.register(alice, mast("a", 0));
        licensing.add(licence("a", 1));
        double reach = radio.contoursOf("a").get(0).longestMeters();

        licensing.vary(alice, Site.of("a", List.of(antenna(0, 37)))).expect(200);
        assertThat(radio.contoursOf("a").get(0).longestMeters()).isPositive().isLessThan(reach);

        Site wider = Site.of("a", List.of(antenna(0, 37), antenna(1, 37)));
        assertThat(licensing.vary(alice, wider).expect(202).json().get("growth"))
                .hasToString("[\"more transmitters\"]");
        market.regulator().post(market.path() + "/approvals", "[{'site': 'a'}]").expect(200);
        assertThat(radio.contoursOf("a")).isEqualTo(RadioMarket.expected(wider, TOWN, Terrain.SMOOTH));
        assertThat(radio.stateOf("a")).isEqualTo("ready");
    }
}
