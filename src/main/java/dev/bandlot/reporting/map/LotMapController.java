package dev.bandlot.reporting.map;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.FlatMap;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.lot.LotRegistry;
import dev.bandlot.trading.lot.LotView;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Lots")
class LotMapController {
    record LotProperties(
            String id,
            @Nullable String name,
            @Nullable Long reservePerChannel,
            @Nullable Double squareKm) {}

    /** @param geometry JSON's null for a lot with no area */
    record LotFeature(String type, String id, JsonNode geometry, LotProperties properties) {
        static LotFeature of(LotView lot) {
            return new LotFeature(
                    "Feature",
                    lot.id(),
                    lot.area() == null ? NullNode.getInstance() : StrictJson.toTree(FlatMap.drawn(lot.area())),
                    new LotProperties(lot.id(), lot.name(), lot.reservePerChannel(), lot.squareKm()));
        }
    }

    /** What {@link FeatureWriter} streams, for OpenAPI. */
    record LotCollection(String type, List<LotFeature> features) {}

    private final LotRegistry lots;

    LotMapController(LotRegistry lots) {
        this.lots = lots;
    }

    @GetMapping("/markets/{market}/lots.geojson")
    @Allowed
    @Operation(summary = "Download a market's lots with their areas")
    @ApiResponse(
            responseCode = "200",
            content =
                    @Content(mediaType = FeatureWriter.GEOJSON, schema = @Schema(implementation = LotCollection.class)))
    void getLotMap(@PathVariable UUID market, HttpServletResponse response) throws IOException {
        List<LotView> all = lots.all(market);
        FeatureWriter.send(response, features -> all.forEach(lot -> features.add(LotFeature.of(lot))));
    }
}
