package dev.bandlot.reporting.map;

import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.zone.ZoneRegistry;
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
@RequestMapping(Api.V1 + "/markets/{market}/sites/{site}")
@Tag(name = "Sites")
class SurroundingsController {
    private final Rounds rounds;
    private final MarketGeometryCache scenes;
    private final ZoneRegistry zoning;

    SurroundingsController(Rounds rounds, MarketGeometryCache scenes, ZoneRegistry zoning) {
        this.rounds = rounds;
        this.scenes = scenes;
        this.zoning = zoning;
    }

    @GetMapping("/neighbours")
    @Allowed
    @Operation(summary = "List the sites that conflict with a site, whether they bid or not")
    Page<Neighbour> listNeighbours(
            @PathVariable UUID market,
            @PathVariable String site,
            @RequestParam(required = false) @Nullable UUID round,
            Paging paging) {
        MarketGeometry scene = round == null ? scenes.of(market) : scenes.of(roundOf(market, round));
        Site found = scene.require(site);
        return paging.slice(scene.conflicts().neighbours(site), Neighbour.of(found, scene));
    }

    @GetMapping("/channels")
    @Allowed
    @Operation(
            summary = "Show the channels that a site could win, and why it could not win the others",
            description =
                    "With round, the zones and leases that overlap its lease period count; without, all that have not ended.")
    SiteChannels getSiteChannels(
            @PathVariable UUID market,
            @PathVariable String site,
            @RequestParam(required = false) @Nullable UUID round) {
        Round found = round == null ? null : roundOf(market, round);
        MarketGeometry scene = found == null ? scenes.of(market) : scenes.of(found);
        return SiteChannels.of(scene.require(site), scene, found == null ? zoning.from(market) : zoning.of(found));
    }

    private Round roundOf(UUID market, UUID id) {
        return rounds.findById(id)
                .filter(round -> round.marketId().equals(market))
                .orElseThrow(() -> new NotFoundException("This market has no such round."));
    }
}
