package dev.bandlot.formats.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Site;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.testing.SampleFiles;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionTest {
    private static final String CATS = """
            % Goods: 3
            goods 3
            bids 4
            dummy 1

            0\t10.25\t0\t3\t#
            1\t9\t1\t3\t#
            2\t1.2e+01\t0\t1\t#
            3\t4.5\t0\t2\t#
            """;
    private static final String PENTAGON = "c a cycle\np edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n";

    @Test
    void catsBidsThatShareADummyGoodAreOneBiddersAlternatives() {
        Conversion conversion = convert(CATS);

        assertThat(conversion.notes()).containsExactly("Prices were multiplied by 100.");
        assertThat(Clearing.clear(conversion.auction()).awards())
                .containsExactlyInAnyOrder(
                        new Outcome.Award("bidder-3", List.of(1), 900, 750, null),
                        new Outcome.Award("bid-3", List.of(0, 2), 450, 300, null));
    }

    @Test
    void satsNumbersItsDummyGoodsDownwardsAndMayBidOnOneAlone() {
        String sats = new String(SampleFiles.sample("cats-negative-dummies.txt"), UTF_8);
        String more = sats.replace("bids 4", "bids 5");

        assertThat(convert(sats).auction().sites()).extracting(Site::id).containsExactly("bidder-1", "bidder-2");
        assertThat(Clearing.clear(convert(sats).auction()).welfare()).isEqualTo(1650);
        assertThat(Clearing.clear(convert(more + "4 0.0 -2 #").auction()).welfare())
                .isEqualTo(1650);
        assertThat(Clearing.clear(convert(more + "4 6.5 -2 #").auction()).welfare())
                .isEqualTo(1700);
        assertThatThrownBy(() -> convert(more + "4 1 0 3 #")).hasMessageContaining("must be all negative");
    }

    @Test
    void aChosenScaleRoundsAndSaysSo() {
        assertThat(Conversion.of(Map.of("in", CATS.getBytes(UTF_8)), null, 10L).notes())
                .containsExactly("Prices were multiplied by 10, and 1 were rounded.");
    }

    @Test
    void aGraphsOptimumIsItsHeaviestIndependentSet() {
        assertThat(Clearing.clear(convert(PENTAGON).auction()).welfare()).isEqualTo(2);
        assertThat(Clearing.clear(convert(PENTAGON + "n 1 7\nn 2 9\n").auction())
                        .welfare())
                .isEqualTo(10);
    }

    @Test
    void fccStationsKeepToTheirDomainsAndOffAdjacentChannels() {
        Map<String, byte[]> files = Map.of(
                "Domain.csv", "Stations\r\nDOMAIN;11;6;;\r\nDOMAIN;12;6;7;8\r\n".getBytes(UTF_8),
                "Paired.csv", "CO,6,6,11,12,99\nCO,6,6,12,11\nADJ-1,7,6,12,11\n".getBytes(UTF_8));
        Conversion conversion = Conversion.of(files, null, null);

        assertThat(Clearing.clear(conversion.auction()).awards())
                .containsExactlyInAnyOrder(
                        new Outcome.Award("11", List.of(6), 1, 0, null),
                        new Outcome.Award("12", List.of(8), 1, 0, null));
        assertThat(conversion.notes()).singleElement().asString().endsWith("left out: 1.");
        assertThatThrownBy(() -> convert("DOMAIN,11,6\n")).hasMessageContaining("both of the FCC's files");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.25  | -1.#IND | in: line 6: the price in column 2 must be a number
            10.25  | 10,25   | in: line 6: the price in column 2 must be a number
            10.25  | nan     | in: line 6: the price in column 2 must be a number
            10.25  | 1e13    | in: line 6: the price times 10 is above
            bids 4 | bids 5  | in: the file declares 5 bids but holds 4
            dummy 1| dummy 0 | in: line 6: the good in column 4 must be a whole number from 0 to 2
            """)
    void refusesADamagedCatsFile(String good, String bad, String message) {
        assertThatThrownBy(() -> convert(CATS.replace(good, bad))).hasMessageStartingWith(message);
    }

    @Test
    void refusesADamagedGraph() {
        assertThatThrownBy(() -> convert(PENTAGON.replace("e 5 1", "e 6 1")))
                .hasMessageStartingWith("in: line 7: the vertex in column 2");
        assertThatThrownBy(() -> convert(PENTAGON.replace("e 5 1", "")))
                .hasMessageContaining("declares 5 edges but lists 4");
    }

    private static Conversion convert(String file) {
        return Conversion.of(Map.of("in", file.getBytes(UTF_8)), null, null);
    }
}
