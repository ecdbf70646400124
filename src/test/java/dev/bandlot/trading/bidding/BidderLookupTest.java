package dev.bandlot.trading.bidding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.database.Batcher;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.test.util.ReflectionTestUtils;

class BidderLookupTest {
    @Test
    void aLargeShapeIsFetchedApartFromTheBatchThatRivalsShareAndStillBids() {
        TestMarket market = TestMarket.create(TestMarket.RULES);
        Area masts = new Area.MultiPoint(IntStream.range(0, 5000)
                .mapToObj(i -> new Position.Geographic(50, i / 1000.0))
                .toList());
        market.register(market.alice(), Site.covering("large", masts, 10.0).withLimits(null, List.of(1)));
        market.register(market.bob(), Site.transmitter("small", new Position.Geographic(0, 0), 10));
        String round = market.openRound();
        Batcher<UUID, List<String>, Map<String, ?>> shared =
                batcherOf(TestService.shared().bean(BidderLookup.class));

        assertThat(shared.submit(TestMarket.idOf(round), List.of("large", "small")))
                .containsOnlyKeys("small");
        market.alice().put(round + "/bids/large", TestMarket.bid("large", 5, 1)).expect(200);
        market.alice().put(round + "/bids/large", TestMarket.bid("large", 5, 2)).expectProblem(422);
    }

    @SuppressWarnings("unchecked") // the field's declared type
    private static Batcher<UUID, List<String>, Map<String, ?>> batcherOf(BidderLookup lookup) {
        return (Batcher<UUID, List<String>, Map<String, ?>>) ReflectionTestUtils.getField(lookup, "batcher");
    }
}
