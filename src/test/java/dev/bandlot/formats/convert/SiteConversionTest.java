package dev.bandlot.formats.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.Imports;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.interference.Contours;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SiteConversionTest {
    @Test
    void aZoneBarsTheSitesOnTheLotsThatItTouches() {
        SiteConversion conversion = new SiteConversion(Imports.DISKS);
        conversion.takeLots(file("lot;wkt\nA;POLYGON ((0 0, 1 0, 1 1, 0 0))\nB;POLYGON ((5 0, 6 0, 6 1, 5 0))"), null);
        List<Site> sites = conversion.sites(file("id,lot\na,A\nb,B"));

        Auction auction = conversion.auction(sites, List.of(), conversion.zones(file("lat,lon,channels\n0.2,0.8,2")));

        assertThat(auction.sites())
                .containsExactly(
                        Site.named("a").withLot("A").withBarredChannels(List.of(2)),
                        Site.named("b").withLot("B"));
    }

    @Test
    void transmittersMayWaitForTheirContoursUnlessZonesNeedThem() {
        SiteConversion conversion = new SiteConversion(Imports.DISKS.withInterference(new Contours()));
        List<Site> sites = conversion.sites(file("id,lat,lon,height,eirp,network\na,1,2,9,40,port\nb,1,2,9,40,port"));
        List<Zone> zones = conversion.zones(file("lat,lon,channels\n1,2,2"));

        List<Site> converted = conversion.auction(sites, List.of(), List.of()).sites();

        assertThat(converted.get(0).sharesNetworkWith(converted.get(1))).isTrue();
        assertThat(conversion.notes()).anyMatch(note -> note.contains("no contours yet"));
        assertThatThrownBy(() -> conversion.auction(sites, List.of(), zones)).hasMessageContaining("--zones");
    }

    private static SiteConversion.Input file(String text) {
        return new SiteConversion.Input("file", text.getBytes(UTF_8), Map.of());
    }
}
