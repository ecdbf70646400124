package dev.bandlot.study.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Protocol;
import dev.bandlot.interference.SiteMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TownTest {
    @ParameterizedTest
    @EnumSource
    void makesValidAuctionsThatDependOnTheSeedAlone(Demand demand) {
        List<Town> towns = List.of(
                Town.clustered(90, new Position.Geographic(-16.8, 179.999)),
                Town.uniform(50, 4)
                        .channels(3)
                        .bundles(BundleRules.Shape.ANY, 8)
                        .links(new Protocol(0.5), null));
        for (Town town : towns) {
            Auction auction = town.demand(demand).generate(1);

            Validator.requireValid(auction);
            assertThat(auction.bids()).hasSameSizeAs(auction.sites());
            assertThat(town.generate(1)).isEqualTo(auction);
            assertThat(town.generate(2).sites()).isNotEqualTo(auction.sites());
            assertThat(StrictJson.read(StrictJson.toBytes(auction), Auction.class))
                    .isEqualTo(auction);
        }
    }

    @Test
    void aUniformFieldHasTheChosenMeanDegree() {
        Auction auction = Town.uniform(2000, 10).generate(1);
        AtomicLong conflicts = new AtomicLong();

        SiteMap.of(auction.rules(), auction.sites(), List.of())
                .forEachConflict((one, other) -> conflicts.incrementAndGet());

        assertThat(2.0 * conflicts.get() / 2000).isCloseTo(10, within(0.7));
    }
}
