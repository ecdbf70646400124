package dev.bandlot.formats.sites;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.Imports;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.interference.Lots;
import dev.bandlot.testing.SampleFiles;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LotFilesTest {
    private static final String WEST = "\"POLYGON ((0 0, 0 1, 1 1, 0 0))\"";
    private static final String EAST = "\"POLYGON ((2 0, 2 1, 3 1, 2 0))\"";
    private static final Rules LOTS =
            Imports.DISKS.withInterference(new Lots(List.of(new Lots.Lot("A", null, null, null))));

    @ParameterizedTest
    @ValueSource(strings = {"Lot;Name;Reserve price (USD);WKT⏎A;North;900,50;POLYGON ((0 0, 0 1, 1 1, 0 0))", """
        {"type": "Feature", "id": "A", "properties": {"name": "North", "reservePerChannel": 900.5},
         "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [0, 1], [1, 1], [0, 0]]]}}""", """
        <kml><Placemark><name>North</name><ExtendedData><Data name="lot"><value>A</value></Data>
        <Data name="Minimum opening bid"><value>$900.50</value></Data></ExtendedData><Polygon><outerBoundaryIs>
        <LinearRing><coordinates>0,0 0,1 1,1</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>"""})
    void everyFormatGivesTheSameLot(String file) {
        Area area = new Area.Polygon(List.of(List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 0))));

        assertThat(lots(file, "amounts=major").items()).containsExactly(new Lots.Lot("A", "North", area, 90_050L));
    }

    @Test
    void aPriceThatWasNotReadAsTheReserveIsNoted() {
        assertThat(lots("Lot,Floor price⏎A,900", "").notes())
                .anyMatch(note -> note.contains("'Floor price'") && note.contains("reservePerChannelColumn"));
        assertThat(lots("Lot,Floor price⏎A,900", "reservePerChannelColumn=2").notes())
                .noneMatch(note -> note.contains("Floor"));
    }

    /** The names are distinct in one state's file and not in the nation's, so they make poor ids. */
    @Test
    void aCensusFileGivesItsOwnIdsAndNames() {
        assertThat(lots("STATEFP,GEOID,NAME⏎09,09005,Litchfield⏎39,39003,Allen", "")
                        .items())
                .containsExactly(
                        new Lots.Lot("09005", "Litchfield", null, null), new Lots.Lot("39003", "Allen", null, null));
        assertThat(lots("FIPS,County,State⏎39003,Allen,OH", "").items())
                .extracting(Lots.Lot::name)
                .containsExactly("Allen");
    }

    @Test
    void aNoteThatAdvisesAnOptionHasACode() {
        Imported<Lots.Lot> read = lots("Lot,Reserve⏎A,9.00", "");

        assertThat(read.understood().noteDetails()).singleElement().satisfies(note -> {
            assertThat(note.code()).isEqualTo("amounts-minor");
            assertThat(note.values()).containsEntry("options", "amounts");
            assertThat(read.notes()).contains(note.message());
        });
    }

    @Test
    void aPlainListNeedsNoGeometry() {
        assertThat(lots("```csv⏎Lot,Name,Reserve⏎A,North,500⏎B,,⏎```", "").items())
                .containsExactly(new Lots.Lot("A", "North", null, 500L), new Lots.Lot("B", null, null, null));
        assertThat(lots("Name⏎North⏎⏎Washington D.C.", "").items())
                .extracting(Lots.Lot::id)
                .containsExactly("North", "Washington D.C.");
    }

    @Test
    void groupedAreasAreOneLot() {
        List<Lots.Lot> lots = lots("name,state,reserve,wkt⏎a,OH,5," + WEST + "⏎b,OH,5," + EAST, "groupBy=state")
                .items();

        assertThat(lots)
                .extracting(Lots.Lot::id, Lots.Lot::name, Lots.Lot::reservePerChannel)
                .containsExactly(tuple("OH", null, 5L));
        assertThat(lots.get(0).area().runs()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lot,reserve⏎A,5⏎A,6||row 3, column 1 (lot): 'A' is used twice",
                "lot,reserve⏎A,$5||no currency sign",
                "lot,reserve⏎A,-5||row 2, column 2 (reserve): must be between 0",
                "lot,Reserve ($000)⏎A,5|amounts=major|counts in thousands",
                "lot,Reserve (EUR)⏎A,5|amounts=major|the market's currency",
                "lot,Reserve per capita⏎A,5||not the reserve for one channel",
                "lot,Reserve (all channels)⏎A,5||not the reserve for one channel",
                "lot,Reserved channels⏎A,5||not the reserve for one channel",
                "lot,Minimum bid increment⏎A,5||not the reserve for one channel",
                "lot,name⏎A,\"⏎B,\"⏎C,x||row 2, column 2: a lone",
                "lot,Reserve per MHz-pop⏎A,5||not the reserve for one channel",
                "lot,wkt⏎A,\"POLYGON ((0 0, 1 1, 1 0, 0 1, 0 0))\"||row 2, column 2 (wkt)",
                "lot,wkt⏎A,\"LINESTRING (0 0, 1 1)\"||is a line",
                "state,reserve,wkt⏎OH,5," + WEST + "⏎OH,6," + EAST + "|groupBy=state|the same reserve as row 2"
            })
    void aDoubtfulLotIsRefused(String file, String query, String reason) {
        assertThatThrownBy(() -> lots(file, query)).hasMessageContaining(reason);
    }

    @Test
    void aSiteNeedsOnlyItsLot() {
        assertThat(Imports.sites("Site ID,Lot no.,wkt⏎s1,A," + WEST + "⏎s2,A,", "", LOTS)
                        .items())
                .containsExactly(Site.named("s1").withLot("A"), Site.named("s2").withLot("A"));
        assertThat(Imports.sites("lot⏎A", "", LOTS).items())
                .extracting(Site::lot)
                .containsExactly("A");
        assertThatThrownBy(() -> Imports.sites("id,county⏎s1,A", "", LOTS))
                .hasMessageContaining("the option lotColumn");
        assertThatThrownBy(() -> Imports.sites("id,lot,lat,lon⏎s1,B,1,2", "", LOTS))
                .hasMessageContaining("row 2, column 2 (lot)");
    }

    @Test
    void aNetworkComesFromItsColumnOrForTheWholeFile() {
        String file = "id,lat,lon,range,Network⏎a,1,2,50,port⏎b,1,2,50,";

        assertThat(Imports.sites(file, "").items()).extracting(Site::network).containsExactly("port", null);
        assertThat(Imports.sites(file, "").notes()).anyMatch(note -> note.contains("networkColumn=none"));
        assertThat(Imports.sites(file + "PORT", "").notes())
                .anyMatch(note -> note.endsWith("different networks: 'port', 'PORT'."));
        assertThat(Imports.sites(file, "network=all").items())
                .extracting(Site::network)
                .containsOnly("all");
        assertThat(Imports.sites(file, "networkColumn=none").items())
                .extracting(Site::network)
                .containsOnlyNulls();
    }

    private static Imported<Lots.Lot> lots(String file, String query) {
        return LotFiles.read(
                file.replace('⏎', '\n').getBytes(UTF_8), SampleFiles.options(query), Currency.getInstance("USD"));
    }

    private static Position.Geographic at(double lat, double lon) {
        return new Position.Geographic(lat, lon);
    }
}
