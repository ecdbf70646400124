package dev.bandlot.trading.award;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Awards")
class AwardController {

    private final Markets markets;
    private final Rounds rounds;
    private final Awards awards;
    private final Leases leases;
    private final LeaseViews views;
    private final LeaseEndings endings;

    AwardController(
            Markets markets, Rounds rounds, Awards awards, Leases leases, LeaseViews views, LeaseEndings endings) {
        this.leases = leases;
        this.views = views;
        this.markets = markets;
        this.rounds = rounds;
        this.awards = awards;
        this.endings = endings;
    }

    @GetMapping("/rounds/{round}/awards")
    @Allowed
    @Operation(
            summary = "List who won which channels",
            description = "Values and payments are shown only to the regulator and the site's broker.")
    Page<AwardView> listAwards(Caller caller, @PathVariable UUID round, Paging paging) {
        return awards.page(
                caller,
                Awards.Filter.ofRound(rounds.require(round).requirePublished().id()),
                paging);
    }

    @GetMapping("/markets/{market}/leases")
    @Allowed
    @Operation(
            summary = "List the leases that have not ended, as they are now",
            description = "The roundId of an imported lease is the nil UUID, all zeros.")
    Page<AwardView> listLeases(
            Caller caller,
            @PathVariable UUID market,
            @RequestParam(required = false) @Nullable UUID broker,
            Paging paging) {
        markets.requireExists(market);
        return views.page(caller, new Leases.Filter(market, null, broker), paging);
    }

    /** @param at null if the market has no lease */
    record NextLeaseEnd(@Nullable Instant at) {}

    @GetMapping("/markets/{market}/next-lease-end")
    @Allowed
    @Operation(
            summary = "Show when the next of a market's leases runs out",
            description = "No event tells of that, so read the leases again then.")
    NextLeaseEnd getNextLeaseEnd(@PathVariable UUID market) {
        markets.requireExists(market);
        return new NextLeaseEnd(leases.findNextEnd(market).orElse(null));
    }

    @DeleteMapping("/rounds/{round}/leases/{site}")
    @Allowed({Role.BROKER, Role.REGULATOR})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Give back the lease that one of your sites won in a round, or as the regulator remove anyone's",
            description = "The payment stands. The regulator gives a reason.")
    void giveBackLease(
            Caller caller,
            @PathVariable UUID round,
            @PathVariable String site,
            @RequestParam(required = false) @Nullable String reason) {
        endings.end(caller, round, site, reason);
    }
}
