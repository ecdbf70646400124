package dev.bandlot.trading.round;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Reversible;
import dev.bandlot.trading.market.Markets;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Rounds")
class RoundController {

    record Cancellation(@Nullable String reason) {}

    record Extension(Instant closesAt) {}

    private final Markets markets;
    private final Rounds rounds;
    private final RoundLifecycle lifecycle;
    private final RoundDocuments documents;
    private final RoundViews views;

    RoundController(
            Markets markets, Rounds rounds, RoundLifecycle lifecycle, RoundDocuments documents, RoundViews views) {
        this.markets = markets;
        this.rounds = rounds;
        this.lifecycle = lifecycle;
        this.documents = documents;
        this.views = views;
    }

    @PostMapping(path = "/markets/{market}/rounds", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a round", description = "It opens at once unless opensAt is later.")
    RoundView createRound(Caller caller, @PathVariable UUID market, @RequestBody NewRound request) {
        Warnings warnings = new Warnings();
        return views.of(lifecycle.create(caller, market, request, warnings), caller, warnings);
    }

    @GetMapping("/markets/{market}/rounds")
    @Allowed
    @Operation(summary = "List a market's rounds, oldest first")
    Page<RoundView> listMarketRounds(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable RoundState state,
            Paging paging) {
        markets.requireExists(market);
        return list(caller, market, state, paging);
    }

    @GetMapping("/rounds")
    @Allowed
    @Operation(summary = "List the rounds of all markets, oldest first")
    Page<RoundView> listRounds(
            Caller caller, @RequestParam(required = false) @Nullable RoundState state, Paging paging) {
        return list(caller, null, state, paging);
    }

    @GetMapping("/rounds/{round}")
    @Allowed
    @Operation(summary = "Show a round's state and progress")
    RoundView getRound(Caller caller, @PathVariable UUID round) {
        return views.of(rounds.require(round), caller);
    }

    @GetMapping("/rounds/{round}/rules")
    @Allowed
    @Operation(summary = "Show the rules that a round opened with")
    Rules getRoundRules(@PathVariable UUID round) {
        return documents.require(rounds.require(round).id(), RoundDocuments.RULES);
    }

    @GetMapping("/rounds/{round}/auction")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "Download a published round's auction file")
    Auction getAuction(@PathVariable UUID round) {
        return documents.require(rounds.require(round).requirePublished().id(), RoundDocuments.AUCTION);
    }

    @GetMapping("/rounds/{round}/outcome")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "Download a published round's outcome")
    Outcome getOutcome(@PathVariable UUID round) {
        return documents.require(rounds.require(round).requirePublished().id(), RoundDocuments.OUTCOME);
    }

    @PostMapping(path = "/rounds/{round}/extend", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Move an open round's deadline later", description = "Its lease period stays as it is.")
    RoundView extendRound(Caller caller, @PathVariable UUID round, @RequestBody Extension request) {
        Warnings warnings = new Warnings();
        return views.of(lifecycle.extend(caller, round, request.closesAt(), warnings), caller, warnings);
    }

    @PostMapping("/rounds/{round}/cancel")
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Cancel a round that is not published", description = "Its bids stay sealed for good.")
    RoundView cancelRound(
            Caller caller, @PathVariable UUID round, @RequestBody(required = false) @Nullable Cancellation request) {
        return views.of(lifecycle.cancel(caller, round, request == null ? null : request.reason()), caller);
    }

    private Page<RoundView> list(Caller caller, @Nullable UUID market, @Nullable RoundState state, Paging paging) {
        List<RoundState> states = state == null ? List.of(RoundState.values()) : List.of(state);
        List<Round> rows = rounds.findPage(market, states, paging.after(), Limit.of(paging.rows()));
        return paging.page(rows, Round::ordinal, round -> views.of(round, caller));
    }
}
