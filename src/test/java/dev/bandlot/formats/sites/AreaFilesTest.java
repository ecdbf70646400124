package dev.bandlot.formats.sites;

import static dev.bandlot.formats.Imports.mast;
import static dev.bandlot.formats.Imports.sites;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.SampleFiles;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AreaFilesTest {
    private static final Area.Polygon PORT =
            new Area.Polygon(List.of(run(0, 0, 0, 4, 4, 4, 0, 0), run(1, 2, 2, 3, 1, 3, 1, 2)));

    static Stream<Object> everyFormatGivesTheSamePolygon() {
        return Stream.of(
                "id;WKT⏎port;POLYGON ((0 0, 0 4, 4 4, 0 0), (1 2, 2 3, 1 3, 1 2))",
                """
                {"type": "Feature", "id": "port", "geometry": {"type": "MultiPolygon",
                 "coordinates": [[[[0, 0], [0, 4], [4, 4], [0, 0]], [[1, 2], [2, 3], [1, 3], [1, 2]]]]}}""",
                """
                <kml><Placemark><name>port</name><MultiGeometry><Point><coordinates>0.5,3</coordinates></Point><Polygon>
                <outerBoundaryIs><LinearRing><coordinates>0,0 0,4 4,4</coordinates></LinearRing></outerBoundaryIs>
                <innerBoundaryIs><LinearRing><coordinates>1,2 2,3 1,3</coordinates></LinearRing></innerBoundaryIs>
                </Polygon></MultiGeometry></Placemark></kml>""",
                SampleFiles.zip(Map.of(
                        "a.shp",
                                SampleFiles.shp(5, new double[][] {{1, 2, 2, 3, 1, 3, 1, 2}, {0, 0, 0, 4, 4, 4, 0, 0}}),
                        "a.dbf", SampleFiles.dbf(UTF_8, "ID", "port"))));
    }

    @ParameterizedTest
    @MethodSource
    void everyFormatGivesTheSamePolygon(Object file) {
        assertThat(sites(file, "").items()).containsExactly(Site.covering("port", PORT, null));
        assertThat(sites(file, "rangeMeters=30").items()).containsExactly(Site.covering("port", PORT, 30.0));
    }

    @Test
    void groupedMastsKeepTheirOwnReach() {
        String file =
                "id,Net,lat,lon,range⏎1,port,1,2,100⏎2,farm,5,6,70⏎3,port,3,4,250⏎4,farm,7,8,70⏎5,port,1,2,120⏎6,hut,9,9,50";

        assertThat(sites(file, "groupBy=Net").items())
                .containsExactly(
                        Site.named("port").withArea(new Area.MultiPoint(run(2, 1, 4, 3)), List.of(120.0, 250.0)),
                        Site.covering("farm", new Area.MultiPoint(run(6, 5, 8, 7)), 70.0),
                        mast("hut", 9, 9, 50));
    }

    @Test
    void groupedPolygonsAreOneMultiPolygon() {
        Site site = sites(
                        "Owner;WKT⏎a;POLYGON ((0 0, 1 0, 1 1, 0 0))⏎a;LINESTRING (5 5, 6 5, 6 6, 5 5)",
                        "groupBy=1&closedLines=fill")
                .items()
                .get(0);

        assertThat(site.area().runs()).containsExactly(run(0, 0, 1, 0, 1, 1, 0, 0), run(5, 5, 6, 5, 6, 6, 5, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g;lat;lon⏎a;1;2⏎a;3;4                                           | no column holds rangeMeters
            g;lat;lon;range⏎a;1;2;9⏎;3;4;9                                  | row 3, column 1 (g): is empty
            g;lat;lon;range⏎a;1;2;9⏎a;93;4;9                                | row 3, column 2 (lat): must be between
            g;x;y;range⏎a;1000;2;9⏎a;3000;4;9                               | for a map's grid, set the option crs
            g;lat;lon;range;max channels⏎a;1;2;9;1⏎a;3;4;9;2                | must have the same maxChannels
            g;WKT;range⏎a;POINT (1 2);9⏎a;POLYGON ((0 0, 1 0, 1 1, 0 0));9  | either points or polygons
            g;WKT⏎a;POLYGON ((0 0, 1 1, 1 0, 0 1, 0 0))                     | row 2, column 2 (WKT): a ring crosses itself
            g;WKT⏎a;LINESTRING (5 5, 6 5, 6 6, 5 5)                         | the option closedLines=fill
            g;WKT;pointRangesMeters⏎a;MULTIPOINT (1 2, 3 4);5 km           | must list a range in metres for each point
            g;WKT;pointRangesMeters⏎a;MULTIPOINT (1 2, 3 4);5              | (pointRangesMeters)
            h;lat;lon;range⏎a;1;2;9                                         | groupBy names 'g', but there is no such column
            """)
    void refusesWhatMakesNoOneSite(String file, String message) {
        assertThatThrownBy(() -> sites(file, "groupBy=g")).hasMessageContaining(message);
    }

    /** Longitude, latitude and so on. */
    private static List<Position.Geographic> run(double... numbers) {
        return IntStream.range(0, numbers.length / 2)
                .mapToObj(i -> new Position.Geographic(numbers[2 * i + 1], numbers[2 * i]))
                .toList();
    }
}
