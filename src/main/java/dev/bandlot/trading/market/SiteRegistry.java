package dev.bandlot.trading.market;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.mechanism.Advice;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.audit.ChangeDetail;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.limits.Allowances;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Registers, changes and retires a broker's own sites. Single changes and uploads pass the same checks. A request that needs
 * new contours passes here those that it can without them, and then waits as a whole for {@link SiteAdmission}.
 */
@Service
@Transactional
public class SiteRegistry {

    /** A request that has passed the checks which need no lock. */
    private record Plan(
            Market market, List<RegisteredSite> existing, List<Site> sent, SiteDiff diff, Warnings warnings) {
        boolean waits() {
            return sent.stream().anyMatch(Antennas::lackContours);
        }
    }

    private interface Planner {
        Plan plan(Market market, Rules withLotAreas);
    }

    /** All that a plan depends on. */
    private record MarketState(
            String sitesVersion,
            Rules rules,
            SiteLimits limits,
            boolean requiresApproval,
            @Nullable String contourBasis) {}

    private final Markets markets;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final SiteSteps steps;
    private final List<SiteGuard> guards;
    private final List<SiteAdvice> advice;
    private final ContourWork contours;
    private final Allowances allowances;
    private final AuditLog audit;
    private final EntityManager entities;

    SiteRegistry(
            Markets markets,
            Sites sites,
            LotAreas lotAreas,
            SiteSteps steps,
            List<SiteGuard> guards,
            List<SiteAdvice> advice,
            ContourWork contours,
            Allowances allowances,
            AuditLog audit,
            EntityManager entities) {
        this.markets = markets;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.steps = steps;
        this.guards = guards;
        this.advice = advice;
        this.contours = contours;
        this.allowances = allowances;
        this.audit = audit;
        this.entities = entities;
    }

    /**
     * Stores all of the sites or none. Errors name a site by its index, as in {@code [3].position.lat}. A dry run does
     * not lock the market, so it holds up no one.
     */
    public SiteCount register(Caller broker, UUID marketId, List<Site> given, UploadMode mode, boolean dryRun) {
        Planner planner = (market, rules) -> planUpload(broker, market, rules, given, mode);
        Plan plan = dryRun ? plan(markets.require(marketId), planner) : planAndLock(marketId, planner);
        requireUnbound(broker, plan);
        if (!dryRun) {
            carryOut(broker, plan);
        }
        return new SiteCount(
                        plan.sent().size(),
                        null,
                        mode == UploadMode.ADD ? null : plan.diff().describe(),
                        plan.warnings().forAnswer())
                .awaitingContours((int)
                        plan.sent().stream().filter(Antennas::lackContours).count());
    }

    RegisteredSiteView change(Caller broker, UUID marketId, Site given, Precondition expected) {
        Plan plan = planAndLock(marketId, (market, rules) -> planChange(broker, market, rules, given, expected));
        if (plan.diff().changed().isEmpty()) {
            sites.confirm(marketId, List.of(given.id()), null);
        } else {
            requireUnbound(broker, plan);
            carryOut(broker, plan);
        }
        return RegisteredSiteView.of(sites.require(marketId, given.id()), plan.market(), plan.warnings());
    }

    void retire(Caller broker, UUID marketId, String name) {
        Market market = markets.lock(marketId);
        List<RegisteredSite> site = List.of(sites.require(marketId, name).requireOwner(broker));
        guards.forEach(guard -> guard.checkRetirement(marketId, site));
        steps.retire(broker, market, site);
    }

    /** Reading and checking a large market is slow, so it happens before the lock, and under it only if the market has changed meanwhile. */
    private Plan planAndLock(UUID marketId, Planner planner) {
        Market unlocked = markets.require(marketId);
        // Otherwise the lock would return this same object, and not read the row again.
        entities.detach(unlocked);
        MarketState seen = stateOf(unlocked);
        Plan early = planner.plan(unlocked.requireActive(), seen.rules());
        Market locked = markets.lock(marketId).requireActive();
        MarketState now = stateOf(locked);
        return now.equals(seen) ? early : planner.plan(locked, now.rules());
    }

    private Plan plan(Market market, Planner planner) {
        return planner.plan(market.requireActive(), lotAreas.fill(market.id(), market.rules()));
    }

    private MarketState stateOf(Market market) {
        return new MarketState(
                sites.version(market.id()),
                lotAreas.fill(market.id(), market.rules()),
                market.siteLimits(),
                market.requiresApproval(),
                market.contourBasis());
    }

