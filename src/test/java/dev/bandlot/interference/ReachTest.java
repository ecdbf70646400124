package dev.bandlot.interference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Position.Geographic;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReachTest {
    private static final String PLACES = """
            47, 8, 300
            0, 180, 20000
            -62, -179.9, 400000
            89.99, 30, 2000
            -88, 100, 300000
            10, 60, 700000
            """;

    private static Rules rules(Model model) {
        return new Rules(List.of(1), model, BundleRules.UNRESTRICTED, 0, Mechanism.DEFAULT);
    }

    private static boolean conflict(Model model, Site one, Site other) {
        return !SiteMap.of(rules(model), List.of(one.withId("a"), other.withId("b")), List.of())
                .neighbours("a")
                .isEmpty();
    }

    private static Site site(Area area, double range) {
        return Site.covering("s", area, range);
    }

    private static Site mast(double lon, double lat, double range) {
        return Site.transmitter("m", new Geographic(lat, lon), range);
    }

    /** All of it within the radius of the centre, apart from its edges' bulge. */
    private static Area any(Geographic centre, double radius, Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> new Area.MultiPoint(Drawn.star(centre, radius, 1 + random.nextInt(9), random));
            case 1 ->
                new Area.MultiPolygon(Stream.of(0, 180)
                        .map(side -> Drawn.star(Drawn.from(centre, side, radius / 2), radius / 2, 4, random))
                        .map(ring -> new Area.Polygon(List.of(ring)))
                        .toList());
            default -> new Area.Polygon(List.of(Drawn.star(centre, radius, 3 + random.nextInt(6), random)));
        };
    }

    private static void assertMeetAtTheSampledGap(Area one, Area other, Random random) {
        double gap = Drawn.gap(one, other);
        double share = random.nextDouble();
        double tooShort = gap - 0.01 - 1e-6 * gap;

        assertThat(Reach.of(site(one, 0)).metersTo(Reach.of(site(other, 0)))).isCloseTo(gap, within(gap - tooShort));
        assertThat(conflict(new Disk(), site(one, share * gap + 1e-6), site(other, (1 - share) * gap)))
                .as("%s and %s at %s m", one, other, gap)
                .isTrue();
        assertThat(conflict(new Disk(), site(one, share * tooShort), site(other, (1 - share) * tooShort)))
                .as("%s and %s short of %s m", one, other, gap)
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(textBlock = PLACES)
    void shapesSideBySideMeetAtTheGapThatSamplingFinds(double lat, double lon, double radius) {
        Random random = new Random(1);
        for (int i = 0; i < 5; i++) {
            Geographic centre = new Geographic(lat, lon);
            Geographic beside = Drawn.from(centre, 360 * random.nextDouble(), 3 * radius);

            assertMeetAtTheSampledGap(any(centre, radius, random), any(beside, radius, random), random);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = PLACES)
    void aShapeInAHoleKeepsItsDistanceAndOneOnTheGroundDoesNot(double lat, double lon, double radius) {
        Random random = new Random(2);
        Geographic centre = new Geographic(lat, lon);
        List<Geographic> outer = Drawn.star(centre, 3 * radius, 9, random);
        Area holed = new Area.Polygon(List.of(outer, Drawn.star(centre, radius, 9, random)));
        Area inner = any(centre, radius / 4, random);
        Area onTheGround = any(Drawn.from(centre, 77, 1.5 * radius), radius / 10, random);
        Problems problems = new Problems();
        new Disk().checkSite(site(holed, 0), problems);

        assertThat(problems.count()).isZero();
        assertMeetAtTheSampledGap(holed, inner, random);
        assertThat(conflict(new Disk(), site(new Area.Polygon(List.of(outer)), 0), site(inner, 0)))
                .isTrue();
        assertThat(conflict(new Disk(), site(onTheGround, 0), site(holed, 0))).isTrue();
    }

    @ParameterizedTest
    @CsvSource(textBlock = PLACES)
    void theIndexFindsWhatAllPairsFindAmongAreasAndDisks(double lat, double lon, double radius) {
        Random random = new Random(3);
        var sites = new ArrayList<Site>();
        for (int i = 0; i < 60; i++) {
            Geographic centre =
                    Drawn.from(new Geographic(lat, lon), 360 * random.nextDouble(), 3 * radius * random.nextDouble());
            double range = radius / 5 * random.nextDouble();
            Area area = i == 1
                    ? new Area.MultiPoint(Drawn.star(centre, 2 * radius, 90, random))
                    : any(centre, radius / 3, random);
            sites.add(i % 3 == 0 ? Site.transmitter("s" + i, centre, range) : Site.covering("s" + i, area, range));
        }
        SiteMap map = SiteMap.of(rules(new Disk(1.5)), sites, List.of());

        for (Site site : sites) {
            assertThat(map.neighbours(site.id()))
                    .containsExactlyInAnyOrderElementsOf(sites.stream()
                            .filter(other ->
                                    other != site && Reach.of(site, 1.5).meets(Reach.of(other, 1.5)))
                            .map(Site::id)
                            .toList());
        }
    }

    @Test
    void mastsKeepTheirOwnRangesExactlyAsDisksDo() {
        Random random = new Random(4);
        Geographic centre = new Geographic(52, 179.99);
        List<Geographic> masts = Drawn.star(centre, 5000, 200, random);
        List<Double> ranges =
                masts.stream().map(mast -> 900 * random.nextDouble()).toList();
        Site network = Site.named("n").withArea(new Area.MultiPoint(masts), ranges);
        double gap = IntStream.range(0, masts.size())
                .mapToDouble(i -> Drawn.meters(centre, masts.get(i)) - ranges.get(i))
                .min()
                .orElseThrow();

        assertThat(conflict(new Disk(), network, mast(179.99, 52, gap + 1e-4))).isTrue();
        assertThat(conflict(new Disk(), network, mast(179.99, 52, gap - 1e-4))).isFalse();
    }

    @Test
    void aFieldThatHoldsOneMastOfManyConflicts() {
        var masts = new Area.MultiPoint(Drawn.star(new Geographic(0, 0), 900_000, 100, new Random(5)));
        var field = new Area.Polygon(List.of(Drawn.star(masts.points().get(40), 500, 5, new Random(5))));

        assertThat(conflict(new Disk(), site(masts, 0), site(field, 0))).isTrue();
    }

    /** The geodesic between this border's ends runs 170 km north of its middle. A degree there is 111,210 m. */
    @Test
    void aLongEdgeFollowsItsParallelAndTheFactorScalesOnlyTheRange() {
        Area south = Drawn.area("Polygon", "[[[-123,40],[-95,40],[-95,49],[-123,49],[-123,40]]]");
        Area north = Drawn.area("Polygon", "[[[-120,49.01],[-90,49.01],[-90,55],[-120,55],[-120,49.01]]]");

        assertThat(conflict(new Disk(), site(south, 1112.0), site(north, 0))).isFalse();
        assertThat(conflict(new Disk(), site(south, 1112.2), site(north, 0))).isTrue();
        assertThat(conflict(new Disk(2.0), site(south, 556.0), mast(-109, 49.01, 0)))
                .isFalse();
        assertThat(conflict(new Disk(2.0), site(south, 556.1), mast(-109, 49.01, 0)))
                .isTrue();
        assertThat(conflict(new Disk(0.0), site(south, 9), mast(-109, 48.99, 9)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[[[179,60],[-179,60],[-179,61],[179,61],[179,60]]]]",
                "[[[[179,60],[181,60],[181,61],[179,61],[179,60]]]]",
                "[[[[179,60],[180,60],[-180,60],[-179,60],[-179,61],[-180,61],[180,61],[179,61],[179,60]]]]",
                "[[[[179,60],[180,60],[180,61],[179,61],[179,60]]], [[[-180,60],[-179,60],[-179,61],[-180,61],[-180,60]]]]"
            })
    void everyWayToCrossTheAntimeridianMeansTheSameGround(String coordinates) {
        Area area = Drawn.area("MultiPolygon", coordinates);

        assertThat(conflict(new Disk(), site(area, 0), mast(-179.5, 60.5, 0))).isTrue();
        assertThat(conflict(new Disk(), site(area, 0), mast(0, 60.5, 1_000_000)))
                .isFalse();
        assertThat(FlatMap.drawn(area).runs())
                .hasSize(2)
                .allSatisfy(ring ->
                        assertThat(ring).allMatch(corner -> Math.abs(Math.abs(corner.lon()) - 179.5) == 0.5))
                .allSatisfy(ring -> assertThat(ring)
                        .allMatch(corner -> corner.lon() * ring.get(0).lon() > 0));
        assertThat(Region.of(area).holds(Reach.of(mast(180, 60.5, 54_000)))).isTrue();
        assertThat(Region.of(area).holds(Reach.of(mast(180, 60.5, 55_000)))).isFalse();
    }

    /** Ten degrees from the pole are 1,116,826 m. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[[-180,-80],[180,-80],[180,-90],[-180,-90],[-180,-80]]]",
                "[[[-180,-80],[-60,-80],[60,-80],[180,-80],[180,-90],[-180,-90],[-180,-80]]]",
                "[[[-180,-80],[-60,-80],[60,-80],[180,-80],[-180,-80]]]",
                "[[[10,-80],[-110,-80],[130,-80],[10,-80]]]"
            })
    void everyWayToGoRoundAPoleMeansItsCap(String coordinates) {
        Area cap = Drawn.area("Polygon", coordinates);

        for (double lon : new double[] {-180, -100, 10, 179}) {
            assertThat(conflict(new Disk(), site(cap, 0), mast(lon, -85, 0))).isTrue();
            assertThat(conflict(new Disk(), site(cap, 0), mast(lon, -79, 111_000)))
                    .isFalse();
            assertThat(conflict(new Disk(), site(FlatMap.drawn(cap), 0), mast(lon, -85, 0)))
                    .isTrue();
            assertThat(Region.of(cap).holds(Reach.of(mast(lon, -89, 1_000_000))))
                    .isTrue();
            assertThat(Region.of(cap).holds(Reach.of(mast(lon, -88.9, 1_000_000))))
                    .isFalse();
        }
        assertThat(Reach.of(site(cap, 0)).radiusMeters()).isCloseTo(1_116_826, within(2.0));
    }

    @Test
    void aSliverOfASimplifiedMapIsNoFault() {
        Area area = Drawn.area("Polygon", "[[[0,0],[1,0],[1,1],[0.01,1],[0,1.05],[0.01,1.05],[0,1],[0,0]]]");
        Problems problems = new Problems();
        new Disk().checkSite(site(area, 0), problems);

        assertThat(problems.count()).isZero();
        assertThat(conflict(new Disk(), site(area, 0), mast(0.005, 1.04, 0))).isTrue();
    }

    @Test
    void aLinkReachesAlongItsGeodesic() {
        Site link = Site.link("l", new Geographic(60, 170), new Geographic(60, -170), null);
        var line = Geodesic.WGS84.InverseLine(60, 170, 60, -170);
        var under = line.Position(0.37 * line.Distance());

        assertThat(Reach.of(link).meets(Reach.of(mast(under.lon2, under.lat2, 0.1))))
                .isTrue();
        assertThat(Reach.of(link).meets(Reach.of(mast(180, 60, 40_000)))).isFalse();
        assertThat(Reach.of(link).radiusMeters()).isCloseTo(line.Distance() / 2, within(0.5));
        assertThat(Reach.of(Site.transmitter("x", new Position.Planar(0, 0), 5)).isOnEarth())
                .isFalse();
    }

    /** Three masts reach exactly to a circle from sides that no half of it holds, and the rest stay inside. */
    @ParameterizedTest
    @CsvSource(textBlock = PLACES)
    void theSmallestCircleRoundMastsIsTheOneThatTheyWereDrawnIn(double lat, double lon, double radius) {
        Random random = new Random(6);
        for (int round = 0; round < 40; round++) {
            int touching = 2 + round % 2;
            double start = 360 * random.nextDouble();
            var masts = new ArrayList<Geographic>();
            var ranges = new ArrayList<Double>();
            for (int i = 0; i < 12; i++) {
                double range = round % 4 < 2 ? radius / 4 : radius * random.nextDouble();
                double out = (radius - range) * (i < touching ? 1 : random.nextDouble());
                masts.add(Drawn.from(
                        new Geographic(lat, lon), start + 360.0 * i / touching + (i < touching ? 0 : 31 * i), out));
                ranges.add(range);
            }

            assertThat(Reach.of(Site.named("n").withArea(new Area.MultiPoint(masts), ranges))
                            .radiusMeters())
                    .isCloseTo(radius, within(0.01 + 1e-6 * radius));
        }
    }

    /** A degree of the equator is 111,319.49 m. */
    @Test
    void theSmallestCircleCountsTheRangeAndIsAMastsOwn() {
        Area strip = Drawn.area("Polygon", "[[[179.5,0],[180,-0.1],[-179.5,0],[180,0.1],[179.5,0]]]");
        Area world = Drawn.area("Polygon", "[[[-180,-90],[180,-90],[180,90],[-180,90],[-180,-90]]]");

        assertThat(Reach.of(site(strip, 100)).radiusMeters()).isCloseTo(55_759.745, within(0.06));
        assertThat(Reach.of(mast(8, 47, 250)).radiusMeters()).isEqualTo(250);
        assertThat(Reach.of(site(world, 0)).radiusMeters()).isGreaterThan(20_000_000);
    }

    @Test
    void aRegionHoldsOnlyWhatKeepsOffItsBorderAndItsHoles() {
        Area twoCounties = Drawn.area("MultiPolygon", """
                [[[[0,0],[1,0],[1,2],[0,2],[0,0]]],
                 [[[1,0],[4,0],[4,2],[1,2],[1,0]], [[2.9,0.9],[3.1,0.9],[3.1,1.1],[2.9,1.1],[2.9,0.9]]]]""");
        Region region = Region.of(twoCounties);
        Area roundTheHole = Drawn.area("Polygon", "[[[2.5,0.5],[3.5,0.5],[3.5,1.5],[2.5,1.5],[2.5,0.5]]]");

        assertThat(region.holds(Reach.of(mast(1, 1, 110_574)))).isTrue();
        assertThat(region.holds(Reach.of(mast(1, 1, 110_576)))).isFalse();
        assertThat(region.holds(Reach.of(mast(3, 1, 0)))).isFalse();
        assertThat(region.holds(Reach.of(mast(5, 1, 0)))).isFalse();
        assertThat(region.holds(Reach.of(site(twoCounties, 0)))).isTrue();
        assertThat(region.holds(Reach.of(site(twoCounties, 1)))).isFalse();
        assertThat(region.holds(Reach.of(site(roundTheHole, 0)))).isFalse();
        assertThat(region.holds(Reach.of(site(Drawn.area("MultiPoint", "[[1,1],[5,1]]"), 0))))
                .isFalse();
        assertThat(region.holds(Reach.of(Site.link("l", new Geographic(1, 2), new Geographic(1, 3.5), null))))
                .isFalse();
        assertThat(region.holds(Reach.of(Site.named("nowhere")))).isFalse();
        assertThatThrownBy(() -> Region.of(Drawn.area("Point", "[0,0]")))
                .hasMessage("type: must be Polygon or MultiPolygon");
    }
}
