package dev.bandlot.trading.zone;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.upload.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Zones")
class ZoneController {
    /** @param geometry as RFC 7946 has it */
    record ZoneView(long id, @JsonUnwrapped Zone.Terms terms, JsonNode geometry) {
        static ZoneView of(StoredZone stored) {
            return new ZoneView(
                    stored.id(), stored.zone().terms(), stored.zone().servedGeometry());
        }
    }

    record ZoneRemoval(long id) {}

    private final Markets markets;
    private final Rounds rounds;
    private final ZoneRegistry zoneRegistry;
    private final ZoneImport zoneImport;
    private final LeaseCoverage coverage;

    ZoneController(
            Markets markets, Rounds rounds, ZoneRegistry zoneRegistry, ZoneImport zoneImport, LeaseCoverage coverage) {
        this.coverage = coverage;
        this.markets = markets;
        this.rounds = rounds;
        this.zoneRegistry = zoneRegistry;
        this.zoneImport = zoneImport;
    }

    @PostMapping(path = "/markets/{market}/zones", consumes = Upload.NOT_A_FORM)
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Add protection zones from GeoJSON, KML, a shapefile, CSV or a workbook, all or nothing",
            description =
                    "They bind every round that closes from now on. The query stands in for properties that a zone lacks.",
            parameters = {
                @Parameter(
                        name = "channels",
                        in = ParameterIn.QUERY,
                        description = "As in 1-3,7, or all",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "from",
                        in = ParameterIn.QUERY,
                        schema = @Schema(type = "string", format = "date-time")),
                @Parameter(
                        name = "until",
                        in = ParameterIn.QUERY,
                        schema = @Schema(type = "string", format = "date-time")),
                @Parameter(name = "radiusMeters", in = ParameterIn.QUERY, schema = @Schema(type = "number"))
            },
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content = {
                                @Content(mediaType = "application/geo+json", schema = @Schema(type = "object")),
                                @Content(
                                        mediaType = "application/vnd.google-earth.kml+xml",
                                        schema = @Schema(type = "string", format = "binary"))
                            }))
    @ApiResponse(responseCode = "201", description = "Added", useReturnTypeSchema = true)
    @ApiResponse(responseCode = "200", description = "The dry run passed", useReturnTypeSchema = true)
    ResponseEntity<AddedZones> addZones(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(defaultValue = "false") boolean dryRun,
            @RequestParam(defaultValue = "false") boolean skipDuplicates,
            HttpServletRequest request) {
        Market found = markets.require(market);
        Upload upload = new Upload(request);
        return ResponseEntity.status(dryRun ? HttpStatus.OK : HttpStatus.CREATED)
                .body(zoneImport.add(caller, found, upload.bytes(), upload.options(), skipDuplicates, dryRun));
    }

    @GetMapping("/markets/{market}/zones")
    @Allowed
    @Operation(summary = "List a market's protection zones")
    Page<ZoneView> listZones(@PathVariable UUID market, Paging paging) {
        markets.requireExists(market);
        return paging.page(zoneRegistry.page(market, paging), StoredZone::id, ZoneView::of);
    }

    @GetMapping("/rounds/{round}/zones")
    @Allowed
    @Operation(summary = "List the zones that bind a round")
    Page<ZoneView> listRoundZones(@PathVariable UUID round, Paging paging) {
        List<StoredZone> rows = zoneRegistry.of(rounds.require(round)).all().stream()
                .filter(zone -> zone.id() > paging.after())
                .toList();
        return paging.page(rows, StoredZone::id, ZoneView::of);
    }

    @DeleteMapping("/markets/{market}/zones/{zone}")
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a zone", description = "Rounds that have closed stay bound by it.")
    void removeZone(Caller caller, @PathVariable UUID market, @PathVariable long zone) {
        zoneRegistry.remove(caller, market, zone);
    }

    @PostMapping(path = "/markets/{market}/zone-removals", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove several zones, all or nothing")
    void removeZones(Caller caller, @PathVariable UUID market, @RequestBody List<ZoneRemoval> removals) {
        zoneRegistry.removeAll(
                caller, market, removals.stream().map(ZoneRemoval::id).toList());
    }

    @GetMapping("/markets/{market}/covered-leases")
    @Allowed
    @Operation(summary = "List the running leases that a zone covers")
    Page<LeaseCoverage.CoveredLease> listCoveredLeases(
            @PathVariable UUID market, @RequestParam(required = false) @Nullable UUID broker, Paging paging) {
        markets.requireExists(market);
        return paging.slice(coverage.under(zoneRegistry.from(market), market, null, broker), lease -> lease);
    }
}
