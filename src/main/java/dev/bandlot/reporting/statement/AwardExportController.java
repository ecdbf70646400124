package dev.bandlot.reporting.statement;

import dev.bandlot.formats.table.CsvWriter;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Page;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.platform.web.Role;
import dev.bandlot.reporting.map.Scene;
import dev.bandlot.reporting.map.Scenes;
import dev.bandlot.trading.award.Award;
import dev.bandlot.trading.award.Awards;
import dev.bandlot.trading.market.ChannelBand;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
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

    private final Markets markets;
    private final Rounds rounds;
    private final Awards awards;
    private final Scenes scenes;

    AwardExportController(Markets markets, Rounds rounds, Awards awards, Scenes scenes) {
        this.markets = markets;
        this.rounds = rounds;
        this.awards = awards;
        this.scenes = scenes;
    }

    @GetMapping("/awards")
    @Allowed
    @Operation(summary = "List awards across rounds, oldest first", description = WHOSE)
    Page<Award> listAwardsAcrossRounds(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID market,
            @RequestParam(required = false) @Nullable UUID broker,
            Paging paging) {
        return awards.page(caller, filter(caller, null, market, broker), paging);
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
        send(awards.all(caller, filter(caller, null, market, broker)), "awards.csv", response);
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
        Round found = rounds.require(round).requirePublished();
        List<ChannelBand> plan = markets.require(found.marketId()).frequencies();
        if (plan.isEmpty()) {
            throw new ConflictException(
                    "The market's channels have no frequencies. The regulator can give them with PATCH /markets/{id}.");
        }
        Scene scene = scenes.of(found);
        return paging.page(
                awards.find(caller, filter(caller, round, null, broker), paging.after(), paging.rows()),
                Awards.Row::key,
                row -> Grants.of(row.award(), scene.require(row.award().site()), plan));
    }

    private Awards.Filter filter(Caller caller, @Nullable UUID round, @Nullable UUID market, @Nullable UUID broker) {
        if (market != null) {
            markets.requireExists(market);
        }
        return new Awards.Filter(
                round, market, broker == null && caller.role() == Role.BROKER ? caller.accountId() : broker, false);
    }

    private static void send(Stream<Award> rows, String fileName, HttpServletResponse response) throws IOException {
        response.setContentType(CSV + ";charset=UTF-8");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(fileName).build().toString());
        try (CsvWriter table = new CsvWriter(
                response.getOutputStream(),
                "round",
                "site",
                "broker",
                "channels",
                "powersDbm",
                "value",
                "payment",
                "leaseStartsAt",
                "leaseEndsAt",
                "returnedAt")) {
            for (Iterator<Award> each = rows.iterator(); each.hasNext(); ) {
                Award award = each.next();
                table.row(
                        award.roundId(),
                        award.site(),
                        award.brokerId(),
                        award.channels(),
                        award.powersDbm(),
                        award.value(),
                        award.payment(),
                        award.leaseStartsAt(),
                        award.leaseEndsAt(),
                        award.returnedAt());
            }
        }
    }
}
