package dev.bandlot.interference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Position.Geographic;
import dev.bandlot.auction.Position.Planar;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.geometry.AzimuthalPlane;
import dev.bandlot.interference.geometry.Contour;
import dev.bandlot.mechanism.RandomAuctions;
import dev.bandlot.mechanism.SmallContours;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContoursTest {
    private static final Rules RULES =
            new Rules(List.of(1), new Contours(), BundleRules.UNRESTRICTED, 0, Mechanism.DEFAULT);
    private static final String PLACES = """
            55.9, -3.2
            0, 0
            -16.5, 179.99
            78.2, -179.9
            89.98, 40
            -90, 0
            """;

    /** A contour as points along its geodesic edges, which shares no code with the product. */
    private record Sampled(Geographic centre, List<Double> radii, double scale, List<Geographic> points) {
        private static final int SAMPLES = 600;

        static Sampled of(Position position, List<Double> radii, double scale) {
            var centre = (Geographic) position;
            int corners = radii.size() == 1 ? SAMPLES : radii.size();
            var points = new ArrayList<>(List.of(centre));
            for (int i = 0; i < corners; i++) {
                Geographic from = Drawn.from(centre, 360.0 * i / corners, scale * radii.get(i % radii.size()));
                Geographic to =
                        Drawn.from(centre, 360.0 * (i + 1) / corners, scale * radii.get((i + 1) % radii.size()));
                var edge = Geodesic.WGS84.InverseLine(from.lat(), from.lon(), to.lat(), to.lon());
                for (int step = 0; step < SAMPLES / corners; step++) {
                    var point = edge.Position(edge.Distance() * step / (SAMPLES / corners));
                    points.add(new Geographic(point.lat2, point.lon2));
                }
            }
            return new Sampled(centre, radii, scale, points);
        }

        /** By the polar equation of the line between two corners. */
        boolean holds(Geographic point) {
            var path = Geodesic.WGS84.Inverse(centre.lat(), centre.lon(), point.lat(), point.lon());
            if (radii.size() == 1) {
                return path.s12 <= scale * radii.get(0);
            }
            double step = 2 * Math.PI / radii.size();
            double bearing = Math.toRadians((path.azi1 + 360) % 360);
            double past = bearing % step;
            double before = radii.get((int) (bearing / step) % radii.size());
            double after = radii.get(((int) (bearing / step) + 1) % radii.size());
            return path.s12 * (before * Math.sin(past) + after * Math.sin(step - past))
                    <= scale * before * after * Math.sin(step);
        }

        boolean meets(Sampled other) {
            return points.stream().anyMatch(other::holds)
                    || other.points.stream().anyMatch(this::holds);
        }
    }

    private static Site mast(String id, Position position, List<Double> service, List<Double> interference) {
        return Site.of(id, List.of(Transmitter.of(position, service, interference)));
    }

    private static Set<String> conflicts(List<Site> sites) {
        var pairs = new TreeSet<String>();
        SiteMap.of(RULES, sites, List.of()).forEachConflict((one, other) -> pairs.add(one + " " + other));
        return pairs;
    }

    private static boolean conflict(Site one, Site other) {
        boolean found = !conflicts(List.of(one.withId("a"), other.withId("b"))).isEmpty();
        assertThat(conflicts(List.of(one.withId("b"), other.withId("a")))).hasSize(found ? 1 : 0);
        return found;
    }

    private static List<Double> radii(double longest, Random random) {
        int count = List.of(1, 3, 4, 7, 12, 72).get(random.nextInt(6));
        return random.doubles(count, 0.3 * longest, longest).boxed().toList();
    }

    @ParameterizedTest
    @CsvSource(textBlock = PLACES)
    void conflictsAgreeWithDenseSampling(double lat, double lon) {
        Random random = RandomAuctions.random("sampling", lat);
        int[] judged = new int[2];
        for (int trial = 0; trial < 40; trial++) {
            double size = 30_000 / Math.pow(50, random.nextDouble());
            double otherSize = size / (1 + 9 * random.nextDouble() * random.nextInt(2));
            var here = new Geographic(lat, lon);
            Geographic there =
                    Drawn.from(here, 360 * random.nextDouble(), (size + otherSize) * (0.3 + 0.6 * random.nextDouble()));
            List<Double> service = radii(size, random);
            List<Double> interference = radii(otherSize, random);

            boolean found =
                    conflict(mast("", here, service, List.of(0.0)), mast("", there, List.of(0.0), interference));

            // Contours that meet still do when a little larger, and those apart still are when a little smaller.
            double scale = found ? 1.01 : 0.9999;
            assertThat(Sampled.of(here, service, scale).meets(Sampled.of(there, interference, scale)))
                    .as("trial %d", trial)
                    .isEqualTo(found);
            judged[found ? 1 : 0]++;
        }
        assertThat(IntStream.of(judged)).allMatch(count -> count >= 8);
    }

    @ParameterizedTest
    @CsvSource(textBlock = PLACES)
    void aCornerLiesAtItsGeodesicRadiusToTwoCentimetres(double lat, double lon) {
        var centre = new Geographic(lat, lon);
        for (double radius : new double[] {30, 40_000, 119_000, 121_000, 1_000_000}) {
            for (int corner = 0; corner < 7; corner++) {
                var star = new ArrayList<>(Collections.nCopies(7, radius / 3));
                star.set(corner, radius);
                for (double beyond : new double[] {-0.02, 0.02}) {
                    Geographic tip = Drawn.from(centre, 360.0 * corner / 7, radius + beyond);
                    Geographic far = Drawn.from(centre, 360.0 * corner / 7, radius + beyond + 50_000);
                    List<Double> speck = List.of(0.002, 0.002, 0.002);
                    for (Site probe : List.of(
                            mast("", tip, speck, List.of(0.0)),
                            mast("", tip, List.of(0.0), speck),
                            mast("", far, List.of(50_000.0), List.of(0.0)))) {
                        assertThat(conflict(mast("", centre, star, star), probe))
                                .as("%s m at corner %d", radius, corner)
                                .isEqualTo(beyond < 0);
                    }
                }
            }
        }
    }

    @Test
    void onlyAnInterferenceContourOnAServiceContourIsAConflict() {
        Site west = mast("", new Planar(0, 0), List.of(100.0), List.of(30.0));

        assertThat(conflict(west, mast("", new Planar(131, 0), List.of(100.0), List.of(30.0))))
                .isFalse();
        assertThat(conflict(west, mast("", new Planar(130, 0), List.of(1.0), List.of(30.0))))
                .isTrue();
        assertThat(conflict(
                        mast("", new Planar(0, 0), List.of(1.0), List.of(90.0)),
                        mast("", new Planar(100, 0), List.of(1.0), List.of(90.0))))
                .isFalse();
    }

    @Test
    void touchingHoldingSpikesAndPointsAllCount() {
        List<Double> diamond = List.of(100.0, 100.0, 100.0, 100.0);
        List<Double> eastward = List.of(0.0, 500.0, 0.0, 0.0);
        List<Double> northward = List.of(500.0, 0.0, 0.0, 0.0);
        List<Double> point = List.of(0.0, 0.0, 0.0);
        var origin = new Planar(0, 0);

        assertThat(conflict(both(origin, diamond), both(new Planar(200, 0), diamond)))
                .isTrue();
        assertThat(conflict(both(origin, diamond), both(new Planar(100, 100), diamond)))
                .isTrue();
        assertThat(conflict(both(origin, diamond), both(new Planar(100.01, 100), diamond)))
                .isFalse();
        assertThat(conflict(both(origin, List.of(9000.0, 10.0, 10.0, 9000.0)), both(new Planar(-2000, 2000), diamond)))
                .isTrue();
        assertThat(conflict(both(origin, eastward), both(new Planar(300, -300), northward)))
                .isTrue();
        assertThat(conflict(both(origin, eastward), both(new Planar(300, 1), northward)))
                .isFalse();
        assertThat(conflict(both(origin, eastward), both(new Planar(501, 0), eastward)))
                .isFalse();
        assertThat(conflict(both(origin, eastward), both(new Planar(250, 0), point)))
                .isTrue();
        assertThat(conflict(both(origin, point), both(origin, List.of(0.0)))).isTrue();
    }

    private static Site both(Position position, List<Double> radii) {
        return mast("", position, radii, radii);
    }

    @ParameterizedTest
    @CsvSource(textBlock = PLACES)
    void theIndexFindsWhatComparingEachPairOfTransmittersFinds(double lat, double lon) {
        Random random = RandomAuctions.random("index", lat);
        List<Site> sites = IntStream.range(10, 50)
                .mapToObj(i -> Site.of(
                        "s" + i,
                        Stream.generate(() -> Transmitter.of(
                                        Drawn.from(
                                                new Geographic(lat, lon),
                                                360 * random.nextDouble(),
                                                60_000 * random.nextDouble()),
                                        radii(random.nextInt(8) == 0 ? 25_000 : 500 + random.nextInt(2000), random),
                                        radii(random.nextInt(8) == 0 ? 25_000 : 500, random)))
                                .limit(1 + random.nextInt(3))
                                .toList()))
                .toList();
        var expected = new TreeSet<String>();
        for (Site one : sites) {
            for (Site other : sites.subList(sites.indexOf(one) + 1, sites.size())) {
                if (one.transmitters().stream()
                        .anyMatch(first -> other.transmitters().stream()
                                .anyMatch(second -> harms(first, second) || harms(second, first)))) {
                    expected.add(one.id() + " " + other.id());
                }
            }
        }

        assertThat(conflicts(sites)).isEqualTo(expected).hasSizeBetween(30, 600);
        assertThat(SiteMap.countConflicts(RULES, sites, (one, other) -> true)).isEqualTo(expected.size());
        assertThat(SiteMap.boundConflicts(RULES, sites)).isGreaterThanOrEqualTo(expected.size());
    }

    private static boolean harms(Transmitter source, Transmitter victim) {
        return new Contour(new AzimuthalPlane(victim.position()), victim.serviceMeters(), 1)
                .meets(new Contour(new AzimuthalPlane(source.position()), source.interferenceMeters(), 1));
    }

    @ParameterizedTest
    @CsvSource(textBlock = PLACES)
    void aSitesReachIsItsInterferenceContour(double lat, double lon) {
        var centre = new Geographic(lat, lon);
        List<Double> sector = List.of(9000.0, 20_000.0, 9000.0, 0.0, 0.0, 3000.0);
        Reach reach = Reach.of(mast("", centre, List.of(90_000.0), sector));
        Sampled inner = Sampled.of(centre, sector, 0.99);
        Sampled outer = Sampled.of(centre, sector, 1.01);
        Random random = RandomAuctions.random("reach", lat);

        for (int i = 0; i < 300; i++) {
            // Within some metres of a pole, the map cannot follow an edge.
            Geographic point = Drawn.from(centre, 120 * random.nextDouble(), 50 + 20_000 * random.nextDouble());
            boolean met = reach.meets(Reach.of(Site.transmitter("", point, 0)));
            assertThat((met ? outer : inner).holds(point)).as("%s", point).isEqualTo(met);
        }
        assertThat(reach.meets(Reach.of(Site.transmitter("", Drawn.from(centre, 210, 500), 100))))
                .isFalse();
    }

    /** Far more pairs than sampling has time for, with corners that reach the centre. */
    @Test
    void onAPlaneJaggedPolygonsAgreeWithJts() {
        Random random = RandomAuctions.random("jagged");
        int met = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            Transmitter source = jagged(random);
            Transmitter victim = jagged(random);
            boolean expected = SmallContours.harms(Site.of("", List.of(source)), Site.of("", List.of(victim)), 1);
            assertThat(harms(source, victim)).as("%s and %s", source, victim).isEqualTo(expected);
            met += expected ? 1 : 0;
        }
        assertThat(met).isBetween(3000, 17_000);
    }

    private static Transmitter jagged(Random random) {
        double longest = 100 + 900 * random.nextDouble();
        List<Double> radii = random.doubles(3 + random.nextInt(random.nextBoolean() ? 4 : 40), -0.2 * longest, longest)
                .mapToObj(radius -> Math.max(0, radius))
                .toList();
        return Transmitter.of(new Planar(1000 * random.nextDouble(), 1000 * random.nextDouble()), radii, radii);
    }

    @Test
    void aTransmitterWithoutContoursMeetsNothing() {
        var place = new Geographic(50, 8);
        Site waiting = Site.of(
                "a", List.of(Transmitter.of(place, List.of(1.0), List.of(1.0)).withContours(null, null)));

        assertThat(conflict(waiting, both(place, List.of(500.0)))).isFalse();
        assertThat(SiteMap.boundConflicts(RULES, List.of(waiting))).isZero();
        assertThat(Reach.of(waiting).radiusMeters()).isZero();
        assertThat(GroundArea.squareKm(waiting)).isZero();
    }

    @Test
    void aMarketPastTheLimitOfConflictsIsRefused() {
        List<Site> crowd = IntStream.range(0, 4000)
                .mapToObj(i -> both(new Planar(i, 0), List.of(9000.0)).withId("s" + i))
                .toList();

        assertThatThrownBy(() -> SiteMap.requireWithinLimits(RULES, crowd))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("more than 5000000 pairs of sites conflict");
    }

    @Test
    void soIsOneNetworkWhoseSitesAllMeet() {
        List<Site> crowd = IntStream.range(0, 6400)
                .mapToObj(i -> Site.named("s" + i).withBroker("b").withNetwork("n"))
                .toList();

        assertThatThrownBy(() -> SiteMap.requireWithinLimits(RULES.withInterference(new Complete()), crowd))
                .hasMessageContaining("more than 20000000 pairs of sites meet within the network of site 's0'");
    }
}
