package dev.bandlot.propagation;

import static dev.bandlot.propagation.Masts.CBRS;
import static dev.bandlot.propagation.Masts.grid;
import static dev.bandlot.propagation.Masts.mast;
import static dev.bandlot.propagation.Masts.moved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.study.generator.Hills;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AggregateInterferenceTest {
    private static final Position.Geographic HERE = new Position.Geographic(46.5, 7.5);

    private final List<Site> sites = new ArrayList<>();
    private final Map<String, List<Integer>> won = new HashMap<>();
    private final List<Incumbent> incumbents = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"0, false", "0, true", "900, false"})
    void eachLevelIsTheSumOfTheRivalsOnTheWorstChannel(double relief, boolean builtUp) {
        ElevationGrid ground = grid(46, 7, 1, new Hills(2, relief)::metersAt);
        Position.Geographic east = moved(HERE, 90, 6000);
        Position.Geographic north = moved(HERE, 10, 7000);
        Position.Geographic west = moved(HERE, 270, 5000);
        win(site("own", HERE), 1, 2);
        win(site("east", east), 1, 3);
        lease(site("north", north), 1);
        win(site("west", west), 2);
        win(site("other channel", HERE), 4);
        sites.add(site("loser", HERE));

        List<ContourPoint> points = pointsOf(
                "own",
                measure(
                        builtUp ? CBRS.withBuiltUp(BuiltUp.EVERYWHERE) : CBRS,
                        relief == 0 ? Terrain.SMOOTH : Terrain.of(List.of(ground)),
                        AggregateInterference.DEFAULT_WORK));

        assertThat(points).hasSize(72).extracting(ContourPoint::channel).contains(1, 2);
        for (ContourPoint point : points) {
            Position.Geographic expected = moved(HERE, point.bearingDegrees(), 2000);
            double first = milliwatts(east, expected, ground, builtUp) + milliwatts(north, expected, ground, builtUp);
            double second = milliwatts(west, expected, ground, builtUp);
            assertThat(point.levelDbm()).isCloseTo(10 * Math.log10(Math.max(first, second)), within(0.05));
            assertThat(point.strongest())
                    .extracting(ContourPoint.Interferer::site)
                    .containsExactlyInAnyOrderElementsOf(first > second ? List.of("east", "north") : List.of("west"));
        }
    }

    @Test
    void aSitesOwnNetworkIsNoRivalButItsBrokersOtherNetworkIs() {
        win(site("a", HERE).withBroker("x").withNetwork("n"), 1);
        win(site("b", moved(HERE, 0, 3000)).withBroker("x").withNetwork("n"), 1);
        assertThat(measure().points()).hasSize(144).allMatch(point -> point.levelDbm() == null);

        win(site("c", moved(HERE, 180, 9000)).withBroker("x").withNetwork("m"), 1);
        ContourPoint worst = pointsOf("a", measure()).get(0);

        assertThat(worst.bearingDegrees()).isEqualTo(180);
        assertThat(worst.strongest()).containsExactly(new ContourPoint.Interferer("c", worst.levelDbm()));
    }

    @Test
    void anIncumbentsAntennaCountsOnceAndOneOfUnknownPowerIsNamed() {
        Transmitter antenna = mast(moved(HERE, 0, 9000), 25, 47);
        win(site("own", HERE), 1);
        lease(site("twice", antenna.position()), 1);
        List<ContourPoint> once = measure().points();
        sites.set(1, Site.of("twice", List.of(antenna, antenna.withContours(List.of(5.0), List.of(5.0)))));
        lease(Site.of("drawn by hand", List.of(Transmitter.of(HERE, List.of(1.0), List.of(1.0)))), 1);

        assertThat(measure().points()).isEqualTo(once);
        assertThat(measure().unmodelledSites()).containsExactly("drawn by hand");
    }

    @Test
    void rivalsCountAcrossTheAntimeridian() {
        win(site("west", new Position.Geographic(0, 179.95)), 1);
        win(site("east", new Position.Geographic(0, -179.95)), 1);

        assertThat(measure().points()).allMatch(point -> point.exceeds(-100));
    }

    @Test
    void littleWorkGivesAnEvenSampleOfTheSamePoints() {
        for (int i = 0; i < 5; i++) {
            win(site("s" + i, moved(HERE, 72 * i, 9000)), 1);
        }

        AggregateInterference.Result sample = measure(CBRS, Terrain.SMOOTH, 5 * 3 * 4);

        assertThat(sample.allPoints()).isEqualTo(360);
        assertThat(sample.points()).doesNotHaveDuplicates().isSubsetOf(measure().points());
        assertThat(sample.points().stream().collect(Collectors.groupingBy(ContourPoint::site, Collectors.counting())))
                .hasSize(5)
                .allSatisfy((site, count) -> assertThat(count).isEqualTo(3));
    }

    private static double milliwatts(
            Position.Geographic from, Position.Geographic to, ElevationGrid ground, boolean builtUp) {
        GeodesicData line = Geodesic.WGS84.Inverse(from.lat(), from.lon(), to.lat(), to.lon());
        double[] km =
                Arrays.stream(Steps.upTo(line.s12)).map(meters -> meters / 1000).toArray();
        double[] heights = Arrays.stream(km)
                .mapToObj(distance -> moved(from, line.azi1, 1000 * distance))
                .mapToDouble(point -> ground.metersBetween((47 - point.lat()) * 200, (point.lon() - 7) * 200))
                .toArray();
        double loss = DirectFormulas.CBRS.pathLoss(km, heights, 25, 1.5)
                + (builtUp ? DirectFormulas.CBRS.clutter(line.s12 / 1000) : 0);
        return Math.pow(10, (47 - loss) / 10);
    }

    private static Site site(String id, Position place) {
        return Site.of(id, List.of(mast(place, 25, 47).withContours(List.of(2000.0), List.of(1000.0))));
    }

    private void win(Site site, Integer... channels) {
        sites.add(site);
        won.put(site.id(), List.of(channels));
    }

    private void lease(Site site, int channel) {
        sites.add(site);
        incumbents.add(new Incumbent(site.id(), List.of(channel), null));
    }

    private static List<ContourPoint> pointsOf(String site, AggregateInterference.Result result) {
        return result.points().stream()
                .filter(point -> point.site().equals(site))
                .toList();
    }

    private AggregateInterference.Result measure() {
        return measure(CBRS, Terrain.SMOOTH, AggregateInterference.DEFAULT_WORK);
    }

    private AggregateInterference.Result measure(Propagation settings, Terrain terrain, long work) {
        return new AggregateInterference(settings, terrain, sites, incumbents, won).measure(work, share -> {});
    }
}
