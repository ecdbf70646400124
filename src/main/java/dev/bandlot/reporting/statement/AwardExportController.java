package dev.bandlot.reporting.statement;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Awards")
class AwardExportController {
    private static final String CSV = "text/csv";
    private static final String WHOSE =
            "A broker gets its own unless it names another. Values and payments are shown only to the regulator and the site's broker.";

    private final Rounds rounds;
    private final Awards awards;
    private final AwardExports exports;
    private final AwardTable table;

    AwardExportController(Rounds rounds, Awards awards, AwardExports exports, AwardTable table) {
        this.table = table;
        this.rounds = rounds;
        this.awards = awards;
        this.exports = exports;
    }

    @GetMapping("/awards")
    @Allowed
    @Operation(summary = "List awards across rounds, oldest first", description = WHOSE)
    Page<AwardView> listAwardsAcrossRounds(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID market,
            @RequestParam(required = false) @Nullable UUID broker,
            Paging paging) {
        return awards.page(caller, exports.filter(caller, null, market, broker), paging);
    }

    @GetMapping("/awards.csv")
    @Allowed
    @Operation(summary = "Download awards across rounds, for a spreadsheet", description = WHOSE)
    @ApiResponse(responseCode = "200", content = @Content(mediaType = CSV, schema = @Schema(type = "string")))
    void getAwardTable(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID market,
            @RequestParam(required = false) @Nullable UUID broker,
            HttpServletResponse response)
            throws IOException {
        send(awards.all(caller, exports.filter(caller, null, market, broker)), "awards.csv", response);
    }

    @GetMapping("/rounds/{round}/awards.csv")
    @Allowed
    @Operation(summary = "Download a round's awards, for a spreadsheet")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = CSV, schema = @Schema(type = "string")))
    void getRoundAwardTable(Caller caller, @PathVariable UUID round, HttpServletResponse response) throws IOException {
        rounds.require(round).requirePublished();
        send(awards.all(caller, Awards.Filter.ofRound(round)), "awards-" + round + ".csv", response);
    }

    @GetMapping("/rounds/{round}/grants")
    @Allowed
    @Operation(
            summary = "List a round's awards as CBRS grant parameters",
            description = "A broker gets its own unless it names another.")
    Page<Grants> listGrants(
            Caller caller,
            @PathVariable UUID round,
            @RequestParam(required = false) @Nullable UUID broker,
            Paging paging) {
        return exports.grants(caller, round, broker, paging);
    }

    @GetMapping("/markets/{market}/grants")
    @Allowed
    @Operation(
            summary = "List the leases that have not ended, imported ones too, as CBRS grant parameters",
            description = "A broker gets its own unless it names another.")
    Page<Grants> listGrantsOfLeases(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable UUID broker,
            Paging paging) {
        return exports.grantsOfLeases(caller, market, broker, paging);
    }

    private void send(Stream<AwardView> rows, String fileName, HttpServletResponse response) throws IOException {
        response.setContentType(CSV + ";charset=UTF-8");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(fileName).build().toString());
        table.write(rows, response.getOutputStream());
    }
}
