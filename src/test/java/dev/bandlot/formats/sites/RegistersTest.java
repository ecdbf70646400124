package dev.bandlot.formats.sites;

import static dev.bandlot.formats.Imports.mast;
import static dev.bandlot.formats.Imports.sites;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.Imports;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Understanding;
import dev.bandlot.testing.SampleFiles;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units, rows that are not data, repeats, and the account that an import gives of itself. */
class RegistersTest {
    @Test
    void theSampleFilesGiveTheirRangesAndPowers() {
        assertThat(sites("sites-range-unit-column.csv", "").items())
                .extracting(Site::rangeMeters)
                .containsExactly(2000.0, 500.0);
        assertThat(sites("sites-range-title-ignored.csv", "rangeMeters=100").items())
                .containsExactly(mast("quay", 53.5, 9.9, 2000));
        assertThat(sites("sites-units-row.csv", "").items()).containsExactly(mast("quay", 53.5, 9.9, 2000));
        assertThat(sites("links-power-dbw.csv", "powerDbmColumn=6", Imports.SINR)
                        .items()
                        .get(0)
                        .powerDbm())
                .isEqualTo(50);
        assertThat(sites("cbrs-activity-dump.json", "").items())
                .extracting(Site::id, Site::rangeMeters)
                .containsExactly(tuple("AAA1:s1", 227.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RADIUSKM               | 2         | 2000    |
            Range in kilometres    | 2         | 2000    |
            km range               | 2         | 2000    |
            Rayon (km)             | 2,5       | 2500    |
            radius_nm              | 2         | 3704    |
            Range (nautical miles) | 2         | 3704    |
            coverageRadiusMiles    | 2         | 3218.688 |
            Range (naut. miles)    | 2         | 3704    |
            Portée (milles marins) | 2         | 3704    |
            Range in miles         | 2         | 3218.688 |
            Unit;Range             | KM;2      | 2000    |
            Range;Note;Distance unit | 2;x;km  | 2000    |
            Range;Note;Unit;Height | 200;x;ft;30 | 200   |
            CONTOURKM              | 2         | 2000    | rangeMetersColumn=3
            radius_of_operation    | 32        | 70      | rangeMeters=70
            radius_of_operation    | 32        | 32000   | rangeMetersColumn=3&rangeUnit=km
            Radius of operation;Unit | 3;km    | 3000    |
            Range [yd]             | 100       | 91.44   |
            Range (km)             | 500 m     | 500     |
            Range;Units            | 2;Miles   | 3218.688 |
            UOM of range;Range     | KM;2      | 2000    |
            Range;Height;Unit      | 200;30;ft | 200     |
            Range                  | 2         | 2000    | rangeUnit=km
            Range;Unit             | 2;ft      | 2000    | rangeUnit=km&rangeUnitColumn=none
            Contour (km)           | 2         | 2000    | rangeMetersColumn=Contour
            Range                  | 2         | 70      | rangeMetersColumn=none&rangeMeters=70
            """)
    void findsARangesUnit(String titles, String cells, double meters, String options) {
        assertThat(sites("lat;lon;" + titles + "⏎1;2;" + cells, options)
                        .items()
                        .get(0)
                        .rangeMeters())
                .isEqualTo(meters);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Power (W)                | 100
            PotenciaTransmissorWatts | 100
            TX_PWR_mW                | 100000
            ERP (kW)                 | 0,1
            Power dB(W)              | 20
            Power (dB re 1 mW)       | 50
            Power                    | 20 dB(W)
            eirpdBW                  | 20
            Power                    | 20 dBW
            Antenna ERP;Antenna ERP type | 20;dBW
            EIRP;EIRP_UNIT;TRANSMITTER_POWER;TRANSMITTER_POWER_UNIT | 1;kW;100;W
            """)
    void findsAPowersUnit(String titles, String cells) {
        assertThat(link(titles, cells).items().get(0).powerDbm()).isCloseTo(50, within(1e-9));
    }

    @Test
    void refusesOrNotesAnUnclearUnit() {
        assertThatThrownBy(() -> sites("lat;lon;range;unit⏎1;2;3;furlongs", ""))
                .hasMessageContaining("unknown unit in column 4");
        assertThatThrownBy(() -> sites("lat;lon;range;range unit⏎1;2;3;km⏎1;2;3;", ""))
                .hasMessageContaining("row 3, column 3 (range): has no clear unit");
        for (String title : List.of("Area (sq km)", "Area (km²)", "Radius of operation")) {
            assertThatThrownBy(() -> sites("lat;lon;" + title + "⏎1;2;32", "rangeMetersColumn=3"))
                    .hasMessageContaining("has no clear unit");
        }
        assertThatThrownBy(() -> link("Power (W)", "0")).hasMessageContaining("must be above 0");
        assertThatThrownBy(() -> link("EIRP (dBm/MHz)", "30")).hasMessageContaining("name one ('EIRP (dBm/MHz)'?)");
        assertThat(link("Power", "40").notes()).anyMatch(note -> note.contains("powerUnit"));
        assertThat(sites("lat;lon;range⏎1;2;3", "").notes()).anyMatch(note -> note.contains("rangeUnit"));
    }

    @Test
    void namesEveryLikelyColumnThatItDidNotRead() {
        Imported<Site> read = sites(
                "id;lat;lon;Accuracy radius;ERP;NAD*;Old place;Height unit;Town;Frequency range;Easting;⏎"
                        + "a;1.5;2.5;9;20;27;1°30'N;ft;Long Island;3550-3700;;km",
                "rangeMeters=100");

        assertThat(read.understood().unread())
                .extracting(column -> column.columnNumber() + " " + column.looksLike())
                .containsExactly("4 range", "5 power", "6 position", "7 position", "8 unit", "12 unit");
        assertThat(String.join(" ", read.notes()))
                .contains("'Accuracy radius'", "'ERP'", "'NAD*'", "'Old place'", "'Height unit'", "column 12");
        assertThat(sites("id,lat,lon,range,Town⏎a,1.5,2.5,100,Alby", "").notes())
                .isEmpty();
    }

    @Test
    void namesOtherWordsForARangeAndUnitsInCapitals() {
        assertThat(sites("lat;lon;Contour (m);r (m);Measure;State⏎1.5;2.5;900;800;FT;MI", "rangeMeters=100")
                        .understood()
                        .unread())
                .extracting(column -> column.columnNumber() + " " + column.looksLike())
                .containsExactly("3 range", "4 range", "5 unit");
    }

    @Test
    void readsAFeaturesRangeWhereverItsUnitStandsAndWithItsDecimalMark() {
        String feature =
                "{'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [1, 2]}, 'properties': {%s}}";
        String file = Stream.of(
                        "'units': 'km', 'name': 'a', 'range': 2",
                        "'range': {'value': 3, 'unit': 'km'}",
                        "'range_km': '1,5'",
                        "'range_km': '1,250'")
                .map(properties -> feature.replace("%s", properties).replace('\'', '"'))
                .collect(Collectors.joining(",", "[", "]"));

        assertThat(sites(file, "").items())
                .extracting(Site::rangeMeters)
                .containsExactly(2000.0, 3000.0, 1500.0, 1250.0);
    }

    @Test
    void saysWhichColumnAndUnitItTookForEachField() {
        Understanding understood = sites(
                        "Masts⏎id,Lat,Lon (W),Range⏎a,1.5,179.5,2 km⏎b,-3.5,179 E,⏎c,0.5,178.5,300", "rangeMeters=50")
                .understood();

        assertThat(understood.fields())
                .extracting(field -> Stream.of(field.field(), field.column(), field.unit(), field.unitAssumed())
                        .map(String::valueOf)
                        .collect(Collectors.joining("/")))
                .containsExactlyInAnyOrder(
                        "id/id/null/false",
                        "lat/Lat/degrees/false",
                        "lon/Lon (W)/degrees west/false",
                        "rangeMeters/Range/km/false",
                        "rangeMeters/null/m/false",
                        "rangeMeters/Range/m/true");
        assertThat(understood.boundingBox()).isEqualTo(new Understanding.BoundingBox(179, -3.5, -178.5, 1.5));
        assertThat(List.of(understood.headerRow(), understood.leastRangeMeters(), understood.greatestRangeMeters()))
                .isEqualTo(List.of(2L, 50.0, 2000.0));
    }

    @Test
    void skipsFootnotesAndSubheadingsButNoUnfinishedRow() {
        Imported<Site> read = sites("sites-footnote.csv", "rangeMeters=100");

        assertThat(read.items()).hasSize(2);
        assertThat(read.notes()).contains("Footnotes and subheadings were skipped: row 7.");
        assertThat(sites("id,lat,lon⏎*a,1.5,2⏎⏎North⏎#b,3.5,4⏎Source: our survey, 2020", "rangeMeters=9")
                        .items())
                .extracting(Site::id)
                .containsExactly("*a", "#b");
        assertThatThrownBy(() -> sites("id,lat,lon⏎a,1.5,2⏎Mast on hill,,", "rangeMeters=9"))
                .hasMessageStartingWith("row 3");
        assertThat(sites("id,lat,lon⏎a,1.5,2⏎b,,", "rangeMeters=9&unplaced=skip")
                        .notes())
                .containsExactly("Rows with no position were skipped: row 3.");
    }

    @Test
    void aSiteThatIsRepeatedForEachFrequencyIsOneSite() {
        Imported<Site> read = sites("sites-row-per-frequency.csv", "rangeMeters=100");

        assertThat(read.items()).containsExactly(mast("mast7", 52.5, -1.75, 100), mast("mast8", 52.6, -1.7, 100));
        assertThat(read.notes()).containsExactly("Rows that repeat an earlier site were skipped: row 3.");
        assertThat(sites("Call sign,lat,lon,MHz⏎K1,1.5,2,10⏎K1,1.5,2,20⏎K2,3.5,2,10⏎K2,4.5,2,10", "rangeMeters=9")
                        .items())
                .extracting(Site::id)
                .containsExactly("K1", "K2~1", "K2~2");
    }

    @Test
    void choosesAmongTheFilesOfAnArchive() {
        byte[] one = SampleFiles.zip(
                Map.of("data/site.csv", "id,lat,lon,range\na,1.5,2,50", "README.txt", "Hello", "terms.pdf", "%PDF"));
        byte[] two = SampleFiles.zip(Map.of("data/site.csv", "id,lat,lon,range\na,1.5,2,50", "data/client.csv", "no"));

        assertThat(sites(one, "").items())
                .isEqualTo(sites(two, "file=SITE.csv").items())
                .hasSize(1);
        assertThatThrownBy(() -> sites(two, ""))
                .hasMessageContaining("'data/client.csv', 'data/site.csv' with the option file");
    }

    private static Imported<Site> link(String titles, String cells) {
        return sites("tx lat;tx lon;rx lat;rx lon;" + titles + "⏎1;2;1;2,0001;" + cells, "", Imports.SINR);
    }
}
