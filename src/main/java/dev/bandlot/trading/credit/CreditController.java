package dev.bandlot.trading.credit;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Credit")
class CreditController {

    record NewCreditLimit(String currency, long limit) {}

    record NewEarmark(long amount) {}

    private final CreditLines credit;
    private final Earmarking earmarking;
    private final StandingEarmarking standing;

    CreditController(CreditLines credit, Earmarking earmarking, StandingEarmarking standing) {
        this.credit = credit;
        this.earmarking = earmarking;
        this.standing = standing;
    }

    @PutMapping(path = "/accounts/{account}/credit", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Set a broker's credit limit in one currency",
            description = "It cannot be lowered under the broker's earmarks and unpaid charges.")
    Credit setCredit(
            Caller caller, @PathVariable UUID account, @RequestBody NewCreditLimit request, Precondition expected) {
        return credit.setLimit(caller, account, request.currency(), request.limit(), expected);
    }

    @GetMapping("/accounts/{account}/credit")
    @Allowed({Role.REGULATOR, Role.BROKER, Role.AUDITOR})
    @Operation(
            summary = "List a broker's credit in each currency, and how much of it is free",
            description = "A broker reads only its own.")
    Page<Credit> listCredit(Caller caller, @PathVariable UUID account, Paging paging) {
        return paging.slice(credit.all(caller, account), line -> line);
    }

    @GetMapping("/accounts/{account}/credit/{currency}")
    @Allowed({Role.REGULATOR, Role.BROKER, Role.AUDITOR})
    @Operation(
            summary = "Show a broker's credit in one currency, with the ETag of its limit",
            description = "The limit is 0 if none was set. A broker reads only its own.")
    Credit getCredit(Caller caller, @PathVariable UUID account, @PathVariable String currency) {
        return credit.one(caller, account, currency);
    }

    @PutMapping(path = "/rounds/{round}/earmark", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Operation(
            summary = "Set aside part of your credit for a round",
            description = "The most that your bids there could cost must fit it. The regulator sees the amount.")
    EarmarkView setEarmark(
            Caller caller, @PathVariable UUID round, @RequestBody NewEarmark request, Precondition expected) {
        return earmarking.set(caller, round, request.amount(), expected);
    }

    @GetMapping("/rounds/{round}/earmark")
    @Allowed(Role.BROKER)
    @Operation(summary = "Show your earmark for a round, and the most that your bids there could cost")
    EarmarkView getEarmark(Caller caller, @PathVariable UUID round) {
        return earmarking.own(caller, round);
    }

    @GetMapping("/earmarks")
    @Allowed({Role.REGULATOR, Role.BROKER, Role.AUDITOR})
    @Operation(
            summary = "List the earmarks of rounds that are neither published nor cancelled",
            description = "A broker gets its own.")
    Page<EarmarkView> listEarmarks(
            Caller caller,
            @RequestParam(required = false) @Nullable UUID broker,
            @RequestParam(required = false) @Nullable UUID market,
            @RequestParam(required = false) @Nullable UUID round,
            Paging paging) {
        return earmarking.page(caller, broker, market, round, paging);
    }

    @PutMapping(path = "/markets/{market}/earmark", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.BROKER)
    @Operation(
            summary = "Earmark an amount for each round as it opens",
            description = "An amount of 0 ends that. Rounds that are open keep their earmarks.")
    EarmarkView setStandingEarmark(
            Caller caller, @PathVariable UUID market, @RequestBody NewEarmark request, Precondition expected) {
        return standing.set(caller, market, request.amount(), expected);
    }

    @GetMapping("/markets/{market}/earmark")
    @Allowed(Role.BROKER)
    @Operation(summary = "Show the amount that you earmark for each round")
    EarmarkView getStandingEarmark(Caller caller, @PathVariable UUID market) {
        return standing.own(caller, market);
    }

    @GetMapping("/markets/{market}/earmarks")
    @Allowed({Role.REGULATOR, Role.AUDITOR})
    @Operation(summary = "List the amounts that brokers earmark for each round")
    Page<EarmarkView> listStandingEarmarks(@PathVariable UUID market, Paging paging) {
        return standing.page(market, paging);
    }
}
