package dev.bandlot.trading.lot;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.sites.LotFiles;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.interference.Lots;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Reversible;
import dev.bandlot.trading.lot.LotRegistry.LotChange;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.UploadMode;
import dev.bandlot.trading.upload.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.util.Currency;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1 + "/markets/{market}/lots")
@Tag(name = "Lots")
class LotController {
    private final Markets markets;
    private final LotRegistry registry;

    LotController(Markets markets, LotRegistry registry) {
        this.markets = markets;
        this.registry = registry;
    }

    @PostMapping(consumes = Upload.NOT_A_FORM)
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Add lots from an array or a file of areas, all or nothing",
            description = "mode=update also changes those that the market has, and mode=replace removes the others.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content = {
                                @Content(
                                        mediaType = APPLICATION_JSON_VALUE,
                                        array = @ArraySchema(schema = @Schema(implementation = Lots.Lot.class))),
                                @Content(
                                        mediaType = "application/octet-stream",
                                        schema = @Schema(type = "string", format = "binary"))
                            }))
    @ApiResponse(responseCode = "201", description = "Added", useReturnTypeSchema = true)
    @ApiResponse(
            responseCode = "200",
            description = "The dry run passed, or the mode was not add",
            useReturnTypeSchema = true)
    ResponseEntity<LotCount> addLots(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(defaultValue = "add") UploadMode mode,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        markets.requireExists(market);
        Upload upload = new Upload(request);
        byte[] content = upload.bytes();
        LotCount count;
        if (upload.isJsonArray(content, "lots, which takes mode and dryRun")) {
            count = registry.send(
                    caller,
                    market,
                    StrictJson.readList(new ByteArrayInputStream(content), Lots.Lot.class),
                    mode,
                    dryRun);
        } else {
            Imported<Lots.Lot> file = LotFiles.read(
                    content,
                    upload.options(),
                    markets.findCurrency(market).map(Currency::getInstance).orElse(null));
            count = Upload.withPlacesOf(file, () -> registry.send(caller, market, file.items(), mode, dryRun))
                    .withReadingOf(file);
        }
        return ResponseEntity.status(dryRun || mode != UploadMode.ADD ? HttpStatus.OK : HttpStatus.CREATED)
                .body(count);
    }

    @GetMapping
    @Allowed
    @Operation(summary = "List a market's lots, without their areas")
    Page<LotView> listLots(@PathVariable UUID market, Paging paging) {
        return registry.page(market, paging);
    }

    @GetMapping("/{lot}")
    @Allowed
    @Operation(summary = "Show a lot with its area")
    LotView getLot(@PathVariable UUID market, @PathVariable String lot) {
        return registry.show(market, lot);
    }

    @PatchMapping(path = "/{lot}", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(
            summary = "Change a lot's name, area or reserve",
            description = "Null clears a field. The area stays while a site is on the lot or an open round sells it.")
    LotView changeLot(
            Caller caller,
            @PathVariable UUID market,
            @PathVariable String lot,
            @RequestBody LotChange change,
            Precondition expected) {
        return registry.change(caller, market, lot, change, expected);
    }

    @DeleteMapping("/{lot}")
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a lot", description = "No site may be on it, and no open round may sell it.")
    void removeLot(Caller caller, @PathVariable UUID market, @PathVariable String lot, Precondition expected) {
        registry.remove(caller, market, lot, expected);
    }
}
