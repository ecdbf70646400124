package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Distance2Civilized;
import dev.bandlot.interference.Distance2Disk;
import dev.bandlot.interference.Distance2Matching;
import dev.bandlot.interference.Geometry;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.Ieee80211;
import dev.bandlot.interference.Protocol;
import dev.bandlot.interference.Sinr;
import dev.bandlot.interference.WeightedGraph;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The computed ρ against the paper's numbers, and against its definition. */
class RhoTest {

    private static double rho(Auction auction) {
        return Clearing.clear(auction.withMechanism(RandomAuctions.PAPER)).tiles().stream()
                .mapToDouble(Outcome.Tile::rho)
                .max()
                .orElseThrow();
    }

    private static Auction silent(Interference model, List<Site> sites) {
        var rules = new Rules(List.of(1), model, BundleRules.UNRESTRICTED, 0, RandomAuctions.PAPER);
        return new Auction(
                "seed",
                rules,
                sites,
                sites.stream()
                        .<Bid>map(site -> new Bid.Xor(site.id(), List.of()))
                        .toList(),
                List.of());
    }

    private static List<Site> crowd(int count, double side, Object key) {
        Random random = RandomAuctions.random(key);
        return IntStream.range(0, count)
                .mapToObj(i -> ModelKind.site("s" + i, side, random))
                .toList();
    }

    @Test
    void onDisksItIsExactAndAtMostFive() {
        for (int seed = 0; seed < 20; seed++) {
            Auction auction = silent(new Disk(), crowd(14, 250, seed));
            var definitions = new Definitions(auction);
            List<Site> order = auction.sites().stream()
                    .sorted(Comparator.comparing(Site::rangeMeters).reversed().thenComparing(Site::id))
                    .toList();
            int expected = 1;
            for (int i = 0; i < order.size(); i++) {
                Site site = order.get(i);
                expected = Math.max(
                        expected,
                        independence(
                                order.subList(0, i).stream()
                                        .filter(other -> definitions.disturbs(new Disk(), site, other))
                                        .toList(),
                                definitions));
            }

            assertThat(rho(auction)).isEqualTo(expected);
        }
        assertThat(rho(silent(new Disk(), Town.uniform(400, 60).generate(1).sites())))
                .isBetween(3.0, 5.0);
    }

    @Test
    void aLongAreaComesBeforeTheSitesAlongItButCrossingRoadsPassFive() {
        var alongOneRoad = new ArrayList<>(List.of(road("z", 0, 0, 0.1, 0.001)));
        var grid = new ArrayList<Site>();
        for (int i = 0; i < 10; i++) {
            alongOneRoad.add(Site.transmitter("s" + i, new Position.Geographic(0, 0.01 * i), 100));
            grid.add(road("across" + i, 0, 0.01 * i, 0.1, 0.001));
            grid.add(road("up" + i, 0.01 * i, 0, 0.001, 0.1));
        }

        assertThat(rho(silent(new Disk(), alongOneRoad))).isEqualTo(1);
        assertThat(rho(silent(new Disk(), grid))).isEqualTo(10);
    }

    private static Site road(String id, double west, double south, double width, double height) {
        List<Position.Geographic> ring = IntStream.of(0, 1, 3, 2, 0)
                .mapToObj(corner -> new Position.Geographic(south + corner / 2 * height, west + corner % 2 * width))
                .toList();
        return Site.covering(id, new Area.Polygon(List.of(ring)), null);
    }

