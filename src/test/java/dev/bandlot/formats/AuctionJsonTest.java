package dev.bandlot.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.StrictJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuctionJsonTest {
    private static final String FILE = """
            {"seed": "Zürich", "channels": [1, 2, 4],
             "interference": {"conflicts": [{"sites": ["a", "b"]}], "model": "graph"},
             "sites": [{"id": "a", "position": {"lat": 40.7, "lon": -74}}, {"id": "b"}, {"id": "c"}],
             "bids": [{"site": "a", "offers": [{"channels": [1, 2], "value": 1200.0}]},
                      {"site": "b", "values": [5, 9], "language": "by-count"},
                      {"site": "c", "language": "additive", "values": {"4": 7, "1": 3}}]}
            """;

    @Test
    void readsEveryLanguageAndFillsTheDefaults() {
        Auction auction = read(FILE.getBytes(UTF_8));

        assertThat(auction.bids())
                .containsExactly(
                        new Bid.Xor("a", List.of(new Bid.Offer(List.of(1, 2), 1200))),
                        new Bid.ByCount("b", List.of(5L, 9L)),
                        new Bid.Additive("c", Map.of(1, 3L, 4, 7L)));
        assertThat(auction.rules().bundles()).isEqualTo(BundleRules.UNRESTRICTED);
        assertThat(auction.rules().mechanism()).isEqualTo(Mechanism.DEFAULT);
        assertThat(auction.sites().get(0).position()).isEqualTo(new Position.Geographic(40.7, -74));
    }

    /** Short runs of low channels are read in a way of their own, so these stand on both sides of each of its limits. */
    @Test
    void readsAnyListOfChannelsAsItIsWritten() {
        for (int start : new int[] {-2, -1, 0, 1, 126, 127, 128, Integer.MAX_VALUE - 20}) {
            for (int length = 0; length <= 11; length++) {
                for (List<Integer> tail : List.of(List.<Integer>of(), List.of(start), List.of(-1), List.of(500, 501))) {
                    List<Integer> channels = Stream.concat(
                                    IntStream.range(start, start + length).boxed(), tail.stream())
                            .toList();

                    assertThat(offerOn(channels.toString()).channels()).isEqualTo(channels);
                }
            }
        }
        assertThat(offerOn("[1, 2.0, 3]").channels()).containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[null]; channels[0]: must be a whole number, not null",
                "[1, 2, [3], 4]; channels[2]: must be a whole number, not an array",
                "[1, 2.5]; channels[1]: must be a whole number, not a fraction",
                "[1, 4294967298]; channels[1]: is too large",
                "1; channels: must be an array"
            })
    void namesTheFaultyChannelAfterARun(String channels, String fault) {
        assertThatThrownBy(() -> offerOn(channels)).hasMessageContaining(fault);
    }

    private static Bid.Offer offerOn(String channels) {
        return StrictJson.read("{\"channels\": " + channels + ", \"value\": 1}", Bid.Offer.class);
    }

    @Test
    void readsWhatItWrites() {
        Auction auction = read(FILE.getBytes(UTF_8)).withMechanism(new Mechanism.Vcg(40));

        assertThat(read(StrictJson.toBytes(auction))).isEqualTo(auction);
        assertThat(StrictJson.bind(StrictJson.toTree(auction), Auction.class, new Problems()))
                .isEqualTo(auction);
        assertThat(StrictJson.toText(auction)).contains("{\"1\":3,\"4\":7}").doesNotContain("null", "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsUnicodeWithAByteOrderMark(String encoding) {
        assertThat(read(("\uFEFF" + FILE).getBytes(Charset.forName(encoding)))).isEqualTo(read(FILE.getBytes(UTF_8)));
    }

    @Test
    void readsGzipAndRefusesItCutShort() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(FILE.getBytes(UTF_8));
        }

        assertThat(read(packed.toByteArray()).seed()).isEqualTo("Zürich");
        assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), packed.size() - 3)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("gzip");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "position" | "positon"                | sites[0].positon: unknown field; did you mean 'position'?
            "graph"    | "grap"                   | interference.model: unknown value 'grap'; did you mean 'graph'?
            "lon": -74 | "lon": null              | sites[0].position.lon: is required
            "Zürich"   | null                     | seed: must be text, not null
            1200.0     | 7777.5                   | bids[0].offers[0].value: must be a whole number, not a fraction
            1200.0     | 7777.0000000000000000001 | must be a whole number, not a fraction
            1200.0     | "7777"                   | value: must be a whole number, not text
            1200.0     | 7777e999999999           | value: is too large
            1200.0     | 7777e99999999999999      | value: is too large
            1200.0     | 7777, "value": 7777      | value: is given twice
            1200.0     | x7777                    | not valid JSON at line 4, column
            1200.0     | NaN                      | a number must be finite
            40.7       | 1e999                    | lat: must be a finite number
            "4": 7     | "01": 7777               | bids[2].values.1: is given twice
            [5, 9]     | {"1": 7777}              | bids[1].values: must be an array in a by-count bid
            3}}]}      | 3}}]} {}                 | more follows the end of the JSON at line 6
            3}}]}      | 7777                     | it ends too early
            """)
    void namesTheFieldAndTheCauseButNeverTheValue(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FILE.replace(good, bad).getBytes(UTF_8)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("7777");
    }

    @Test
    void namesAllFaultsAtOnce() {
        InvalidInputException refusal = catchThrowableOfType(
                InvalidInputException.class, () -> read("{\"seed\": 1, \"bids\": [{}]}".getBytes(UTF_8)));

        assertThat(refusal.problems())
                .extracting(Problem::field)
                .containsExactly("seed", "bids[0].site", "channels", "interference", "sites");
    }

    @Test
    void refusesInputPastALimitWithoutReadingToItsEnd() {
        assertThatThrownBy(() -> read(("{\"channels\": [" + "1,".repeat(2000)).getBytes(UTF_8)))
                .hasMessage("channels: holds too many entries; the limit is 1024");
        assertThatThrownBy(() -> read(("{\"seed\": " + "[".repeat(10_000)).getBytes(UTF_8)))
                .hasMessageContaining("nested too deeply");
    }

    @Test
    void takesABidsSiteFromElsewhereUnlessTheyDisagree() {
        assertThat(AuctionJson.readBid(new ByteArrayInputStream("{\"offers\": []}".getBytes(UTF_8)), "a"))
                .isEqualTo(new Bid.Xor("a", List.of()));
        assertThatThrownBy(() -> AuctionJson.readBid(
                        new ByteArrayInputStream("{\"site\": \"b\", \"offers\": []}".getBytes(UTF_8)), "a"))
                .hasMessageStartingWith("site: must be 'a'");
    }

    @Test
    void writesAnOutcomesTicketsAsPairs() {
        Outcome.Share share = new Outcome.Share("a", List.of(1), 9, 3, List.of(new Outcome.TicketRange(0, 5)));
        Outcome outcome = new Outcome(
                0, 0, 9, List.of(new Outcome.Tile(List.of("a"), 7, List.of(share), null, null, null)), List.of());
        ByteArrayOutputStream written = new ByteArrayOutputStream();

        OutcomeJson.write(outcome, written);

        assertThat(written.toString(UTF_8)).contains("\"tickets\":[[0,5]]").doesNotContain("rho");
        assertThat(OutcomeJson.read(new ByteArrayInputStream(written.toByteArray())))
                .isEqualTo(outcome);
    }

    @Test
    void bindsAnyRecord() {
        record Request(Instant closesAt, @Nullable Duration lease) {}

        assertThat(StrictJson.read("{\"closesAt\": \"2027-01-01T01:00:00+01:00\"}", Request.class))
                .isEqualTo(new Request(Instant.parse("2027-01-01T00:00:00Z"), null));
        assertThatThrownBy(() -> StrictJson.read("{\"closesAt\": \"2027-01-01T01:00\"}", Request.class))
                .hasMessageStartingWith("closesAt: must be a time with its offset");
    }

    private static Auction read(byte[] file) {
        return AuctionJson.read(new ByteArrayInputStream(file));
    }
}
