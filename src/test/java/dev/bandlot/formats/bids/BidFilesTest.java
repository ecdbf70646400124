package dev.bandlot.formats.bids;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.table.CsvWriter;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.interference.Complete;
import dev.bandlot.testing.SampleFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BidFilesTest {
    private static final Rules RULES = AuctionJson.rulesWithDefaults(
            List.of(1, 2, 3), new Complete(), new BundleRules(BundleRules.Shape.CONTIGUOUS, null), null, null);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site,channels,value\na,1 2,1200\nb,3,1250000\na,3,0",
                "Round 7\nAmount;Site ID;Bundle\n1.200;a;1-2\n1.250.000;b;3\n0,00;a;3",
                "site,channels,value\na,\"[1, 2]\",1.200E+03\nb,3.0,\"1,250,000\"\na,3,0\nTotal,,1251200"
            })
    void gathersEachSitesRowsIntoOneBid(String file) {
        assertThat(read(file))
                .containsExactly(
                        new Bid.Xor("a", List.of(new Bid.Offer(List.of(1, 2), 1200), new Bid.Offer(List.of(3), 0))),
                        new Bid.Xor("b", List.of(new Bid.Offer(List.of(3), 1_250_000))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,1,777.5         | column 3 (value): must be a whole number, not a fraction
            a,1,-777          | column 3 (value): must be a whole number between 0 and
            a,1,$777          | column 3 (value): must be a whole number of the currency's smallest unit
            a,1,777.000       | column 3 (value): could be a decimal or thousands
            a,1,1.777E+11     | column 3 (value): is in scientific notation
            a,1,              | column 3 (value): is empty
            a,1 3,777         | column 2 (channels): must be contiguous
            a,4,777           | column 2 (channels): unknown channel 4
            a,02-Jan,777      | column 2 (channels): must be channel numbers
            a,0-999999999,777 | column 2 (channels): names more than 1024 channels
            777,1,5           | column 1 (site): unknown site
            a,1,2,777         | has 4 cells, but the header has 3
            """)
    void namesTheRowAndColumnButNeverTheValue(String row, String message) {
        assertThatThrownBy(() -> read("site,channels,value\nb,1,5\n" + row))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("row 3")
                .hasMessageContaining(message)
                .hasMessageNotContaining("777");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            USD | 9.00          | 900
            USD | $9.00         | 900
            USD | "$1,200"      | 120000
            USD | USD 0.07      | 7
            CAD | $9            | 900
            EUR | "1.200,50 €"  | 120050
            JPY | ¥900          | 900
            KWD | 0.125         | 125
            """)
    void readsTheMainUnitWhenTold(Currency currency, String value, long smallest) {
        assertThat(read(value, "amounts=major", currency).items())
                .containsExactly(new Bid.Xor("a", List.of(new Bid.Offer(List.of(1), smallest))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            USD | €777    | must be in the market's currency, USD
            USD | 777k    | must be in the market's currency, USD
            USD | 0.777   | has more decimals than USD has
            JPY | 777.5   | has more decimals than JPY has
            EUR | 777.500 | could be a decimal or thousands
                | 777     | only in a market that has a currency
            """)
    void refusesAMainUnitThatIsUnclear(Currency currency, String value, String message) {
        assertThatThrownBy(() -> read(value, "amounts=major", currency))
                .hasMessageContaining(message)
                .hasMessageNotContaining("777");
    }

    @Test
    void saysWhenWhatLooksLikeDollarsWasReadAsCents() {
        Imported<Bid> bids = read("777.00", "", null);

        assertThat(bids.items()).containsExactly(new Bid.Xor("a", List.of(new Bid.Offer(List.of(1), 777))));
        assertThat(bids.notes()).singleElement().asString().contains("smallest unit", "amounts=major");
        assertThat(bids.notes() + " " + bids.understood()).doesNotContain("777");
        assertThat(read("777", "", null).notes()).isEmpty();
        assertThat(read("777.00", "amounts=minor", null).notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Value (EUR)    | 777     | Value (USD)    | 777
        Value (€)      | 777     | Value ($)      | 777
        Bid in euros   | 777     | Bid in dollars | 777
        value,Currency | 777,EUR | value,Currency | 777,usd
        """)
    void aTitleOrAColumnMayNameOnlyTheMarketsCurrency(
            String foreign, String foreignCells, String own, String ownCells) {
        assertThatThrownBy(() -> inDollars(("site,channels," + foreign + "\na,1," + foreignCells).getBytes(UTF_8)))
                .hasMessageContaining("must be in the market's currency, USD")
                .hasMessageNotContaining("777");
        assertThat(inDollars(("site,channels," + own + "\na,1," + ownCells).getBytes(UTF_8)))
                .containsExactly(new Bid.Xor("a", List.of(new Bid.Offer(List.of(1), 77700))));
    }

    @Test
    void rowsMayShareAMergedSiteButNotAMergedValue() {
        byte[] file = SampleFiles.workbook(book -> {
            Worksheet offers = SampleFiles.sheet(book, "A", "site|channels|value", "a|1|777", "|2");
            offers.range(1, 0, 2, 0).merge();
            offers.range(1, 2, 2, 2).merge();
        });

        assertThatThrownBy(() -> inDollars(file)).hasMessage("row 3, column 3 (value): is empty");
    }

    private static List<Bid> inDollars(byte[] file) {
        return BidFiles.read(
                        file,
                        Map.of("amounts", "major"),
                        RULES,
                        Currency.getInstance("USD"),
                        ids -> Map.of("a", Site.named("a")))
                .items();
    }

    private static Imported<Bid> read(String value, String query, Currency currency) {
        return BidFiles.read(
                ("site,channels,value\na,1," + value).getBytes(UTF_8),
                SampleFiles.options(query),
                RULES,
                currency,
                ids -> Map.of("a", Site.named("a")));
    }

    @Test
    void writtenCsvRunsNoFormulaAndReadsBack() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (CsvWriter csv = new CsvWriter(file, "site", "channels", "value", "change")) {
            csv.row("=1+1", List.of(1, 2), 9L, -4);
        }

        assertThat(file.toString(UTF_8)).endsWith("\r\n\"'=1+1\",\"1 2\",9,-4\r\n");
        assertThat(read(file.toString(UTF_8)))
                .containsExactly(new Bid.Xor("=1+1", List.of(new Bid.Offer(List.of(1, 2), 9))));
    }

    private static List<Bid> read(String file) {
        Map<String, Site> sites = Stream.of("a", "b", "=1+1").collect(Collectors.toMap(id -> id, Site::named));
        return BidFiles.read(file.getBytes(UTF_8), Map.of(), RULES, null, ids -> sites)
                .items();
    }
}
