package dev.bandlot.reporting.map;

import dev.bandlot.auction.Site;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Contours have a map of their own, since a country's are many times the size of its map of sites. */
@RestController
@RequestMapping(Api.V1)
@Tag(name = "Maps")
class ContourMapController {
    private static final String NARROWING =
            "Two features for each transmitter. site keeps one site's, and bbox=west,south,east,north those in or near a window.";

    /** What {@link FeatureWriter} streams, for OpenAPI. */
    record ContourCollection(String type, List<ContourFeature> features) {}

    private final Rounds rounds;
    private final MarketGeometryCache scenes;

    ContourMapController(Rounds rounds, MarketGeometryCache scenes) {
        this.rounds = rounds;
        this.scenes = scenes;
    }

    @GetMapping("/markets/{market}/contours.geojson")
    @Allowed
    @Operation(summary = "Download the service and interference contours of a market's sites", description = NARROWING)
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = FeatureWriter.GEOJSON,
                            schema = @Schema(implementation = ContourCollection.class)))
    void getMarketContours(
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable String site,
            @RequestParam(required = false) @Nullable String bbox,
            @RequestParam(defaultValue = "false") boolean planar,
            HttpServletResponse response)
            throws IOException {
        send(MapWindow.parse(bbox), scenes.of(market), site, planar, response);
    }

    @GetMapping("/rounds/{round}/contours.geojson")
    @Allowed
    @Operation(summary = "Download the service and interference contours of a round's sites", description = NARROWING)
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = FeatureWriter.GEOJSON,
                            schema = @Schema(implementation = ContourCollection.class)))
    void getRoundContours(
            @PathVariable UUID round,
            @RequestParam(required = false) @Nullable String site,
            @RequestParam(required = false) @Nullable String bbox,
            @RequestParam(defaultValue = "false") boolean planar,
            HttpServletResponse response)
            throws IOException {
        send(MapWindow.parse(bbox), scenes.of(rounds.require(round)), site, planar, response);
    }

    private static void send(
            MapWindow window, MarketGeometry scene, @Nullable String only, boolean planar, HttpServletResponse response)
            throws IOException {
        List<Site> sites = only == null ? scene.sites() : List.of(scene.require(only));
        Geometries geometries = new Geometries(scene, planar);
        FeatureWriter.send(response, features -> {
            for (Site site : sites) {
                Stream.ofNullable(site.transmitters())
                        .flatMap(List::stream)
                        .filter(window::mayShow)
                        .forEach(each ->
                                ContourFeature.addBoth(site, each, scene.brokerOf(site.id()), geometries, features));
            }
        });
    }
}
