package dev.bandlot.reporting.statement;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.award.SiteLotteries;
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
    private final SiteLotteries lotteries;
    private final Statements statements;

    StatementController(Markets markets, Rounds rounds, SiteLotteries lotteries, Statements statements) {
        this.markets = markets;
        this.rounds = rounds;
        this.lotteries = lotteries;
        this.statements = statements;
    }

    @GetMapping("/rounds/{round}/chances")
    @Allowed({Role.BROKER, Role.REGULATOR, Role.AUDITOR})
    @Operation(
            summary = "List each bid's chance of winning, expected payment and tickets",
            description = "A broker gets its own bids only. One that won nothing says why, in lostBecause.")
    Page<ChanceView> listChances(Caller caller, @PathVariable UUID round, Paging paging) {
        rounds.require(round).requirePublished();
        return paging.page(
                rounds.unlessBidsDeleted(round, lotteries.find(caller, round, paging.after(), paging.rows())),
                SiteLotteries.StoredChance::siteKey,
                row -> ChanceView.of(row.chance()));
    }

    @GetMapping("/rounds/{round}/chances/{site}")
    @Allowed(Role.BROKER)
    @Operation(summary = "Show the chance that one of your bids had, and the drawn ticket against its own")
    ChanceView getChance(Caller caller, @PathVariable UUID round, @PathVariable String site) {
        return statements.chanceOf(caller, round, site);
    }

    @GetMapping("/statements")
    @Allowed(Role.BROKER)
    @Operation(summary = "List your own totals in each published round, oldest first")
    Page<StatementView> listStatements(
            Caller caller, @RequestParam(required = false) @Nullable UUID market, Paging paging) {
        if (market != null) {
            markets.requireExists(market);
        }
        List<Round> rows =
                rounds.findPage(market, List.of(RoundState.PUBLISHED), paging.after(), Limit.of(paging.rows()));
        return paging.page(rows, Round::ordinal, round -> statements.of(caller, round));
    }

    @GetMapping("/rounds/{round}/statement")
    @Allowed(Role.BROKER)
    @Operation(
            summary = "Show your own totals in a published round",
            description = "Where brokers are priced, split says how your one price falls on your sites.")
    StatementView getStatement(Caller caller, @PathVariable UUID round) {
        return statements.of(caller, rounds.require(round).requirePublished());
    }
}
