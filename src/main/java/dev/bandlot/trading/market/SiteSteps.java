package dev.bandlot.trading.market;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The steps of a broker's change that {@link SiteRegistry} takes at once, and {@link SiteAdmission} once contours are there. */
@Component
class SiteSteps {

    private final Sites sites;
    private final List<SiteGuard> guards;
    private final ContourWork contours;
    private final AuditLog audit;
    private final Map<UUID, ConflictBound> conflicts = new ConcurrentHashMap<>();

    SiteSteps(Sites sites, List<SiteGuard> guards, ContourWork contours, AuditLog audit) {
        this.sites = sites;
        this.guards = guards;
        this.contours = contours;
        this.audit = audit;
    }

    /**
     * Rivals' proposals are left out, so that they cannot use up the market's limits before they are approved. The check is
     * repeated when they are.
     */
    void requireRoom(Market market, Rules rules, UUID broker, List<RegisteredSite> existing, SiteDiff diff) {
        require(
                market,
                roomFor(
                        market,
                        rules,
                        broker,
                        existing,
                        diff,
                        site -> market.requiresApproval() && site.awaitsApproval()
                                ? site.proposal()
                                : site.definition()));
    }

    /** The part of {@link #requireRoom} that needs no contours. Sites that wait count, which bounds a broker's queue. */
    void requireRoomToWait(Market market, Rules rules, UUID broker, List<RegisteredSite> existing, SiteDiff diff) {
        roomFor(market, rules, broker, existing, diff, RegisteredSite::latest).requireSums();
    }

    /** Holds each broker to its share of the market as it is now, which rivals' approved sites may have shrunk. */
    void requireRoomToApprove(Market market, Rules rules, List<RegisteredSite> existing, List<RegisteredSite> pending) {
        UnaryOperator<Site> kept = withKeptContours(market);
        require(
                market,
                new MarketRoom(
                        rules,
                        owned(existing, RegisteredSite::definition, kept),
                        owned(pending, RegisteredSite::latest, kept),
                        List.of(),
                        broker -> "broker " + broker));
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

    private void require(Market market, MarketRoom room) {
        room.require(
                conflicts.computeIfAbsent(market.id(), unused -> new ConflictBound()),
                () -> sites.namesInWritingOrder(market.id()));
    }

    private MarketRoom roomFor(
            Market market,
            Rules rules,
            UUID broker,
            List<RegisteredSite> existing,
            SiteDiff diff,
            Function<RegisteredSite, @Nullable Site> ownDefinition) {
        UnaryOperator<Site> kept = withKeptContours(market);
        return new MarketRoom(
                rules,
                owned(
                        existing,
                        site -> site.brokerId().equals(broker) ? ownDefinition.apply(site) : site.definition(),
                        kept),
                diff.definitions().stream()
                        .map(site -> owned(broker, kept.apply(site)))
                        .toList(),
                RegisteredSite.namesOf(diff.retired()),
                unused -> "you");
    }

    private UnaryOperator<Site> withKeptContours(Market market) {
        return market.contourBasis() == null ? UnaryOperator.identity() : contours.withKeptContours(market.id());
    }

    private static List<MarketRoom.Owned> owned(
            List<RegisteredSite> some, Function<RegisteredSite, @Nullable Site> definition, UnaryOperator<Site> kept) {
        return some.stream()
                .flatMap(site ->
                        Stream.ofNullable(definition.apply(site)).map(each -> owned(site.brokerId(), kept.apply(each))))
                .toList();
    }

    private static MarketRoom.Owned owned(UUID broker, Site definition) {
        return new MarketRoom.Owned(broker, RegisteredSite.inAuction(definition, broker));
    }
}
