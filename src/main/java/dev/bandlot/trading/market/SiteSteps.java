package dev.bandlot.trading.market;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The steps of a broker's change that {@link SiteRegistry} takes at once, and {@link SiteAdmission} once contours are there. */
@Component
class SiteSteps {

    private final Sites sites;
    private final List<SiteGuard> guards;
    private final AuditLog audit;

    SiteSteps(Sites sites, List<SiteGuard> guards, AuditLog audit) {
        this.sites = sites;
        this.guards = guards;
        this.audit = audit;
    }

    /**
     * Rivals' proposals are left out, so that they cannot use up the market's limits before they are approved. The check is
     * repeated when they are.
     */
    void requireRoom(Market market, Rules rules, UUID broker, List<RegisteredSite> existing, SiteDiff diff) {
        MarketRoom.Sides before = sidesOf(
                broker,
                existing,
                site -> market.requiresApproval() && site.awaitsApproval() ? site.proposal() : site.definition());
        MarketRoom.require(rules, broker, before, diff, () -> sites.namesInWritingOrder(market.id()));
    }

    /** The part of {@link #requireRoom} that needs no contours. Sites that wait count, which bounds a broker's queue. */
    void requireRoomToWait(Rules rules, UUID broker, List<RegisteredSite> existing, SiteDiff diff) {
        MarketRoom.requireSums(rules, broker, sidesOf(broker, existing, RegisteredSite::latest), diff);
    }

    /** Lets the guards refuse the moves, the changes of network and the retirements. */
    void requireUnbound(Market market, List<RegisteredSite> existing, SiteDiff diff) {
        SiteProposal.guard(market, existing, diff.changed(), guards);
        if (!diff.retired().isEmpty()) {
            guards.forEach(guard -> guard.checkRetirement(market.id(), diff.retired()));
        }
    }

    void retire(Caller broker, Market market, List<RegisteredSite> retired) {
        if (!retired.isEmpty()) {
            guards.forEach(guard -> guard.onRetirement(market.id(), retired));
            sites.retire(retired, null);
            audit.record(broker, "site-retired", market.id(), AuditLog.describeSites(RegisteredSite.namesOf(retired)));
        }
    }

    private static MarketRoom.Sides sidesOf(
            UUID broker, List<RegisteredSite> existing, Function<RegisteredSite, @Nullable Site> ownDefinition) {
        return new MarketRoom.Sides(
                existing.stream()
                        .filter(site -> site.brokerId().equals(broker))
                        .flatMap(site -> Stream.ofNullable(ownDefinition.apply(site)))
                        .map(site -> RegisteredSite.inAuction(site, broker))
                        .toList(),
                existing.stream()
                        .filter(site -> !site.brokerId().equals(broker))
                        .flatMap(site -> Stream.ofNullable(site.inForce()))
                        .toList());
    }
}
