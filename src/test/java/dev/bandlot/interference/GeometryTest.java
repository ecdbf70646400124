package dev.bandlot.interference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryTest {

    private static Rules rules(Interference model) {
        return new Rules(List.of(1, 2), model, BundleRules.UNRESTRICTED, 0, Mechanism.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -45, 89.99})
    void theIndexFindsWhatAllPairsOfGeodesicsFindAcrossTheAntimeridian(double latitude) {
        Random random = new Random(1);
        List<Site> sites = IntStream.range(0, 200)
                .mapToObj(i -> {
                    var place = Geodesic.WGS84.Direct(
                            latitude, 180, 360 * random.nextDouble(), 3000 * random.nextInt(30) / 30.0);
                    return Site.transmitter(
                            "s" + i,
                            new Position.Geographic(place.lat2, place.lon2),
                            20 + 400 * Math.pow(random.nextDouble(), 3));
                })
                .toList();
        SiteMap map = SiteMap.of(rules(new Disk()), sites, List.of());

        for (Site site : sites) {
            assertThat(map.neighbours(site.id()))
                    .containsExactlyInAnyOrderElementsOf(sites.stream()
                            .filter(other -> other != site
                                    && Geometry.distance(site.position(), other.position())
                                            <= site.rangeMeters() + other.rangeMeters())
                            .map(Site::id)
                            .toList());
        }
    }

    /** A degree of the equator is 111,319.4908 m on WGS84; its chord is 1.4 m shorter, and a sphere's arc 124 m. */
    @Test
    void theGeodesicDecidesToTheMillimetre() {
        for (double range : new double[] {111_319.490, 111_319.492}) {
            var sites = List.of(
                    Site.transmitter("a", new Position.Geographic(0, 179.5), range),
                    Site.transmitter("b", new Position.Geographic(0, -179.5), 0));

            assertThat(SiteMap.of(rules(new Disk()), sites, List.of()).neighbours("a"))
                    .hasSize(range > 111_319.491 ? 1 : 0);
        }
    }

    @Test
    void disksThatJustTouchConflictAndAnIncumbentShutsItsChannel() {
        var sites = List.of(
                Site.transmitter("a", new Position.Planar(0, 0), 2),
                Site.transmitter("b", new Position.Planar(3, 4), 3));
        SiteMap map = SiteMap.of(rules(new Disk()), sites, List.of(new Incumbent("b", List.of(1), null)));

        assertThat(map.neighbours("a")).containsExactly("b");
        assertThat(map.usableChannels("a")).containsExactly(2);
    }

    @Test
    void aMarketHoldsFewerPositionsThanAnAuctionFile() {
        List<Position.Geographic> ring = Drawn.star(new Position.Geographic(0, 0), 1000, 99_999, new Random(1));
        Area area = new Area.Polygon(List.of(ring));
        List<Site> sites = IntStream.range(0, 51)
                .mapToObj(i -> Site.covering("s" + i, area, null))
                .toList();

        SiteMap.requireWithinLimits(rules(new Disk()), sites.subList(0, 50));
        assertThatThrownBy(() -> SiteMap.requireWithinLimits(rules(new Disk()), sites))
                .hasMessage("sites: the areas hold 5100000 positions together; the limit is 5000000");
    }

    @Test
    void tooManyConflictsAreRefused() {
        List<Site> sites =
                IntStream.range(0, 3200).mapToObj(i -> Site.named("s" + i)).toList();

        assertThatThrownBy(() -> SiteMap.requireWithinLimits(rules(new Complete()), sites))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("5000000 pairs");
    }
}
