package dev.bandlot.trading.market;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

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
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.http.HttpStatus;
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

    private final Markets markets;
    private final MarketRegistry registry;

    MarketController(Markets markets, MarketRegistry registry) {
        this.markets = markets;
        this.registry = registry;
    }

    @PostMapping(consumes = APPLICATION_JSON_VALUE)
    @Allowed(Role.REGULATOR)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a market")
    MarketView createMarket(Caller caller, @RequestBody NewMarket request) {
        return registry.create(caller, request).view();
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
    MarketView changeMarket(Caller caller, @PathVariable UUID market, @RequestBody MarketChange change) {
        return registry.change(caller, market, change).view();
    }
}
