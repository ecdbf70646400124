package dev.bandlot.reporting.report;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** For the regulator alone: from a total, a broker could work out its rivals' values or payments. */
@RestController
@RequestMapping(Api.V1)
@Tag(name = "Reports")
class ReportController {
    private final Markets markets;
    private final Rounds rounds;
    private final Reports reports;

    ReportController(Markets markets, Rounds rounds, Reports reports) {
        this.markets = markets;
        this.rounds = rounds;
        this.reports = reports;
    }

    @GetMapping("/rounds/{round}/report")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "Show a published round's welfare, revenue, prices, participation and use of channels")
    Report getReport(Caller caller, @PathVariable UUID round) {
        return reports.of(caller, rounds.require(round));
    }

    @GetMapping("/rounds/{round}/report/brokers")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "List the brokers that bid in a published round, those with the most channels first")
    Page<BrokerShare> listBrokerShares(Caller caller, @PathVariable UUID round, Paging paging) {
        return paging.slice(reports.tally(caller, rounds.require(round)).brokers(), share -> share);
    }

    @GetMapping("/markets/{market}/reports")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "List the reports of a market's published rounds, oldest first")
    Page<Report> listReports(Caller caller, @PathVariable UUID market, Paging paging) {
        markets.requireExists(market);
        List<Round> rows =
                rounds.findPage(market, List.of(RoundState.PUBLISHED), paging.after(), Limit.of(paging.rows()));
        return paging.page(rows, Round::ordinal, round -> reports.of(caller, round));
    }
}
