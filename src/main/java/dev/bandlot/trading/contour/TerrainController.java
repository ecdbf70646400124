package dev.bandlot.trading.contour;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.upload.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1 + "/markets/{market}/terrain")
@Tag(name = "Contours")
class TerrainController {

    private final TerrainRegistry registry;

    TerrainController(TerrainRegistry registry) {
        this.registry = registry;
    }

    @PostMapping(consumes = Upload.NOT_A_FORM)
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Add terrain from a .hgt file, a GeoTIFF or a zip of them, all or nothing",
            description = "The contours within its reach are worked out again.",
            parameters = {
                @Parameter(
                        name = "name",
                        in = ParameterIn.QUERY,
                        description = "Places a bare .hgt, as in N55W004.hgt",
                        schema = @Schema(type = "string")),
                @Parameter(name = "crs", in = ParameterIn.QUERY, schema = @Schema(type = "string")),
                @Parameter(name = "heightUnit", in = ParameterIn.QUERY, schema = @Schema(type = "string"))
            },
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = "application/octet-stream",
                                            schema = @Schema(type = "string", format = "binary"))))
    @ApiResponse(responseCode = "201", description = "Added", useReturnTypeSchema = true)
    @ApiResponse(responseCode = "200", description = "The dry run passed", useReturnTypeSchema = true)
    ResponseEntity<TerrainRegistry.TerrainChange> addTerrain(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request)
            throws IOException {
        return ResponseEntity.status(dryRun ? HttpStatus.OK : HttpStatus.CREATED)
                .body(registry.add(caller, market, request.getInputStream(), new Upload(request).options(), dryRun));
    }

    @GetMapping
    @Allowed
    @Operation(summary = "List the grids of a market's terrain")
    Page<TerrainGridView> listTerrain(@PathVariable UUID market, Paging paging) {
        return paging.slice(registry.list(market), TerrainGridView::of);
    }

    @DeleteMapping("/{digest}")
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Remove one grid of a market's terrain",
            description = "The contours within its reach are worked out again.")
    TerrainRegistry.TerrainChange removeTerrain(
            Caller caller,
            @PathVariable UUID market,
            @PathVariable String digest,
            @RequestParam(defaultValue = "false") boolean dryRun) {
        return registry.remove(caller, market, digest, dryRun);
    }
}
