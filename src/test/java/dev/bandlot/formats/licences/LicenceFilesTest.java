package dev.bandlot.formats.licences;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.Imported;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LicenceFilesTest {
    private static final String TITLES = "site|channels|start|end\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-03-04                   |                        | 2027-03-05T00:00:00Z
            2027-03-04                   | endDates=exclusive     | 2027-03-04T00:00:00Z
            2027-03-04                   | timeZone=Europe/Berlin | 2027-03-04T23:00:00Z
            2027/3/4                     |                        | 2027-03-05T00:00:00Z
            20270304                     |                        | 2027-03-05T00:00:00Z
            2027-03                      |                        | 2027-04-01T00:00:00Z
            4.3.2027                     |                        | 2027-03-05T00:00:00Z
            04-MAR-2027                  |                        | 2027-03-05T00:00:00Z
            4th March 2027               |                        | 2027-03-05T00:00:00Z
            Thursday, March 4, 2027      |                        | 2027-03-05T00:00:00Z
            14/03/2027                   |                        | 2027-03-15T00:00:00Z
            03-14-2027                   |                        | 2027-03-15T00:00:00Z
            03/3/2027                    |                        | 2027-03-04T00:00:00Z
            01/02/2027                   | dateOrder=day-first    | 2027-02-02T00:00:00Z
            01/02/2027                   | dateOrder=month-first  | 2027-01-03T00:00:00Z
            2027-03-04T09:30:00Z         |                        | 2027-03-04T09:30:00Z
            2027-03-04 9:30 +0100        |                        | 2027-03-04T08:30:00Z
            2027-03-04 09:30:00.5+01     |                        | 2027-03-04T08:30:00.500Z
            4.3.2027 09:30 UTC           |                        | 2027-03-04T09:30:00Z
            3/14/2027 12:30:00 AM        | timeZone=UTC           | 2027-03-14T00:30:00Z
            3/14/2027 1:30 pm            | timeZone=Europe/Berlin | 2027-03-14T12:30:00Z
            """)
    void readsAnEndAsPeopleWriteIt(String written, String option, String end) {
        assertThat(read(TITLES + "quay|1|2020-01-01|" + written, option)
                        .items()
                        .get(0)
                        .endsAt())
                .hasToString(end);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/02/2027          |                     | set the option dateOrder
            02/14/2027          | dateOrder=day-first | a month above 12
            2027-03-04 09:30    |                     | the option timeZone
            4-Mar-27            |                     | a year of two digits
            2027/28             |                     | looks like a financial year
            2027-2028           |                     | looks like a financial year
            2099/00             |                     | looks like a financial year
            46450               |                     | format the column as dates
            2027-02-30          |                     | no day or time of the calendar
            4 Mai 2027          |                     | no English month
            2027-03-04 13:00 PM | timeZone=UTC        | AM or PM
            indefinite          |                     | or a date such as
            ''                  |                     | is empty
            """)
    void refusesADoubtfulEndWithItsPlaceAndTheRemedy(String written, String option, String remedy) {
        assertThatThrownBy(() -> read(TITLES + "quay|1|2020-01-01|" + written, option))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("row 2, column 4 (end)", remedy);
    }

    @ParameterizedTest
    @CsvSource({
        "Status, Revoked, no longer in force: row 3.",
        "Cancellation date, 2022-01-01, part of a period: 'Cancellation date'",
        "Channel 2, 4, part of a channel list: 'Channel 2'"
    })
    void notesWhatWouldChangeALicence(String title, String cell, String note) {
        String file = "site,channel,start,end," + title + "\nquay,1,2020,2030,\ncrane,2,2020,2030," + cell;

        assertThat(read(file, null).notes()).anyMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Licensee", "HOLDER", "Broker ID", "License holder", "Licensee name", "Operator"})
    void saysThatAHolderIsNotRead(String title) {
        String file = "site,channel,start,end," + title + "\nquay,1,2020,2030,\ncrane,2,2020,2030,";

        assertThat(read(file + "Carol Ltd", null).notes())
                .anySatisfy(
                        note -> assertThat(note).contains(title, "not read", "the broker that registered its site"));
        assertThat(read(file, null).notes()).noneMatch(note -> note.contains("not read"));
    }

    @Test
    void notesAMonthThatMayBeAFinancialYear() {
        assertThat(read(TITLES + "quay|1|2010/11|2030", null).notes())
                .anyMatch(note -> note.startsWith("'2010/11' was read as a month"));
    }

    @Test
    void takesNoFrequencyForAYearAndSaysHowToWriteNoEnd() {
        assertThatThrownBy(() -> read("site,channel,from,to\nquay,1,3550,3560", null))
                .hasMessageContaining("column 3 (from): looks more like a frequency");
        assertThatThrownBy(() -> read(TITLES + "quay|1|2020|perpetual", null)).hasMessageContaining("write 9999-12-31");
        assertThat(read("site,channel,start,end,status\nquay,1,2020,9999,Active", "endDates=exclusive")
                        .notes())
                .noneMatch(note -> note.contains("status"));
    }

    @Test
    void readsARegisterAsASpreadsheetSavesIt() {
        String saved = "Register of licences\r\n\r\nLicence no;SITE ID;Channels;Valid from;Expiry date\r\n"
                + "17;kai-süd;\"1-3, 7\";01/02/2020;31/01/2030\r\n;;;;\r\n18;crane;5;01/03/2020;01/04/2030\r\n";

        Imported<ExistingLicence> file = LicenceFiles.read(saved.getBytes(UTF_16), Map.of(), false);

        assertThat(file.items())
                .containsExactly(
                        new ExistingLicence("kai-süd", List.of(1, 2, 3, 7), day("2020-02-01"), day("2030-02-01"), null),
                        new ExistingLicence("crane", List.of(5), day("2020-03-01"), day("2030-04-02"), null));
        assertThat(file.places()).containsExactly("row 4", "row 6");
        assertThat(String.join(" ", file.notes()))
                .contains("with the day first", "days in UTC", "whole of its end date");
    }

    @Test
    void namesTheOptionForAColumnThatItCannotFindOrTellApart() {
        assertThatThrownBy(() -> read("site,channels,start\nquay,1,2020", null))
                .hasMessageContaining("option endsAtColumn");
        assertThatThrownBy(() -> read("site,channels,start,end,expiry\nquay,1,2020,2030,2031", null))
                .hasMessageContaining("could both be the endsAt");
        assertThatThrownBy(() -> read("site,# channels,start,end\nquay,2,2020,2030", null))
                .hasMessageContaining("option channelsColumn");
    }

    @Test
    void underPowerControlEachLicenceHasAPower() {
        byte[] file = "site,channels,start,end,Power (W)\nquay,1 2,2020,2030,1".getBytes(UTF_8);

        assertThat(LicenceFiles.read(file, Map.of(), true).items().get(0).powersDbm())
                .containsExactly(30.0, 30.0);
        assertThat(LicenceFiles.read(file, Map.of(), false).items().get(0).powersDbm())
                .isNull();
        assertThatThrownBy(() -> LicenceFiles.read(file, Map.of("powerDbmColumn", "none"), true))
                .hasMessageContaining("power control");
    }

    @Test
    void readsAJsonListOfRows() {
        String rows =
                "[{\"Site\": \"quay\", \"Channels\": [1, 2], \"From\": \"2020-01-01\", \"Until\": \"2029-12-31\"}]";

        assertThat(read(rows, null).items())
                .containsExactly(
                        new ExistingLicence("quay", List.of(1, 2), day("2020-01-01"), day("2030-01-01"), null));
    }

    @Test
    void refusesTooManyRows() {
        assertThatThrownBy(() -> read(TITLES + "quay|1|2020|2030\n".repeat(LicenceFiles.MOST_ROWS + 1), null))
                .hasMessageContaining("the limit is 50000");
    }

    private static Imported<ExistingLicence> read(String text, String option) {
        Map<String, String> options = option == null ? Map.of() : Map.of(option.split("=")[0], option.split("=")[1]);
        return LicenceFiles.read(text.getBytes(UTF_8), options, false);
    }

    private static Instant day(String date) {
        return Instant.parse(date + "T00:00:00Z");
    }
}
