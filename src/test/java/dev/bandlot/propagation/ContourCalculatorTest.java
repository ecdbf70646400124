package dev.bandlot.propagation;

import static dev.bandlot.propagation.Masts.CBRS;
import static dev.bandlot.propagation.Masts.grid;
import static dev.bandlot.propagation.Masts.mast;
import static dev.bandlot.propagation.Masts.moved;
import static dev.bandlot.propagation.Masts.sector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.study.generator.Hills;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContourCalculatorTest {
    private static final Position.Geographic HERE = new Position.Geographic(46.5, 7.5);
    private static final Transmitter MAST = mast(HERE, 25, 47);
    private static final Propagation TOWN = CBRS.withBuiltUp(BuiltUp.EVERYWHERE);
    private static final Coverage OPEN = coverage(CBRS, MAST);
    private static final int NORTH = 0;
    private static final int EAST = 18;
    private static final int WEST = 54;

    @ParameterizedTest
    @CsvSource({
        "6, false, 9700, 6100", "25, false, 17550, 11550", "47, false, 23000, 15500",
        "6, true, 1950, 900", "25, true, 2750, 900", "47, true, 2750, 900"
    })
    void smoothGroundGivesCirclesOfTheKnownRadii(double height, boolean builtUp, double service, double interference) {
        Coverage coverage = coverage(builtUp ? TOWN : CBRS, mast(HERE, height, 47));

        assertThat(coverage.serviceMeters()).hasSize(1);
        assertThat(coverage.serviceMeters().get(0)).isCloseTo(service, withinPercentage(3));
        assertThat(coverage.interferenceMeters().get(0)).isCloseTo(interference, withinPercentage(3));
        assertThat(coverage.warnings()).isEmpty();
    }

    @Test
    void clutterIsThatOfTheRecommendationAndEndsAtNothing() {
        assertThat(new LinkBudget(Propagation.at(500)).clutterLoss(250)).isCloseTo(17.4, within(0.05));
        assertThat(new LinkBudget(CBRS).clutterLoss(5)).isZero();
    }

    @Test
    void anIndoorCellGetsAFinelySampledContour() {
        Coverage cell = coverage(TOWN, new Transmitter(null, HERE, null, null, 3.0, 20.0, true, null, null));

        // With 5 dBm outside the walls, free space and clutter reach 101 dB at 141.8 m, and 91 dB at 83.9 m.
        assertThat(cell.serviceMeters()).containsExactly(140.0);
        assertThat(cell.interferenceMeters()).containsExactly(82.0);
    }

    @Test
    void contoursStayBetweenOneMetreAndTheLongestRange() {
        assertThat(coverage(CBRS, mast(HERE, 0, -100)).serviceMeters()).containsExactly(1.0);
        assertThat(coverage(CBRS, mast(HERE, 0, 47))).isEqualTo(coverage(CBRS, mast(HERE, 1, 47)));
        assertThat(coverage(CBRS.withMaxRangeMeters(1234), MAST).interferenceMeters())
                .containsExactly(1234.0);
    }

    @Test
    void aSectorLosesPowerOffItsAzimuthDownToTwentyDecibels() {
        List<Double> radii = coverage(CBRS, sector(HERE, 25, 350, 60)).serviceMeters();

        assertThat(radii.get(70)).isEqualTo(OPEN.serviceMeters().get(0));
        assertThat(List.of(radii.get(4), radii.get(64)))
                .containsOnly(coverage(CBRS, mast(HERE, 25, 44)).serviceMeters().get(0));
        assertThat(radii.get(34))
                .isEqualTo(coverage(CBRS, mast(HERE, 25, 27)).serviceMeters().get(0));
        assertThat(coverage(CBRS, sector(HERE, 25, 90, 360))).isEqualTo(OPEN);
    }

    @Test
    void onHillsEachBearingFollowsTheDirectFormulas() {
        ElevationGrid hills = grid(46, 7, 1, new Hills(1, 900)::metersAt);
        double[] steps = Steps.upTo(20_000);

        Coverage coverage = coverage(CBRS.withMaxRangeMeters(20_000), sector(HERE, 40, 100, 120), hills);

        for (int bearing = 0; bearing < 72; bearing += 9) {
            double off = Math.abs(Math.IEEEremainder(5 * bearing - 100, 360));
            double dbm = 47 - Math.min(12 * Math.pow(off / 120, 2), 20);
            double[] km = Arrays.stream(steps).map(meters -> meters / 1000).toArray();
            double[] ground = new double[steps.length];
            double service = 0;
            double interference = 0;
            for (int i = 0; i < steps.length; i++) {
                Position.Geographic point = moved(HERE, 5 * bearing, steps[i]);
                ground[i] = hills.metersBetween((47 - point.lat()) * 200, (point.lon() - 7) * 200);
                if (i > 0) {
                    double signal = dbm - DirectFormulas.CBRS.pathLoss(Arrays.copyOf(km, i + 1), ground, 40, 1.5);
                    service += signal >= -96 ? steps[i] - steps[i - 1] : 0;
                    interference = signal >= -86 ? steps[i] : interference;
                }
            }
            assertThat(coverage.serviceMeters().get(bearing)).isEqualTo(service);
            assertThat(coverage.interferenceMeters().get(bearing)).isEqualTo(interference);
        }
        assertThat(coverage.warnings()).isEmpty();
    }

    @Test
    void aRidgeShieldsTheGroundBehindIt() {
        Coverage coverage = coverage(CBRS, MAST, grid(46, 7, 1, (lat, lon) -> Math.abs(lon - 7.55) < 1e-6 ? 300 : 0));

        assertThat(coverage.interferenceMeters().get(EAST)).isBetween(3700.0, 4000.0);
        assertThat(coverage.interferenceMeters().get(WEST))
                .isEqualTo(OPEN.interferenceMeters().get(0));
    }

    @Test
    void aPlateauEndsInNoCliffWhereItsTileDoes() {
        Coverage atEdge = coverage(CBRS, MAST, grid(46.4, 7.32, 0.2, (lat, lon) -> 800));
        Coverage beside = coverage(CBRS, MAST, grid(46.4, 7.55, 0.2, (lat, lon) -> 800));
        Coverage farAway = coverage(CBRS, MAST, grid(10, 10, 0.2, (lat, lon) -> 800));

        assertThat(List.of(atEdge, beside, farAway))
                .containsOnly(new Coverage(OPEN.serviceMeters(), OPEN.interferenceMeters(), false, true));
    }

    @Test
    void voidsAreBridgedEvenUnderTheMast() {
        ElevationGrid holed = grid(46, 7, 1, (lat, lon) -> Math.hypot(lat - 46.5, lon - 7.5) < 0.02 ? Double.NaN : 800);

        assertThat(coverage(CBRS, MAST, holed))
                .isEqualTo(new Coverage(OPEN.serviceMeters(), OPEN.interferenceMeters(), true, false));
        assertThat(coverage(TOWN, mast(new Position.Geographic(46.8, 7.5), 25, 47), holed)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aSignalThatLeavesTheTerrainUphillInterferesAsFarAsOnSmoothGround() {
        Coverage coverage = coverage(CBRS, MAST, grid(46.32, 7.4, 0.2, (lat, lon) -> Math.max(0, lat - 46.5) * 20_000));

        assertThat(coverage.serviceMeters().get(NORTH)).isLessThan(3000);
        assertThat(coverage.interferenceMeters().get(NORTH))
                .isEqualTo(OPEN.interferenceMeters().get(0));
    }

    @ParameterizedTest
    @CsvSource({"7.5", "179.99", "-180"})
    void clutterCountsOnlyInsideTheBuiltUpArea(double lon) {
        Position.Geographic place = new Position.Geographic(46.5, lon);
        // The two pieces overlap, which must not cancel out.
        Area east = new Area.MultiPolygon(List.of(box(lon + 0.001, lon + 1), box(lon + 0.002, lon + 0.5)));
        Propagation settings = CBRS.withBuiltUp(BuiltUp.within(east));

        Coverage smooth = coverage(settings, mast(place, 25, 47));

        assertThat(smooth.serviceMeters().get(EAST)).isEqualTo(2750);
        assertThat(smooth.serviceMeters().get(WEST))
                .isEqualTo(OPEN.serviceMeters().get(0));
        assertThat(coverage(settings, mast(place, 25, 47), grid(46, lon - 0.5, 1, (y, x) -> 100)))
                .isEqualTo(smooth);
        assertThat(coverage(CBRS.withBuiltUp(BuiltUp.within(box(lon - 2, lon + 2))), mast(place, 25, 47)))
                .isEqualTo(coverage(TOWN, MAST));
    }

    @Test
    void aTransmitterNeedsAPlaceOnEarthAHeightAndAPower() {
        assertThatThrownBy(() -> coverage(CBRS, Transmitter.of(new Position.Planar(0, 0), List.of(1.0), List.of(1.0))))
                .hasMessageContainingAll(
                        "position: must have lat", "heightMeters: is required", "eirpDbm: is required");
    }

    private static Area.Polygon box(double west, double east) {
        double left = Math.IEEEremainder(west, 360);
        double right = Math.IEEEremainder(east, 360);
        return new Area.Polygon(List.of(List.of(
                new Position.Geographic(45, left),
                new Position.Geographic(45, right),
                new Position.Geographic(48, right),
                new Position.Geographic(48, left),
                new Position.Geographic(45, left))));
    }

    private static Coverage coverage(Propagation settings, Transmitter transmitter, ElevationGrid... grids) {
        return new ContourCalculator(settings, Terrain.of(List.of(grids))).coverageOf(transmitter);
    }
}
