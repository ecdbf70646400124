package dev.bandlot.interference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.mechanism.Clearing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ModelInputTest {

    private static final Position HERE = new Position.Planar(0, 0);
    private static final Sinr FIXED = new Sinr(3.5, 6, -95, 40.0, Sinr.Power.FIXED, null, null, null);

    private static Auction auction(Interference model, Site... sites) {
        return new Auction(
                "seed",
                new Rules(List.of(1, 2), model, BundleRules.UNRESTRICTED, 0, Mechanism.DEFAULT),
                List.of(sites),
                List.of(new Bid.ByCount("a", List.of(5L))),
                List.of());
    }

    private static WeightedGraph weight(String to, double weight) {
        return new WeightedGraph(List.of(new WeightedGraph.Weight("a", to, weight, null)));
    }

    static Stream<Arguments> badInput() {
        Site a = Site.named("a");
        Site link = Site.link("a", HERE, new Position.Planar(30, 0), null);
        return Stream.of(
                Arguments.of(
                        auction(new Disk(), a), "sites[0].position: site 'a' needs this field under the disk model"),
                Arguments.of(auction(FIXED, link), "sites[0].powerDbm"),
                Arguments.of(auction(new Distance2Matching(), link), "sites[0].senderRangeMeters"),
                Arguments.of(
                        auction(new Protocol(0.5), Site.link("a", HERE, HERE, null)),
                        "sites[0].receiver: link 'a' has zero length"),
                Arguments.of(auction(new Protocol(-1), link), "interference.delta"),
                Arguments.of(auction(weight("b", -0.1), a), "interference.weights[0].weight"),
                Arguments.of(auction(weight("b", Double.NaN), a), "interference.weights[0].weight"),
                Arguments.of(auction(weight("b", 0.1), a), "interference.weights[0].to: unknown site 'b'"),
                Arguments.of(
                        auction(new Graph(List.of(new Graph.Conflict(List.of("a", "z"), null))), a),
                        "interference.conflicts[0].sites: unknown site 'z'"),
                Arguments.of(
                        auction(new Graph(List.of(new Graph.Conflict(List.of("a", "z"), List.of(1, 9)))), a),
                        "interference.conflicts[0].channels: unknown channel 9"),
                Arguments.of(
                        auction(new Sinr(null, 6, -95, null, Sinr.Power.CONTROL, null, null, List.of()), a),
                        "link 'a' needs a path loss from itself"),
                Arguments.of(
                        auction(new PerChannel(List.of(new PerChannel.Group(List.of(1), new Complete()))), a),
                        "no group holds the channels [2]"),
                Arguments.of(auction(new AdjacentChannel(new Complete(), FIXED), a), "interference.adjacentChannel"),
                Arguments.of(
                        auction(
                                new Distance2Civilized(List.of(), 10, 5),
                                Site.transmitter("a", HERE, 1),
                                Site.transmitter("b", HERE, 1)),
                        "sites 'a' and 'b' lie closer"),
                Arguments.of(
                        auction(
                                new Distance2Civilized(List.of(List.of("a", "b"), List.of("b", "c")), 10, 5),
                                Site.transmitter("a", HERE, 1),
                                Site.transmitter("b", HERE, 1),
                                Site.named("c")),
                        "sites 'a' and 'b' lie closer"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badInput")
    void isRefusedByPlaceAndCause(Auction auction, String expected) {
        assertThatThrownBy(() -> Clearing.clear(auction))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void aLinkTooWeakForTheNoiseIsToldSoAtRegistrationAndNeverWinsInAFile() {
        Auction auction = auction(FIXED, Site.link("a", HERE, new Position.Planar(1000, 0), 20.0));
        var problems = new Problems();
        new Validator(auction.rules()).checkSites(auction.sites(), problems);

        assertThatThrownBy(problems::throwIfAny)
                .hasMessageContaining("link 'a' is too weak")
                .hasMessageContaining("36.00 dB short");
        assertThat(Clearing.clear(auction).upperBound()).isZero();
        assertThat(Clearing.clear(auction).awards()).isEmpty();
    }

    @Test
    void aLoneLinkGetsTheLeastPowerAndTheMargin() {
        var model = new Sinr(3.0, 6, -95, 40.0, Sinr.Power.CONTROL, null, null, null);

        assertThat(Clearing.clear(auction(model, Site.link("a", HERE, new Position.Planar(100, 0), null)))
                        .awards()
                        .get(0)
                        .powersDbm()
                        .get(0))
                .isCloseTo(-95 + 6 + 40 + 60 + PowerControl.MARGIN_DB, within(1e-9));
    }
}