    private Plan planUpload(Caller broker, Market market, Rules rules, List<Site> given, UploadMode mode) {
        SentSites intake = new SentSites(market, rules);
        intake.requireValid(given);

        Warnings warnings = new Warnings();
        List<RegisteredSite> existing = sites.all(market.id());
        List<Site> sent = intake.withKnownContours(given, existing, warnings);
        SiteDiff diff = SiteDiff.of(broker, existing, sent, mode);
        LimitCheck limits = new LimitCheck(market.siteLimits(), rules);
        long own = existing.stream().filter(site -> site.belongsTo(broker)).count();
        limits.requireRoom(own, own + diff.added().size() - diff.retired().size());
        Set<String> touched = diff.definitions().stream().map(Site::id).collect(Collectors.toSet());
        Problems problems = new Problems();
        for (int i = 0; i < sent.size(); i++) {
            if (touched.contains(sent.get(i).id())) {
                limits.check(sent.get(i), problems.at(i));
            }
        }
        problems.throwIfAny();
        limits.warnOfUnlisted(diff.added(), warnings);
        return requireRoom(broker, rules, new Plan(market, existing, sent, diff, warnings));
    }

    private Plan planChange(Caller broker, Market market, Rules rules, Site given, Precondition expected) {
        RegisteredSite site = sites.require(market.id(), given.id()).requireOwner(broker);
        expected.require(() -> RegisteredSiteView.of(site, market, new Warnings()));
        Warnings warnings = new Warnings();
        SentSites intake = new SentSites(market, rules);
        Site proposal = intake.withKnownContours(List.of(given), List.of(site), warnings)
                .get(0);
        if (proposal.equals(site.latest()) && !site.contours().isRefused()) {
            return new Plan(
                    market, List.of(), List.of(proposal), new SiteDiff(List.of(), List.of(), List.of(), 1), warnings);
        }
        intake.requireValid(proposal);
        Problems problems = new Problems();
        new LimitCheck(market.siteLimits(), rules).check(proposal, problems);
        problems.throwIfAny();

        SiteDiff diff = new SiteDiff(List.of(), List.of(new SiteProposal(site, proposal)), List.of(), 0);
        return requireRoom(broker, rules, new Plan(market, sites.all(market.id()), List.of(proposal), diff, warnings));
    }

    /** Also adds the advice on the sites to the plan's warnings. */
    private Plan requireRoom(Caller broker, Rules rules, Plan plan) {
        if (plan.waits()) {
            steps.requireRoomToWait(plan.market(), rules, broker.accountId(), plan.existing(), plan.diff());
        } else {
            steps.requireRoom(plan.market(), rules, broker.accountId(), plan.existing(), plan.diff());
        }
        List<Site> definitions = plan.diff().definitions();
        advice.forEach(
                each -> each.about(plan.market().id(), rules, definitions).ifPresent(plan.warnings()::add));
        if (definitions.stream().anyMatch(site -> site.network() != null)) {
            plan.warnings().addAll(Advice.aboutNetworks(rules));
        }
        return plan;
    }

    private void requireUnbound(Caller broker, Plan plan) {
        steps.requireUnbound(plan.market(), plan.existing(), plan.diff());
        if (!plan.diff().changed().isEmpty()) {
            guards.forEach(guard ->
                    guard.checkProposals(broker, plan.market().id(), plan.diff().changed()));
        }
    }

    private void carryOut(Caller broker, Plan plan) {
        Market market = plan.market();
        SiteDiff diff = plan.diff();
        Map<String, String> json = diff.definitions().stream().collect(Collectors.toMap(Site::id, StrictJson::toText));
        allowances.spendStorage(broker, Sites.storedLength(diff.definitions(), json));
        Long upload = plan.waits() ? sites.nextUpload() : null;
        if (market.contourBasis() != null) {
            sites.confirm(market.id(), plan.sent().stream().map(Site::id).toList(), upload);
        }
        if (upload == null) {
            steps.retire(broker, market, diff.retired());
        } else {
            sites.retireWith(upload, diff.retired());
            contours.queueUploads(market.id(), broker.accountId());
        }
        if (!diff.changed().isEmpty()) {
            sites.propose(diff.changed(), json, upload);
            sites.approve(diff.changed().stream()
                    .filter(change -> upload == null && !change.needsApprovalIn(market))
                    .map(SiteProposal::site)
                    .toList());
            audit.record(
                    broker,
                    "site-changed",
                    market.id(),
                    diff.changed().size() == 1
                            ? ChangeDetail.of(diff.changed().get(0).next())
                            : diff.changed().size() + " sites");
        }
        if (!diff.added().isEmpty()) {
            sites.insert(
                    market.id(),
                    broker.accountId(),
                    diff.added(),
                    json,
                    market.requiresApproval() || upload != null,
                    upload);
            audit.record(
                    broker,
                    "sites-registered",
                    market.id(),
                    AuditLog.describeSites(diff.added().stream().map(Site::id).toList()));
        }
    }
}
