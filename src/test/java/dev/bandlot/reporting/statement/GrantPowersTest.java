package dev.bandlot.reporting.statement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Models;
import dev.bandlot.trading.market.ChannelBand;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** By the range rule, 1 m allows -62.4 dBm per MHz outdoors, 50 m allows -3.0, 100 m 7.6 and 200 m 18.1. */
class GrantPowersTest {

    private static final ChannelBand BAND = new ChannelBand(1, 3_550_000_000L, 3_560_000_000L);
    private static final String SINR = "'model': 'sinr', 'thresholdDb': 10, 'noiseDbm': -100, ";

    private static final Map<String, String> SHAPES = Map.of(
            "bare", "",
            "mast", ", 'position': {'lat': 0, 'lon': 0}",
            "link", ", 'sender': {'x': 0, 'y': 0}, 'receiver': {'x': 100, 'y': 0}",
            "masts", ", 'area': {'type': 'MultiPoint', 'coordinates': [[0, 0], [1, 0]]}",
            "polygon", ", 'area': {'type': 'Polygon', 'coordinates': [[[0, 0], [1, 0], [1, 1], [0, 0]]]}");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'disk'                              | mast    | 'powerDbm': 47, 'rangeMeters': 1                          | -62.4
            'disk'                              | mast    | 'powerDbm': 47, 'rangeMeters': 0                          |
            'disk'                              | mast    | 'powerDbm': 47, 'rangeMeters': 692                        | 37
            'disk'                              | mast    | 'powerDbm': 20, 'rangeMeters': 200                        | 10
            'disk'                              | mast    | 'rangeMeters': 200                                        | 18.1
            'disk'                              | mast    | 'powerDbm': 47, 'rangeMeters': 200, 'indoor': true        | 33.1
            'disk'                              | mast    | 'powerDbm': 47, 'rangeMeters': 200, 'indoor': false       | 18.1
            'disk'                              | mast    | 'rangeMeters': 200, 'indoor': true, 'eirpCapabilityDbm': 30 | 20
            'disk', 'rangeFactor': 0.25         | mast    | 'powerDbm': 47, 'rangeMeters': 200                        | -3
            'disk', 'rangeFactor': 4            | mast    | 'powerDbm': 47, 'rangeMeters': 200                        | 18.1
            'disk'                              | link    | 'position': {'x': 0, 'y': 0}, 'rangeMeters': 50, 'senderRangeMeters': 900 | -3
            'disk'                              | masts   | 'powerDbm': 47, 'pointRangesMeters': [200, 50]            | -3
            'disk'                              | masts   | 'powerDbm': 47                                            |
            'disk'                              | polygon | 'powerDbm': 47, 'rangeMeters': 50                         | -3
            'disk'                              | polygon | 'powerDbm': 47                                            |
            'disk'                              | polygon | 'maxChannels': 1                                          |
            'distance-2-disk'                   | mast    | 'powerDbm': 47, 'rangeMeters': 50                         | -3
            'distance-2-disk'                   | polygon | 'powerDbm': 47                                            |
            'distance-2-matching'               | link    | 'powerDbm': 47, 'senderRangeMeters': 200, 'receiverRangeMeters': 50 | -3
            'distance-2-matching'               | link    | 'rangeMeters': 200, 'senderRangeMeters': 50               | -3
            'protocol', 'delta': 1              | link    | 'powerDbm': 47                                            | 18.1
            'protocol', 'delta': 1              | link    | 'rangeMeters': 900                                        | 18.1
            'protocol', 'delta': 1              | link    | 'powerDbm': 47, 'senderRangeMeters': 50, 'receiverRangeMeters': 1 | -3
            'ieee-802.11', 'delta': 1           | link    | 'powerDbm': 47                                            | 18.1
            'ieee-802.11', 'delta': 1           | link    | 'powerDbm': 47, 'receiverRangeMeters': 50                 | -3
            'complete'                          | mast    | 'powerDbm': 47, 'rangeMeters': 50                         | -3
            'graph', 'conflicts': []            | bare    | 'powerDbm': 47                                            | 37
            'weighted-graph', 'weights': []     | mast    | 'powerDbm': 47, 'rangeMeters': 50                         | -3
            'distance-2-civilized', 'edges': [], 'maxEdgeMeters': 50, 'minSeparationMeters': 1 | bare | 'powerDbm': 47 | -3
            """)
    void theGeometryThatWasClearedCapsThePower(String model, String shape, String fields, Double maxEirp) {
        assertThat(powers("'model': " + model)
                        .limit(site(shape, fields), null, BAND, null)
                        .maxEirp())
                .isEqualTo(maxEirp);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'pathLossExponent': 2, 'power': 'fixed'                                      | 'powerDbm': 30                    |    | 20
            'pathLossExponent': 2, 'power': 'fixed'                                      | 'powerDbm': 30, 'rangeMeters': 50 |    | -3
            'pathLossExponent': 2, 'power': 'uniform', 'powerDbm': 20                    | 'powerDbm': 47                    |    | 10
            'pathLossExponent': 2, 'power': 'uniform', 'powerDbm': 20                    | 'rangeMeters': 900                |    | 10
            'pathLossExponent': 2, 'power': 'linear', 'powerDbm': -10                    | 'powerDbm': 47                    |    | 20
            'pathLossExponent': 2, 'power': 'linear', 'powerDbm': -10, 'maxPowerDbm': 25 | 'powerDbm': 47                    |    | 15
            'pathLossExponent': 2, 'power': 'square-root', 'powerDbm': -10               | 'powerDbm': 47                    |    | 0
            'pathLossExponent': 2, 'power': 'control'                                    | 'powerDbm': 47                    | 12 | 2
            'pathLosses': [{'from': 's', 'to': 's', 'lossDb': 35}], 'power': 'linear', 'powerDbm': -10 | 'powerDbm': 47      |    | 15
            """)
    void thePhysicalModelGrantsNoMoreThanItAssumed(String model, String fields, Double awarded, Double maxEirp) {
        assertThat(powers(SINR + model)
                        .limit(site("link", fields), null, BAND, awarded)
                        .maxEirp())
                .isEqualTo(maxEirp);
    }

    @Test
    void eachChannelFollowsItsOwnSameChannelModel() {
        GrantPowers powers = powers("""
                'model': 'adjacent-channel', 'adjacentChannel': {'model': 'disk', 'rangeFactor': 0.01},
                'sameChannel': {'model': 'per-channel', 'groups': [
                  {'channels': [1], 'interference': {'model': 'disk'}},
                  {'channels': [2], 'interference': {'model': 'disk', 'rangeFactor': 0.25}}]}""");
        Site site = site("mast", "'powerDbm': 47, 'rangeMeters': 200");

        assertThat(powers.limit(site, null, BAND, null).maxEirp()).isEqualTo(18.1);
        assertThat(powers.limit(site, null, new ChannelBand(2, BAND.highHz(), BAND.highHz() + 10_000_000), null)
                        .maxEirp())
                .isEqualTo(-3);
    }

    /** A new model must say in {@link GrantPowers} how much power its geometry accounts for. */
    @Test
    void noModelIsLeftOut() {
        assertThat(Models.BY_NAME.keySet())
                .containsExactlyInAnyOrder(
                        "disk",
                        "distance-2-disk",
                        "distance-2-matching",
                        "distance-2-civilized",
                        "protocol",
                        "ieee-802.11",
                        "complete",
                        "graph",
                        "weighted-graph",
                        "sinr",
                        "per-channel",
                        "lots",
                        "contours",
                        "adjacent-channel");
    }

    private static GrantPowers powers(String modelFields) {
        Interference model = read("{'channels': [1, 2], 'interference': {" + modelFields + "}}", Rules.class)
                .interference();
        return new GrantPowers(model);
    }

    private static Site site(String shape, String fields) {
        return read("{'id': 's', " + fields + SHAPES.get(shape) + "}", Site.class);
    }

    private static <T> T read(String json, Class<T> type) {
        return StrictJson.read(json.replace('\'', '"'), type);
    }
}
