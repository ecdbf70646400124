package dev.bandlot.trading.lease;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.licences.ExistingLicence;
import dev.bandlot.formats.licences.LicenceFiles;
import dev.bandlot.formats.upload.Imported;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.upload.Upload;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1 + "/markets/{market}")
@Tag(name = "Leases")
class LeaseImportController {
    private final Markets markets;
    private final LeaseImport importing;
    private final LeaseConflictCheck conflictCheck;

    LeaseImportController(Markets markets, LeaseImport importing, LeaseConflictCheck conflictCheck) {
        this.markets = markets;
        this.importing = importing;
        this.conflictCheck = conflictCheck;
    }

    @PostMapping(path = "/leases", consumes = Upload.NOT_A_FORM)
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Import existing licences from an array or a table, all or nothing",
            description =
                    "They are incumbents from then on. Conflicts among imported leases are reported, and one with a sold lease is refused.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = APPLICATION_JSON_VALUE,
                                            array =
                                                    @ArraySchema(
                                                            schema = @Schema(implementation = ExistingLicence.class)))))
    @ApiResponse(responseCode = "201", description = "Imported", useReturnTypeSchema = true)
    @ApiResponse(responseCode = "200", description = "The dry run passed", useReturnTypeSchema = true)
    ResponseEntity<ImportedLeases> importLeases(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(defaultValue = "false") boolean skipEnded,
            @RequestParam(required = false) RevokedLicences.@Nullable Choice revoked,
            @RequestParam(defaultValue = "false") boolean dryRun,
            HttpServletRequest request) {
        boolean withPower = importing.takesPowers(market);
        Upload upload = new Upload(request);
        byte[] content = upload.bytes();
        ImportedLeases answer;
        if (upload.isJsonArray(content, "licences, which takes skipEnded, revoked and dryRun")) {
            List<ExistingLicence> licences =
                    StrictJson.readList(new ByteArrayInputStream(content), ExistingLicence.class);
            answer = importing.add(caller, market, licences, skipEnded, revoked, dryRun);
        } else {
            Imported<ExistingLicence> file = LicenceFiles.read(content, upload.options(), withPower);
            answer = Upload.withPlacesOf(
                            file, () -> importing.add(caller, market, file.items(), skipEnded, revoked, dryRun))
                    .withReadingOf(file);
        }
        return ResponseEntity.status(dryRun ? HttpStatus.OK : HttpStatus.CREATED)
                .body(answer);
    }

    @GetMapping("/lease-conflicts")
    @Allowed
    @Operation(
            summary = "List the conflicts among a market's leases",
            description =
                    "Imports bring them, and so can a lowered cap, a new group or conflicts that are added to a graph.")
    Page<ConflictView> listLeaseConflicts(
            @PathVariable UUID market, @RequestParam(required = false) @Nullable UUID broker, Paging paging) {
        return paging.slice(
                conflictCheck
                        .allConflicts(markets.require(market), List.of(), List.of())
                        .filter(conflict -> broker == null || conflict.concerns(broker))
                        .limit(Math.min(paging.after(), Integer.MAX_VALUE) + paging.rows())
                        .map(conflict -> ConflictView.of(conflict, lease -> false))
                        .toList(),
                view -> view);
    }
}
