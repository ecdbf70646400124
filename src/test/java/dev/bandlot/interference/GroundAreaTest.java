package dev.bandlot.interference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Position.Geographic;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against plane geometry, and GeographicLib's areas of geodesic polygons. */
class GroundAreaTest {
    private static double geodesicSquareKm(Stream<Geographic> corners) {
        var polygon = new PolygonArea(Geodesic.WGS84, false);
        corners.forEach(corner -> polygon.AddPoint(corner.lat(), corner.lon()));
        return Math.abs(polygon.Compute(false, true).area) / 1e6;
    }

    private static Site serving(List<Double> radii, Position... positions) {
        return Site.of(
                "",
                Stream.of(positions)
                        .map(each -> Transmitter.of(each, radii, List.of(99_000.0)))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"55.9, -3.2", "-16.5, 179.999", "89.99, 40"})
    void contoursAndDisksCountOnceWhereTheyOverlap(double lat, double lon) {
        var here = new Geographic(lat, lon);
        Geographic near = Drawn.from(here, 70, 5000);
        List<Double> radii = new Random(1).doubles(72, 2000, 30_000).boxed().toList();
        double star = geodesicSquareKm(IntStream.range(0, 72).mapToObj(i -> Drawn.from(here, 5 * i, radii.get(i))));
        // Two circles, each through the other's centre.
        double pair = 25 * (4 * Math.PI / 3 + Math.sqrt(3) / 2);

        assertThat(GroundArea.squareKm(serving(radii, here))).isCloseTo(star, withinPercentage(1e-3));
        assertThat(GroundArea.squareKm(serving(radii, here, here))).isCloseTo(star, withinPercentage(0.1));
        assertThat(GroundArea.squareKm(Site.transmitter("", here, 5000)))
                .isCloseTo(25 * Math.PI, withinPercentage(1e-4));
        assertThat(GroundArea.squareKm(serving(List.of(5000.0), here, near))).isCloseTo(pair, withinPercentage(0.1));
        assertThat(GroundArea.squareKm(Site.covering("", new Area.MultiPoint(List.of(here, near)), 5000.0)))
                .isCloseTo(pair, withinPercentage(0.1));
    }

    @Test
    void onAPlane() {
        List<Double> diamond = List.of(1000.0, 1000.0, 1000.0, 1000.0);
        var origin = new Position.Planar(0, 0);

        assertThat(GroundArea.squareKm(serving(diamond, origin))).isEqualTo(2);
        assertThat(GroundArea.squareKm(serving(diamond, origin, new Position.Planar(1000, 0))))
                .isCloseTo(3.5, withinPercentage(1e-6));
        assertThat(GroundArea.squareKm(serving(List.of(0.0, 900.0, 0.0), origin, origin)))
                .isZero();
        assertThat(GroundArea.squareKm(Site.named(""))).isZero();
    }

    @Test
    void polygonsHaveEdgesThatAreStraightOnTheMap() {
        Area slanted = Drawn.area("Polygon", "[[[170, 10], [-150, 20], [175, 70], [170, 10]]]");
        double sampled = geodesicSquareKm(Drawn.edges(slanted).stream()
                .flatMap(edge -> IntStream.range(0, 2000).mapToObj(i -> Drawn.along(edge, i / 2000.0))));
        Area world = Drawn.area("Polygon", "[[[-180, -90], [180, -90], [180, 90], [-180, 90], [-180, -90]]]");

        assertThat(GroundArea.squareKm(slanted)).isCloseTo(sampled, withinPercentage(1e-4));
        assertThat(GroundArea.squareKm(world)).isCloseTo(Geodesic.WGS84.EllipsoidArea() / 1e6, withinPercentage(1e-4));
        assertThat(GroundArea.squareKm(Site.covering("", world, 10.0)))
                .isCloseTo(Geodesic.WGS84.EllipsoidArea() / 1e6, withinPercentage(0.1));
    }

    @Test
    void holesAreLeftOutAndOverlappingPiecesCountOnce() {
        String outer = "[[0, 0], [2, 0], [2, 1], [0, 1], [0, 0]]";
        String inner = "[[0.5, 0.2], [1, 0.2], [1, 0.8], [0.5, 0.8], [0.5, 0.2]]";
        double whole = GroundArea.squareKm(Drawn.area("Polygon", "[" + outer + "]"));

        assertThat(GroundArea.squareKm(Drawn.area("Polygon", "[" + outer + ", " + inner + "]")))
                .isCloseTo(0.85 * whole, withinPercentage(0.01));
        assertThat(GroundArea.squareKm(Drawn.area("MultiPolygon", "[[" + outer + "], [" + inner + "]]")))
                .isCloseTo(whole, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"55.9, -3.2, 6", "-16.5, 179.999, 6", "40, 100, 20000"})
    void aWidenedConvexShapeKeepsToSteinersFormula(double lat, double lon, int corners) {
        var ring = new ArrayList<Geographic>();
        for (int i = 0; i <= corners; i++) {
            ring.add(Drawn.from(new Geographic(lat, lon), 360.0 * (i % corners) / corners, 10_000));
        }
        double area = 50 * corners * Math.sin(2 * Math.PI / corners);
        double perimeter = 20 * corners * Math.sin(Math.PI / corners);

        assertThat(GroundArea.squareKm(Site.covering("", new Area.Polygon(List.of(ring)), 3000.0)))
                .isCloseTo(area + 3 * perimeter + 9 * Math.PI, withinPercentage(0.1));
    }
}