    private static int independence(List<Site> sites, Definitions definitions) {
        if (sites.isEmpty()) {
            return 0;
        }
        List<Site> rest = sites.subList(1, sites.size());
        return Math.max(
                independence(rest, definitions),
                1
                        + independence(
                                rest.stream()
                                        .filter(other -> !definitions.disturbs(new Disk(), sites.get(0), other))
                                        .toList(),
                                definitions));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1, 3})
    void linksKeepToWansBounds(double delta) {
        List<Site> links = crowd(200, 700, delta);

        assertThat(rho(silent(new Protocol(delta), links)))
                .isBetween(2.0, Math.ceil(Math.PI / Math.asin(delta / (2 * (delta + 1)))) - 1);
        assertThat(rho(silent(new Ieee80211(delta), links))).isBetween(2.0, 23.0);
    }

    @Test
    void aCivilizedGraphKeepsToTheSquaredBound() {
        var sites = new ArrayList<Site>();
        var edges = new ArrayList<List<String>>();
        for (int i = 0; i < 100; i++) {
            sites.add(Site.transmitter("s" + i, new Position.Planar(10 * (i % 10), 10 * (i / 10)), 0));
            for (int j = 0; j < i; j++) {
                if (Geometry.distance(sites.get(i).position(), sites.get(j).position()) <= 15) {
                    edges.add(List.of("s" + i, "s" + j));
                }
            }
        }

        assertThat(rho(silent(new Distance2Civilized(edges, 15, 10), sites))).isBetween(2.0, Math.pow(4 * 1.5 + 2, 2));
    }

    /** The paper's proof counts 5 neighbours, 16 disks by its lemma, and 5 behind larger ones. */
    @Test
    void distanceTwoModelsStayBoundedAsTheyCrowd() {
        for (int count : new int[] {100, 300}) {
            assertThat(rho(silent(new Distance2Disk(), crowd(count, 1200, count))))
                    .isBetween(2.0, 26.0);
            assertThat(rho(silent(new Distance2Matching(), crowd(count, 600, count))))
                    .isBetween(2.0, 26.0);
        }
    }

    @Test
    void anOrdinaryAuctionHasRhoOneAndAlphaFollowsTheTable() {
        List<Site> sites = crowd(5, 100, "alpha");
        var weights = IntStream.range(1, 5)
                .mapToObj(i -> new WeightedGraph.Weight("s0", "s" + i, 0.1, null))
                .toList();
        var oneChannel = IntStream.range(1, 5)
                .mapToObj(i -> new WeightedGraph.Weight("s0", "s" + i, 0.1, 1))
                .toList();
        Map<Interference, Double> alphas = Map.of(
                new Complete(), 8 * 2.0,
                new Graph(List.of(new Graph.Conflict(List.of("s0", "s1"), List.of(1, 2)))), 8 * 4.0,
                new WeightedGraph(weights), 16 * 2.0 * 3,
                new WeightedGraph(oneChannel), 16 * 4.0 * 3);

        alphas.forEach((model, alpha) -> {
            var rules = new Rules(List.of(1, 2, 3, 4), model, BundleRules.UNRESTRICTED, 0, RandomAuctions.PAPER);
            assertThat(Clearing.clear(new Auction(
                                    "seed", rules, sites, silent(model, sites).bids(), List.of()))
                            .tiles())
                    .allSatisfy(tile ->
                            assertThat(List.of(tile.rho(), tile.alpha())).containsExactly(1.0, alpha));
        });
    }

    /** With the longer link's length in the numerator, each of these would weigh 1 on every shorter one. */
    @Test
    void nestedLinksOfGrowingLengthNeedOnlyASmallRhoUnderPowerControl() {
        var model = new Sinr(4.0, 0, -95, 0.0, Sinr.Power.CONTROL, null, null, null);
        List<Site> nested = IntStream.range(0, 9)
                .mapToObj(i -> Site.link(
                        "s" + i,
                        new Position.Planar(-Math.pow(10, i), 0),
                        new Position.Planar(Math.pow(10, i), 0),
                        null))
                .toList();

        assertThat(new Definitions(silent(model, nested))
                        .feasible(nested.stream().collect(Collectors.toMap(Site::id, site -> List.of(1)))))
                .isTrue();
        assertThat(rho(silent(model, nested)))
                .isLessThan(2)
                .isCloseTo(rho(silent(model, nested.subList(0, 5))), within(1e-3));
    }
}
