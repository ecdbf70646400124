package dev.bandlot.formats.table;

import static dev.bandlot.formats.Imports.mast;
import static dev.bandlot.formats.Imports.sites;
import static dev.bandlot.formats.Imports.zones;
import static dev.bandlot.testing.SampleFiles.sheet;
import static dev.bandlot.testing.SampleFiles.workbook;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.bandlot.auction.Site;
import dev.bandlot.formats.Imports;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.testing.SampleFiles;
import java.time.LocalDate;
import java.util.Map;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String HEADER = "id|lat|lon|range";

    @Test
    void takesASignAndMinutesFromACellsFormat() {
        byte[] file = SampleFiles.workbook(book -> {
            Worksheet sheet = SampleFiles.sheet(book, "A", "id|lat|lon|range", "a|413036|88.255|50");
            sheet.style(1, 1).format("00\\°00\\'00\\S").set();
            sheet.style(1, 2).format("\\-0.000").set();
        });

        Imports.assertAt(sites(file, "").items().get(0).position(), -41.51, -88.255);
    }

    @Test
    void findsTheTableBehindACoverAndBelowATitle() {
        byte[] file = workbook(book -> {
            sheet(book, "Cover", "Name|Example Networks", "Date|March");
            sheet(book, "Old", HEADER, "x|1|1|1").setVisibilityState(VisibilityState.HIDDEN);
            sheet(
                    book,
                    "List",
                    "Our masts",
                    "",
                    "|Site ID|Latitude|Longitude|Range (km)",
                    "|7|47.375|8.125|1.125",
                    "|'007|'47,5|' 8,25 |'1,200",
                    "",
                    "|Surveyed in May");
        });

        Imported<Site> read = sites(file, "");

        assertThat(read.items()).containsExactly(mast("7", 47.375, 8.125, 1125), mast("007", 47.5, 8.25, 1200));
        assertThat(read.places()).containsExactly("row 4", "row 5");
        assertThat(read.notes().get(0)).startsWith("The sheet 'List' was read, and not 'Cover', 'Old'");
        assertThat(sites(SampleFiles.zip(Map.of("masts.xlsx", file)), "sheet=old")
                        .items())
                .containsExactly(mast("x", 1, 1, 1));
    }

    @Test
    void asksWhichOfTwoLikeSheetsUnlessOneIsNamedForIt() {
        byte[] file = workbook(book -> {
            sheet(book, "North", HEADER, "n|1|1|50");
            sheet(book, "Zones", HEADER, "z|2|2|50");
        });

        assertThatThrownBy(() -> sites(file, "")).hasMessageContaining("'North', 'Zones' could hold the sites");
        assertThat(sites(file, "sheet=1").items().get(0).id()).isEqualTo("n");
        assertThat(zones(file, "channels=1").items().get(0).terms().name()).isEqualTo("z");
    }

    @Test
    void keepsWhatAFormatAddsToANumber() {
        byte[] file = workbook(book -> {
            Worksheet sheet = sheet(book, "A", HEADER + "|radius unused|until", "42||8.5|2");
            sheet.style(1, 0).format("00000").set();
            sheet.value(1, 1, 52.23 / 24);
            sheet.style(1, 1).format("[h]:mm:ss").set();
            sheet.style(1, 3).format("0.0 \"km\"").set();
            sheet.value(1, 5, LocalDate.of(2027, 3, 5));
            sheet.style(1, 5).format("dd/mm/yyyy").set();
        });

        assertThat(sites(file, "").items()).containsExactly(mast("00042", 52.23, 8.5, 2000));
        assertThat(zones(file, "channels=1").items().get(0).terms().until()).isEqualTo("2027-03-06T00:00:00Z");
    }

    @Test
    void refusesCellsThatASpreadsheetHasChangedOrNotWorkedOut() {
        assertThatThrownBy(() -> sites(
                        workbook(book -> sheet(book, "A", HEADER, "a|1.5|2").formula(1, 3, "B2*9")), "rangeMeters=5"))
                .hasMessageStartingWith("row 2, column 4 (range)");
        assertThatThrownBy(() -> sites(workbook(book -> sheet(book, "A", HEADER, "a|1.5|2|'1.200")), ""))
                .hasMessageContaining("could be a decimal or thousands");
        assertThatThrownBy(() -> sites(workbook(book -> sheet(book, "A", HEADER, "1234567890123450000|1.5|2|9")), ""))
                .hasMessageContaining("a spreadsheet has shortened");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r="D2"     | r="ZZZZZZ2"
            <worksheet | <!DOCTYPE worksheet [<!ENTITY a "b">]><worksheet
            </row>     | </rows>
            """)
    void refusesADamagedSheet(String good, String bad) {
        Map<String, byte[]> parts = SampleFiles.unzip(workbook(book -> sheet(book, "A", HEADER, "a|1.5|2|9")));
        parts.compute(
                "xl/worksheets/sheet1.xml",
                (name, xml) -> new String(xml, UTF_8).replace(good, bad).getBytes(UTF_8));

        assertThatThrownBy(() -> sites(SampleFiles.zip(parts), "")).hasMessageStartingWith("the workbook is damaged");
    }

    @Test
    void aCellThatIsMergedDownCountsForEachOfItsRows() {
        byte[] file = workbook(book -> {
            sheet(book, "Cover", "Example Networks");
            Worksheet masts =
                    sheet(book, "Masts", "Network|lat|lon|range", "port|1.5|2.5|2000", "|1.6|2.5", "farm|1.7|2.5");
            masts.range(1, 0, 2, 0).merge();
            masts.range(1, 3, 2, 3).merge();
        });

        assertThat(sites(file, "groupBy=Network&rangeMeters=50").items())
                .extracting(Site::id, Site::rangeMeters)
                .containsExactly(tuple("port", 2000.0), tuple("farm", 50.0));
    }

    @Test
    void aHemisphereMayStandOnlyInACellsFormat() {
        byte[] file = workbook(book -> sheet(book, "A", HEADER, "a|41.5|2.5|50")
                .style(1, 1)
                .format("0.00\\°\\S")
                .set());

        assertThat(sites(file, "").items()).containsExactly(mast("a", -41.5, 2.5, 50));
    }

    @Test
    void readsOneWithoutStylesAndNamesTheStrictKind() {
        Map<String, byte[]> parts = SampleFiles.unzip(workbook(book -> sheet(book, "A", HEADER, "a|1.5|2.5|50")));
        parts.remove("xl/styles.xml");
        assertThat(sites(SampleFiles.zip(parts), "").items()).containsExactly(mast("a", 1.5, 2.5, 50));

        parts.put(
                "xl/workbook.xml", "<workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'/>".getBytes(UTF_8));
        assertThatThrownBy(() -> sites(SampleFiles.zip(parts), "")).hasMessageContaining("Strict Open XML");
    }
}
