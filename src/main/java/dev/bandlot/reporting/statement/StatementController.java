package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Limits;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Page;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.platform.web.Role;
import dev.bandlot.trading.award.Chances;
import dev.bandlot.trading.bidding.Bidding;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Awards")
class StatementController {
    private final Markets markets;
    private final Rounds rounds;
    private final Bidding bidding;
    private final Chances chances;

    StatementController(Markets markets, Rounds rounds, Bidding bidding, Chances chances) {
        this.markets = markets;
        this.rounds = rounds;
        this.bidding = bidding;
        this.chances = chances;
    }

    @GetMapping("/rounds/{round}/chances")
    @Allowed({Role.BROKER, Role.REGULATOR})
    @Operation(
            summary = "List each bid's chance of winning, expected payment and tickets",
            description = "A broker gets its own bids only.")
    Page<ChanceView> listChances(Caller caller, @PathVariable UUID round, Paging paging) {
        rounds.require(round).requirePublished();
        return paging.page(
                chances.find(caller, round, paging.after(), paging.rows()),
                Chances.Row::siteKey,
                row -> ChanceView.of(row.chance()));
    }

    @GetMapping("/rounds/{round}/chances/{site}")
    @Allowed(Role.BROKER)
    @Operation(summary = "Show the chance that one of your bids had, and the drawn ticket against its own")
    ChanceView getChance(Caller caller, @PathVariable UUID round, @PathVariable String site) {
        rounds.require(round).requirePublished();
        long key = bidding.requireOwn(caller, round, site).siteKey();
        return chances.find(caller, round, key - 1, 1).stream()
                .filter(row -> row.siteKey() == key)
                .map(row -> ChanceView.of(row.chance()))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        "This bid was set aside, since its site had come to hold an overlapping lease."));
    }

    @GetMapping("/statements")
    @Allowed(Role.BROKER)
    @Operation(summary = "List your own totals in each published round, oldest first")
    Page<Statement> listStatements(
            Caller caller, @RequestParam(required = false) @Nullable UUID market, Paging paging) {
        if (market != null) {
            markets.requireExists(market);
        }
        List<Round> rows =
                rounds.findPage(market, List.of(RoundState.PUBLISHED), paging.after(), Limit.of(paging.rows()));
        return paging.page(rows, Round::ordinal, round -> statementOf(caller, round));
    }

    @GetMapping("/rounds/{round}/statement")
    @Allowed(Role.BROKER)
    @Operation(summary = "Show your own totals in a published round")
    Statement getStatement(Caller caller, @PathVariable UUID round) {
        return statementOf(caller, rounds.require(round).requirePublished());
    }

    private Statement statementOf(Caller broker, Round round) {
        return Statement.of(
                round,
                chances.find(broker, round.id(), 0, Limits.SITES).stream()
                        .map(row -> ChanceView.of(row.chance()))
                        .toList());
    }
}
