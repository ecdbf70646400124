package dev.bandlot.trading.market;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.audit.ChangeDetail;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.limits.Allowances;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Changes a site that holds leases. A variation that needs the regulator's approval waits as the site's proposal, and
 * {@link SiteOversight} checks it again.
 */
@Service
class SiteVariations {

    /** In a dry run, what would happen. */
    enum Decision {
        GRANTED,
        AWAITS_APPROVAL
    }

    /**
     * @param site as it would be in force, with its contours
     * @param growth each way in which it is more than its leases were granted for
     */
    record VariationView(
            Decision decision,
            Site site,
            List<String> growth,
            @Nullable List<String> warnings) {}

    /** @param contoured null unless the service works out the market's contours */
    private record Plan(
            Market market, SiteProposal change, @Nullable ContouredSite contoured, VariationView view) {}

    private final Markets markets;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final SiteSteps steps;
    private final VariationRules leased;
    private final AskedVariations asked;
    private final List<SiteGuard> guards;
    private final List<SiteAdvice> advice;
    private final InstantContours contours;
    private final Allowances allowances;
    private final EntityManager entities;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    SiteVariations(
            Markets markets,
            Sites sites,
            LotAreas lotAreas,
            SiteSteps steps,
            VariationRules leased,
            AskedVariations asked,
            List<SiteGuard> guards,
            List<SiteAdvice> advice,
            InstantContours contours,
            Allowances allowances,
            EntityManager entities,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.markets = markets;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.steps = steps;
        this.leased = leased;
        this.asked = asked;
        this.guards = guards;
        this.advice = advice;
        this.contours = contours;
        this.allowances = allowances;
        this.entities = entities;
        this.audit = audit;
        this.events = events;
    }

    /** Checking a large market is slow, so it happens before the lock, and under it only if the market has changed meanwhile. */
    @Transactional
    VariationView vary(Caller broker, UUID marketId, Site given, Precondition expected, boolean dryRun) {
        Market unlocked = markets.require(marketId);
        // Otherwise the lock would return this same object, and not read the row again.
        entities.detach(unlocked);
        List<Object> seen = stateOf(unlocked);
        Plan early = plan(broker, unlocked, given, expected, null);
        Market market = dryRun ? unlocked : markets.lock(marketId);
        Plan plan = dryRun || seen.equals(stateOf(market))
                ? early
                : plan(broker, market, given, expected, early.contoured());
        guards.forEach(guard -> guard.checkProposals(broker, marketId, List.of(plan.change())));
        if (!dryRun) {
            carryOut(broker, plan);
        }
        return plan.view();
    }

    private List<Object> stateOf(Market market) {
        return List.of(
                sites.version(market.id()),
                market.view().version(),
                lotAreas.squareMeters(market),
                String.valueOf(market.contourBasis()),
                leased.stateOf(market));
    }

    /** @param known contours that are worked out already, which serve unless the market's basis has changed */
    private Plan plan(Caller broker, Market market, Site given, Precondition expected, @Nullable ContouredSite known) {
        market.requireActive();
        RegisteredSite site = sites.require(market.id(), given.id()).requireOwner(broker);
        expected.require(() -> RegisteredSiteView.of(site, market, new Warnings()));
        leased.requireLease(site);
        Rules rules = lotAreas.fill(market.id(), market.rules());
        SentSites intake = new SentSites(market, rules);
        intake.requireValid(given);

        Warnings warnings = new Warnings();
        Site sent = intake.withKnownContours(List.of(given), List.of(site), warnings)
                .get(0);
        if (sent.equals(site.definition())) {
            throw new InvalidInputException("", "this is the definition in force, so it varies nothing");
        }
        ContouredSite contoured = market.contourBasis() == null
                ? null
                : known != null && known.origin().basis().equals(market.contourBasis())
                        ? known
                        : contours.workOut(broker, market, sent, site);
        Site next = contoured == null ? sent : contoured.site();
        Problems problems = new Problems();
        new LimitCheck(market.siteLimits(), rules).check(next, problems);
        problems.throwIfAny();

        SiteProposal change = new SiteProposal(site, next);
        steps.requireRoom(
                market,
                rules,
                broker.accountId(),
                sites.all(market.id()),
                new SiteDiff(List.of(), List.of(change), List.of(), 0));
        List<String> growth = leased.check(market, List.of(change));
        advice.forEach(each -> each.about(market.id(), rules, List.of(next)).ifPresent(warnings::add));
        Decision decision =
                market.requiresApproval() || !growth.isEmpty() ? Decision.AWAITS_APPROVAL : Decision.GRANTED;
        return new Plan(market, change, contoured, new VariationView(decision, next, growth, warnings.forAnswer()));
    }

    private void carryOut(Caller broker, Plan plan) {
        UUID market = plan.market().id();
        RegisteredSite site = plan.change().site();
        Site next = plan.change().next();
        Map<String, String> json = Map.of(next.id(), StrictJson.toText(next));
        allowances.spendStorage(broker, Sites.storedLength(List.of(next), json));
        sites.confirm(market, List.of(next.id()), null);
        sites.propose(List.of(plan.change()), json, null);
        if (plan.contoured() != null) {
            sites.storeProposalContours(Map.of(site.key(), plan.contoured()));
        }
        audit.record(broker, "site-changed", market, ChangeDetail.of(next));
        if (plan.view().decision() == Decision.GRANTED) {
            leased.record(broker, plan.market(), List.of(plan.change()));
            sites.approve(List.of(site));
        } else {
            List<String> growth = plan.view().growth();
            String reason = growth.isEmpty()
                    ? null
                    : "Beyond what its leases were granted for, it asks for " + String.join(", ", growth) + ".";
            List<String> names = List.of(site.name());
            asked.store(site, next);
            audit.record(broker, "variation-requested", market, AuditLog.describeSites(names, site.brokerId(), reason));
            events.publishEvent(
                    new Notice(Notice.Type.VARIATION_REQUESTED, market, null, site.brokerId(), names, reason));
        }
    }
}
