package dev.bandlot.trading.market;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Reversible;
import dev.bandlot.trading.market.LimitCheck.NonCompliantSite;
import dev.bandlot.trading.market.Market.MarketView;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.http.HttpStatus;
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
@RequestMapping(Api.V1 + "/markets")
@Tag(name = "Markets")
class MarketController {

    private final Markets markets;
    private final MarketRegistry registry;
    private final MarketReview review;

    MarketController(Markets markets, MarketRegistry registry, MarketReview review) {
        this.review = review;
        this.markets = markets;
        this.registry = registry;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a market")
    MarketView createMarket(Caller caller, @RequestBody NewMarket request) {
        return review.of(registry.create(caller, request), false, new Warnings());
    }

    @GetMapping
    @Allowed
    @Operation(summary = "List the markets", description = "archived=false leaves out the archived ones.")
    Page<MarketView> listMarkets(@RequestParam(required = false) @Nullable Boolean archived, Paging paging) {
        List<Market> rows = markets.findPage(archived, paging.after(), Limit.of(paging.rows()));
        return paging.page(rows, Market::ordinal, market -> market.view());
    }

    @GetMapping("/{market}")
    @Allowed
    @Operation(summary = "Show a market and its rules")
    MarketView getMarket(@PathVariable UUID market) {
        return markets.require(market).view();
    }

    @PatchMapping(path = "/{market}", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(
            summary = "Change a market",
            description =
                    "Rounds that have opened keep the rules that they opened with. channels can only grow. siteLimits and propagation are each replaced as a whole. Null clears"
                            + " maxChannelsPerBroker, languages, reservePerTransmitter, reservePerSquareKm, reservePeriod and paymentTerm.")
    MarketView changeMarket(
            Caller caller,
            @PathVariable UUID market,
            @RequestBody MarketChange change,
            Precondition expected,
            @RequestParam(defaultValue = "false") boolean dryRun) {
        Warnings warnings = new Warnings();
        return dryRun
                ? review.ofTrial(registry.tryChange(market, change, expected, warnings), change, warnings)
                : review.of(
                        registry.change(caller, market, change, expected, warnings),
                        change.siteLimits() != null,
                        warnings);
    }

    @PostMapping(path = "/{market}/conflicts", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(summary = "Add conflicts to a market's graph", description = "They hold in rounds that open afterwards.")
    MarketView addConflicts(Caller caller, @PathVariable UUID market, @RequestBody AddedConflicts added) {
        return registry.addConflicts(caller, market, added).view();
    }

    @GetMapping("/{market}/non-compliant-sites")
    @Allowed
    @Operation(summary = "List the sites that break the market's siteLimits")
    Page<NonCompliantSite> listNonCompliantSites(@PathVariable UUID market, Paging paging) {
        return paging.slice(review.nonCompliant(markets.require(market)), site -> site);
    }

    @PostMapping("/{market}/archive")
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Archive a market",
            description = "Its schedule is paused and rounds yet to open are cancelled. Its history and leases stay.")
    MarketView archiveMarket(Caller caller, @PathVariable UUID market) {
        Warnings warnings = new Warnings();
        return registry.setArchived(caller, market, true, warnings).view(warnings);
    }

    @PostMapping("/{market}/restore")
    @Allowed(Role.REGULATOR)
    @Reversible
    @Operation(summary = "Take a market out of the archive", description = "Its schedule stays paused.")
    MarketView restoreMarket(Caller caller, @PathVariable UUID market) {
        Warnings warnings = new Warnings();
        return review.of(registry.setArchived(caller, market, false, warnings), false, warnings);
    }
}
