package dev.bandlot.reporting.reserve;

import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Reserves", description = "The least that a site pays for each channel that it wins.")
class ReserveController {
    private final Reserves reserves;

    ReserveController(Reserves reserves) {
        this.reserves = reserves;
    }

    @GetMapping("/rounds/{round}/reserves")
    @Allowed
    @Operation(summary = "List each site's reserve in a round")
    Page<ReserveView> listRoundReserves(
            @PathVariable UUID round, @RequestParam(required = false) @Nullable UUID broker, Paging paging) {
        return reserves.ofSites(reserves.of(round), broker, paging);
    }

    @GetMapping("/rounds/{round}/lot-reserves")
    @Allowed
    @Operation(summary = "List the lots that a round sells, with the reserve of a site on each")
    Page<ReserveView> listRoundLotReserves(@PathVariable UUID round, Paging paging) {
        return reserves.ofLots(reserves.of(round), paging);
    }

    @GetMapping("/markets/{market}/reserves")
    @Allowed
    @Operation(summary = "List each site's reserve in a market's next round, as the rules stand")
    Page<ReserveView> listNextReserves(
            @PathVariable UUID market, @RequestParam(required = false) @Nullable UUID broker, Paging paging) {
        return reserves.ofSites(reserves.nextIn(market), broker, paging);
    }

    @GetMapping("/markets/{market}/lot-reserves")
    @Allowed
    @Operation(summary = "List the reserve of a site on each lot in a market's next round, as the rules stand")
    Page<ReserveView> listNextLotReserves(@PathVariable UUID market, Paging paging) {
        return reserves.ofLots(reserves.nextIn(market), paging);
    }
}
