package dev.bandlot.reporting.map;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.web.Allowed;
import dev.bandlot.platform.web.Api;
import dev.bandlot.trading.round.Rounds;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.V1)
@Tag(name = "Rounds")
class RoundSiteController {

    /** @param held the channels of a lease that overlaps the round's, which keeps the site from bidding */
    record RoundSiteView(
            String id,
            UUID brokerId,
            @Nullable Integer maxChannels,
            @Nullable List<Integer> allowedChannels,
            @Nullable List<Integer> held) {

        static RoundSiteView of(Site site, MarketGeometry scene) {
            Incumbent lease = scene.leaseOf(site.id());
            return new RoundSiteView(
                    site.id(),
                    scene.brokerOf(site.id()),
                    site.maxChannels(),
                    site.allowedChannels(),
                    lease == null ? null : lease.channels());
        }
    }

    private final Rounds rounds;
    private final MarketGeometryCache scenes;

    RoundSiteController(Rounds rounds, MarketGeometryCache scenes) {
        this.rounds = rounds;
        this.scenes = scenes;
    }

    @GetMapping("/rounds/{round}/sites")
    @Allowed
    @Operation(
            summary = "List a round's sites, whether they bid or not",
            description = "Once it has closed, they are those that it closed with.")
    Page<RoundSiteView> listRoundSites(
            @PathVariable UUID round, @RequestParam(required = false) @Nullable UUID broker, Paging paging) {
        MarketGeometry scene = scenes.of(rounds.require(round));
        return paging.slice(
                scene.sites().stream()
                        .filter(site -> broker == null || broker.equals(scene.brokerOf(site.id())))
                        .toList(),
                site -> RoundSiteView.of(site, scene));
    }
}
