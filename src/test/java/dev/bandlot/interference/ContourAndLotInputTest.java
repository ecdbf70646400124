package dev.bandlot.interference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.PackedRadii;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.AuctionJson;
import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContourAndLotInputTest {
    private static final String CONTOURS = "{'model': 'contours'}";
    private static final String LOTS = "{'model': 'lots', 'lots': [{'id': 'x', 'reservePerChannel': 7}, {'id': 'y'}]}";
    private static final String AT = "'position': {'lat': 50, 'lon': 8}";
    private static final String ROUND = AT + ", 'serviceMeters': [9], 'interferenceMeters': [5]";

    private static Auction read(String model, String siteFields) {
        String file = "{'seed': '', 'channels': [1, 2], 'bids': [], 'interference': %s, 'sites': [{'id': 'a', %s}]}"
                .formatted(model, siteFields);
        return AuctionJson.read(new ByteArrayInputStream(file.replace('\'', '"').getBytes(UTF_8)));
    }

    private static void assertRefused(String model, String siteFields, String message) {
        assertThatThrownBy(() -> Validator.requireValid(
                        read(model, siteFields.replace("ROUND", ROUND).replace("AT", AT))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                               | transmitters: must list 1 to 10000 transmitters, not 0
            {AT}                                                             | transmitters[0].serviceMeters: is required
            {AT, 'serviceMeters': [9]}                                       | transmitters[0].interferenceMeters: is required
            {AT, 'serviceMeters': [9, 9], 'interferenceMeters': [5]}         | serviceMeters: must list one radius for a circle, or 3 to 1440
            {AT, 'serviceMeters': [], 'interferenceMeters': [5]}             | serviceMeters: must list one radius
            {AT, 'serviceMeters': [9], 'interferenceMeters': [5, -1, 5]}     | interferenceMeters[1]: must be between 0 and 1000000
            {AT, 'serviceMeters': [1000001], 'interferenceMeters': [5]}      | serviceMeters[0]: must be between 0 and 1000000
            {AT, 'serviceMeters': [9, null, 9], 'interferenceMeters': [5]}   | serviceMeters[1]:
            {'serviceMeters': [9], 'interferenceMeters': [5]}                | transmitters[0].position: is required
            {ROUND}, {'position': {'lat': 91, 'lon': 0}}                     | transmitters[1].position.lat: must be between -90 and 90
            {ROUND}, {'position': {'x': 0, 'y': 0}}                          | sites[0]: mixes lat/lon positions with x/y
            {ROUND, 'id': 'n'}, {ROUND, 'id': 'n'}                           | transmitters[1].id: 'n' is used twice in this site
            {ROUND, 'id': ' '}                                               | transmitters[0].id: must have 1 to 200 characters
            {ROUND, 'heightMeters': -2}                                      | heightMeters: must be between 0 and 10000
            {ROUND, 'eirpDbm': 501}                                          | eirpDbm: must be between -500 and 500
            {ROUND, 'azimuthDegrees': 361}                                   | azimuthDegrees: must be between 0 and 360
            {ROUND, 'beamwidthDegrees': -1}                                  | beamwidthDegrees: must be between 0 and 360
            """)
    void aBadTransmitterIsNamed(String transmitters, String message) {
        assertRefused(CONTOURS, "'transmitters': [" + transmitters + "]", message);
    }

    @Test
    void aSiteHasWhatItsModelTakesAndNothingElse() {
        assertRefused(
                CONTOURS,
                "AT, 'rangeMeters': 5",
                "sites[0].transmitters: site 'a' needs this field under the contours model");
        assertRefused(
                CONTOURS,
                "'transmitters': [{ROUND}], 'rangeMeters': 5",
                "sites[0].rangeMeters: is not taken under this model");
        assertRefused(
                CONTOURS,
                "'transmitters': [{ROUND}], 'lot': 'x'",
                "sites[0].lot: site 'a' has a lot, which only the lots model takes");
        assertRefused(
                "{'model': 'disk'}",
                "AT, 'rangeMeters': 5, 'transmitters': [{ROUND}]",
                "which only the contours model takes");
        assertRefused(
                LOTS,
                "'lot': 'x', AT",
                "sites[0].position: is not taken under this model, where a site is placed by its lot");
        assertRefused(LOTS, "'lot': 'z'", "sites[0].lot: unknown lot 'z'");
        assertRefused(LOTS, "'maxChannels': 1", "sites[0].lot: site 'a' needs this field under the lots model");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'id': 'x'}, {'id': 'x'}                                        | lots[1].id: 'x' is used twice
            {'id': ''}                                                      | lots[0].id: must have 1 to 200 characters
            {'id': 'x', 'name': 'a\\u0000b'}                                | lots[0].name: must not hold control characters
            {'id': 'x', 'reservePerChannel': -1}                            | lots[0].reservePerChannel: must be between 0
            {'id': 'x', 'area': {'type': 'Point', 'coordinates': [8, 50]}}  | lots[0].area.type: must be Polygon or MultiPolygon
            {'id': 'x', 'area': {'type': 'Polygon', 'coordinates': [[[0, 0], [1, 1], [1, 0], [0, 1], [0, 0]]]}} | a ring crosses itself
            """)
    void aBadLotIsNamed(String lots, String message) {
        assertRefused("{'model': 'lots', 'lots': [" + lots + "]}", "'lot': 'x'", message);
    }

    @Test
    void lotsKeepTheirReservesInsideACombinedModelWhosePartsMustAgree() {
        String combined = "{'model': 'adjacent-channel', 'sameChannel': %s, 'adjacentChannel': %s}";
        Auction auction = read(combined.formatted(LOTS, LOTS), "'lot': 'x'");
        Validator.requireValid(auction);

        assertThat(auction.rules().reserves().applyAsLong(auction.sites().get(0)))
                .isEqualTo(7);
        assertThat(auction.rules().interference().among(auction.sites()).lotIds())
                .contains(Set.of("x"));
        assertRefused(combined.formatted(LOTS, LOTS), "'lot': 'z'", "sites[0].lot: unknown lot 'z'");
        assertRefused(combined.formatted(LOTS, LOTS.replace('7', '8')), "'lot': 'x'", "must list the same lots");
    }

    @Test
    void aMarketThatWorksOutContoursTakesATransmitterWithNeitherButNotWithOne() {
        Auction bare = read(CONTOURS, "'transmitters': [{" + AT + "}, {" + AT + ", 'serviceMeters': [9]}]");
        var problems = new Problems();
        new Validator(bare.rules())
                .withContoursOptional()
                .checkSite(bare.sites().get(0), problems);

        assertThat(problems.count()).isOne();
        assertThatThrownBy(problems::throwIfAny)
                .hasMessageContaining("transmitters[1].interferenceMeters: is required");
    }

    @Test
    void radiiAreReadPackedAndLimited() {
        Auction auction = read(CONTOURS, "'transmitters': [{" + ROUND + "}]");
        Transmitter round = auction.sites().get(0).transmitters().get(0);
        List<Double> finest = Collections.nCopies(Limits.CONTOUR_RADII, 9.0);
        Map<Transmitter, String> tooMany = Map.of(
                round,
                "the sites have 510000 transmitters in all; the limit is 500000",
                round.withContours(finest, finest),
                "the contours have 57600000 radii in all; the limit is 40000000");

        assertThat(round.serviceMeters())
                .isInstanceOf(PackedRadii.class)
                .isEqualTo(List.of(9.0))
                .hasSameHashCodeAs(List.of(9.0));
        tooMany.forEach((transmitter, message) -> {
            Site largest = Site.of("", Collections.nCopies(Limits.TRANSMITTERS_PER_SITE, transmitter));
            List<Site> sites = IntStream.range(0, transmitter.equals(round) ? 51 : 2)
                    .mapToObj(i -> largest.withId("s" + i))
                    .toList();
            assertThatThrownBy(
                            () -> Validator.requireValid(new Auction("", auction.rules(), sites, List.of(), List.of())))
                    .hasMessageContaining(message);
        });
        assertRefused(
                CONTOURS,
                "'transmitters': [{AT, 'interferenceMeters': [1], 'serviceMeters': " + Collections.nCopies(1441, 9)
                        + "}]",
                "not 1441");
    }
}
