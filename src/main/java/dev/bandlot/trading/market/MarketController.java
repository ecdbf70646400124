package dev.bandlot.trading.market;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.Caller;
import dev.bandlot.platform.web.Page;
import dev.bandlot.platform.web.Paging;
import dev.bandlot.platform.web.Role;
import dev.bandlot.trading.market.Market.MarketChange;
import dev.bandlot.trading.market.Market.MarketView;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1 + "/markets")
@Tag(name = "Markets")
class MarketController {

    record NewMarket(
            String name,
            List<Integer> channels,
            Interference interference,
            @Nullable BundleRules bundles,
            @Nullable Long reservePerChannel,
            @Nullable Mechanism mechanism,
            @Nullable List<ChannelBand> frequencies,
            @Nullable Boolean requiresApproval) {

        Rules rules() {
            return AuctionJson.rulesWithDefaults(channels, interference, bundles, reservePerChannel, mechanism);
        }
    }

    private final Markets markets;
    private final DatabaseClock clock;
    private final AuditLog audit;

    MarketController(Markets markets, DatabaseClock clock, AuditLog audit) {
        this.markets = markets;
        this.clock = clock;
        this.audit = audit;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a market")
    @Transactional
    MarketView createMarket(Caller caller, @RequestBody NewMarket request) {
        boolean requiresApproval = Objects.requireNonNullElse(request.requiresApproval(), false);
        Market market = new Market(request.name(), request.rules(), requiresApproval, clock.now());
        market.assignFrequencies(request.frequencies());
        markets.saveAndFlush(market);
        audit.record(caller, "market-created", market.id(), market.name());
        return market.view();
    }

    @GetMapping
    @Allowed
    @Operation(summary = "List the markets")
    Page<MarketView> listMarkets(Paging paging) {
        List<Market> rows = markets.findByOrdinalGreaterThanOrderByOrdinal(paging.after(), Limit.of(paging.rows()));
        return paging.page(rows, Market::ordinal, Market::view);
    }

    @GetMapping("/{market}")
    @Allowed
    @Operation(summary = "Show a market and its rules")
    MarketView getMarket(@PathVariable UUID market) {
        return markets.require(market).view();
    }

    @PatchMapping(path = "/{market}", consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @Operation(
            summary = "Change a market",
            description = "Rounds that have opened keep the rules that they opened with.")
    @Transactional
    MarketView changeMarket(Caller caller, @PathVariable UUID market, @RequestBody MarketChange change) {
        Market locked = markets.lock(market);
        locked.change(change);
        audit.record(caller, "market-changed", market, StrictJson.toText(change));
        return locked.view();
    }
}
