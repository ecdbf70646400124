package dev.bandlot.reporting.map;

import dev.bandlot.interference.SiteMap;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.zone.BarredChannelFinder;
import dev.bandlot.trading.zone.ZoneRegistry;
import dev.bandlot.trading.zone.ZoneSet;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** These answers are whole files, for mapping programs, and so are not paged. */
@RestController
@RequestMapping(Api.V1)
@Tag(
        name = "Maps",
        description = "In an x/y market geometries are null, unless planar=true asks for metres as coordinates.")
class MapController {
    /** What {@link FeatureWriter} streams, for OpenAPI. */
    record SiteCollection(String type, List<SiteFeature> features) {}

    record ConflictCollection(String type, List<ConflictFeature> features) {}

    private final Rounds rounds;
    private final MarketGeometryCache scenes;
    private final ZoneRegistry zoning;
    private final Awards awards;
    private final Leases leases;

    MapController(Rounds rounds, MarketGeometryCache scenes, ZoneRegistry zoning, Awards awards, Leases leases) {
        this.leases = leases;
        this.rounds = rounds;
        this.scenes = scenes;
        this.zoning = zoning;
        this.awards = awards;
    }

    @GetMapping("/markets/{market}/sites.geojson")
    @Allowed
    @Operation(summary = "Download a market's sites, with their leases and barred channels")
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = FeatureWriter.GEOJSON,
                            schema = @Schema(implementation = SiteCollection.class)))
    void getSiteMap(
            @PathVariable UUID market,
            @RequestParam(defaultValue = "false") boolean planar,
            HttpServletResponse response)
            throws IOException {
        sendSites(
                scenes.of(market),
                zoning.from(market),
                Map.of(),
                leases.live(new Leases.Filter(market, null, null))
                        .collect(
                                Collectors.groupingBy(Lease::site, Collectors.mapping(Lease::id, Collectors.toList()))),
                planar,
                response);
    }

    @GetMapping("/rounds/{round}/allocation.geojson")
    @Allowed
    @Operation(
            summary = "Download a round's sites and, once it is published, what they won",
            description = "Every site is listed, whether it bid or not.")
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = FeatureWriter.GEOJSON,
                            schema = @Schema(implementation = SiteCollection.class)))
    void getAllocationMap(
            Caller caller,
            @PathVariable UUID round,
            @RequestParam(defaultValue = "false") boolean planar,
            HttpServletResponse response)
            throws IOException {
        Round found = rounds.require(round);
        Map<String, AwardView> won = found.state() != RoundState.PUBLISHED
                ? Map.of()
                : awards.all(caller, Awards.Filter.ofRound(round))
                        .collect(Collectors.toMap(AwardView::site, award -> award));
        sendSites(scenes.of(found), zoning.of(found), won, Map.of(), planar, response);
    }

    @GetMapping("/markets/{market}/conflicts.geojson")
    @Allowed
    @Operation(summary = "Download a market's conflict graph")
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = FeatureWriter.GEOJSON,
                            schema = @Schema(implementation = ConflictCollection.class)))
    void getMarketConflicts(
            @PathVariable UUID market,
            @RequestParam(defaultValue = "false") boolean planar,
            HttpServletResponse response)
            throws IOException {
        sendConflicts(scenes.of(market), planar, response);
    }

    @GetMapping("/rounds/{round}/conflicts.geojson")
    @Allowed
    @Operation(summary = "Download a round's conflict graph")
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = FeatureWriter.GEOJSON,
                            schema = @Schema(implementation = ConflictCollection.class)))
    void getRoundConflicts(
            @PathVariable UUID round,
            @RequestParam(defaultValue = "false") boolean planar,
            HttpServletResponse response)
            throws IOException {
        sendConflicts(scenes.of(rounds.require(round)), planar, response);
    }

    private static void sendSites(
            MarketGeometry scene,
            ZoneSet zones,
            Map<String, AwardView> won,
            Map<String, List<UUID>> leaseIds,
            boolean planar,
            HttpServletResponse response)
            throws IOException {
        Geometries geometries = new Geometries(scene, planar);
        BarredChannelFinder bars = zones.under(scene.rules());
        FeatureWriter.send(
                response,
                features -> scene.sites()
                        .forEach(site -> features.add(SiteFeature.of(
                                scene.isFrozen() ? site : bars.restrict(site),
                                scene,
                                won.get(site.id()),
                                leaseIds.get(site.id()),
                                geometries))));
    }

    private static void sendConflicts(MarketGeometry scene, boolean planar, HttpServletResponse response)
            throws IOException {
        Geometries geometries = new Geometries(scene, planar);
        SiteMap graph = scene.conflicts();
        FeatureWriter.send(
                response,
                features -> graph.forEachConflict((from, to) ->
                        features.add(ConflictFeature.of(scene.require(from), scene.require(to), geometries))));
    }
}
