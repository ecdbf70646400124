package dev.bandlot.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.formats.json.StrictJson;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AreaInputTest {
    private static final Position.Geographic MAST = new Position.Geographic(47.5, 8);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id':'a','rangeMeters':5,'area':{'type':'Point','coordinates':[8,47.5]}}",
                "{'id':'a','area':{'type':'MultiPoint','coordinates':[[8,47.5],[8.25,47]]},'pointRangesMeters':[5,7.5]}",
                "{'id':'a','area':{'type':'Polygon','coordinates':[[[0,0],[4,0],[0,4],[0,0]],[[1,1],[2,1],[1,2],[1,1]]]}}",
                "{'id':'a','area':{'type':'MultiPolygon','coordinates':[[[[0,0],[4,0],[0,4],[0,0]]]]}}",
                "{'id':'a','position':{'lat':47.5,'lon':8},'rangeMeters':5,'maxChannels':2}"
            })
    void writesWhatItRead(String site) {
        assertThat(StrictJson.toText(read(site, Site.class))).isEqualTo(site.replace('\'', '"'));
    }

    @Test
    void dropsAltitudesAndTheBoxInAnyOrderOfFields() {
        assertThat(read("{'bbox':[8,47,9,48],'coordinates':[[8,47.5,410.5]],'type':'MultiPoint'}", Area.class))
                .isEqualTo(new Area.MultiPoint(List.of(MAST)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'type':'LineString','coordinates':[[0,0],[1,1]]}                | area.type: must be Point, MultiPoint, Polygon or MultiPolygon, not 'LineString'
            'type':'Polygon'}                                               | area.coordinates: is required
            'type':'Polygon','coordinates':[]}                              | area.coordinates: must not be empty
            'type':'Polygon','coordinates':[[0,0],[1,0],[1,1],[0,0]]}       | area.coordinates[0]: must be an array of arrays
            'type':'Point','coordinates':[[0,0]]}                           | area.coordinates: must be a position
            'type':'Point','coordinates':[0]}                               | area.coordinates: must be a position
            'type':'Point','coordinates':[0,'1']}                           | area.coordinates[1]: must be a number, not text
            'type':'Point','coordinates':[181,0]}                           | a longitude between -180 and 180
            'type':'MultiPoint','coordinates':[[0,0],[40,-105]]}            | area.coordinates[1]: must be [longitude, latitude] in degrees, with a latitude
            'type':'Polygon','coordinates':[[[0,0],[1,0],[0,0]]]}           | area.coordinates[0]: a ring must have at least four positions
            'type':'MultiPolygon','coordinates':[[[[0,0],[1,0],[1,1],[0,1]]]]} | area.coordinates[0][0]: the ring is not closed
            'type':'Polygon','coordinates':[[[0,0],[4,4],[4,0],[0,2],[0,0]]]} | area.coordinates: a ring crosses itself, or a hole lies outside its ring, which leaves in doubt the ground near [0.
            'type':'Polygon','coordinates':[[[0,0],[1,0],[1,1],[0,0]],[[5,0],[6,0],[6,1],[5,0]]]} | a hole lies outside its ring, which leaves in doubt the ground near [5.
            'type':'Polygon','coordinates':[[[0,80],[170,80],[-20,80],[150,81],[-40,81],[0,80]]]} | a ring winds round the earth more than once
            'type':'Point','coordinates':[0,0]},'position':{'lat':0,'lon':0} | area: stands in place of a position
            'type':'Point','coordinates':[0,0]},'pointRangesMeters':[1]     | pointRangesMeters: belongs only to an area that is a MultiPoint
            'type':'MultiPoint','coordinates':[[0,0],[1,1]]},'pointRangesMeters':[1] | one range for each of the area's 2 points, not 1
            'type':'MultiPoint','coordinates':[[0,0]]},'pointRangesMeters':[-1] | pointRangesMeters[0]: must be between 0 and 1000000
            'type':'Point','coordinates':[0,0]}},{'id':'b','position':{'x':0,'y':0},'rangeMeters':1 | sites[1]: mixes lat/lon positions with x/y
            """)
    void namesThePlaceAndTheCause(String rest, String message) {
        assertThatThrownBy(() -> validate("{'model':'disk'}", "{'id':'a','area':{" + rest + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'model':'complete'}",
                "{'model':'graph','conflicts':[]}",
                "{'model':'protocol','delta':1}",
                "{'model':'adjacent-channel','sameChannel':{'model':'disk'},'adjacentChannel':{'model':'complete'}}",
                "{'model':'per-channel','groups':[{'channels':[1],'interference':{'model':'protocol','delta':1}}]}"
            })
    void otherModelsRefuseAnAreaWithTheReason(String model) {
        assertThatThrownBy(() -> validate(model, "{'id':'a','area':{'type':'Point','coordinates':[0,0]}}"))
                .hasMessageStartingWith("sites[0].area: site 'a' has an area, but this model does not say how");
    }

    @Test
    void refusesPositionsPastTheLimits() {
        Area largest = new Area.MultiPoint(Collections.nCopies(Limits.AREA_POSITIONS, MAST));
        Area larger = new Area.MultiPoint(Collections.nCopies(Limits.AREA_POSITIONS + 1, MAST));
        Problems problems = new Problems();
        AreaChecks.check(Site.covering("a", larger, null), problems);
        Area.checkTotals(
                Collections.nCopies(401, Site.covering("a", largest, null)), Limits.ALL_AREA_POSITIONS, problems);

        assertThat(read(StrictJson.toText(largest), Area.class)).isEqualTo(largest);
        assertThatThrownBy(() -> read(StrictJson.toText(larger), Area.class))
                .hasMessage("coordinates: holds too many positions; the limit is 100000");
        assertThatThrownBy(problems::throwIfAny)
                .hasMessage("area.coordinates: holds 100001 positions; the limit is 100000; "
                        + "the areas hold 40100000 positions together; the limit is 40000000; "
                        + "the areas hold 40100000 points and rings together; the limit is 1000000");
    }

    @Test
    void withersKeepEverythingElse() {
        Area area = new Area.MultiPoint(List.of(MAST));

        assertThat(Site.transmitter("a", MAST, 1)
                        .withArea(area, List.of(2.0))
                        .withBroker("b")
                        .withLimits(3, List.of(4))
                        .withBarredChannels(List.of(5))
                        .withRangeMeters(6.0)
                        .withId("c"))
                .isEqualTo(new Site(
                        "c",
                        null,
                        6.0,
                        null,
                        null,
                        null,
                        null,
                        null,
                        3,
                        List.of(4),
                        List.of(5),
                        "b",
                        area,
                        List.of(2.0),
                        null));
    }

    private static void validate(String model, String sites) {
        Validator.requireValid(read(
                "{'seed':'s','channels':[1],'interference':" + model + ",'sites':[" + sites + "],'bids':[]}",
                Auction.class));
    }

    private static <T> T read(String json, Class<T> type) {
        return StrictJson.read(json.replace('\'', '"'), type);
    }
}
