package dev.bandlot.trading.zone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.clearing.SiteRestriction;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ZoneRestrictionTest {
    /** Raise it to the limit with {@code -Dbandlot.test.zonedSites=250000}. */
    private static final int SITES = Integer.getInteger("bandlot.test.zonedSites", 2000);

    private final TestMarket market = TestMarket.create(TestMarket.RULES);

    /** Each zone's box holds every site, so only measuring tells them apart. Those on channel 2 reach none. */
    @Test
    void aMarketUnderManyWideZonesCloses() {
        int columns = (int) Math.sqrt(SITES);
        market.register(
                market.alice(),
                IntStream.range(0, SITES)
                        .mapToObj(i ->
                                site("s" + i, 1 + 8.0 * (i % columns) / columns, 1 + 8.0 * (i / columns) / columns))
                        .toArray(Site[]::new));
        addZones(
                2,
                IntStream.range(0, 94)
                        .mapToObj(i -> "[[-%d,0],[10,0],[10,0.5],[0.5,0.5],[0.5,10],[-%d,10]]".formatted(i + 1, i + 1))
                        .toList());
        addZones(1, List.of("[[0,0],[4.999,0],[4.999,10],[0,10]]"));
        String round = market.openRound();

        market.clear(round);

        assertThat(market.auction(round).sites())
                .hasSize(SITES)
                .allMatch(site -> ((Position.Geographic) site.position()).lon() < 4.999
                        ? List.of(1).equals(site.barredChannels())
                        : site.barredChannels() == null);
    }

    @Test
    void whatChangesBetweenTheMeasuringAndTheLockIsMeasuredAgain() {
        Site inside = site("a", 1, 1);
        market.register(market.alice(), inside);
        addZones(1, List.of("[[0,0],[2,0],[2,2],[0,2]]"));
        Round round = TestService.shared().bean(Rounds.class).require(TestMarket.idOf(market.openRound()));
        SiteRestriction.Prepared prepared = TestService.shared()
                .bean(ZoneRestriction.class)
                .prepare(
                        round,
                        TestService.shared().bean(RoundDocuments.class).require(round.id(), RoundDocuments.RULES));

        assertThat(prepared.apply(round, List.of(inside.withBroker("b"))))
                .containsExactly(inside.withBroker("b").withBarredChannels(List.of(1)));
        assertThat(prepared.apply(round, List.of(site("a", 5, 5), site("new", 1, 1))))
                .extracting(Site::barredChannels)
                .containsExactly(null, List.of(1));

        addZones(3, List.of("[[4,4],[6,4],[6,6],[4,6]]"));
        assertThat(prepared.apply(round, List.of(site("a", 5, 5))).get(0).barredChannels())
                .containsExactly(3);
    }

    private static Site site(String id, double lon, double lat) {
        return Site.transmitter(id, new Position.Geographic(lat, lon), 50);
    }

    private void addZones(int channel, List<String> rings) {
        String file = rings.stream()
                .map(ring -> "{\"type\": \"Polygon\", \"coordinates\": [" + ring + "]}")
                .collect(Collectors.joining(",", "[", "]"));
        market.regulator()
                .sendRaw(
                        "POST",
                        market.path() + "/zones?channels=" + channel,
                        file.getBytes(UTF_8),
                        "Content-Type",
                        "application/geo+json")
                .expect(201);
    }
}
