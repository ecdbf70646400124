package dev.bandlot.trading.market;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Warnings;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A broker's changes to its own sites. Every way of making one passes the same checks. */
@Service
@Transactional
public class SiteRegistry {

    private final Markets markets;
    private final Sites sites;
    private final List<SiteGuard> guards;
    private final List<SiteAdvice> advice;
    private final AuditLog audit;

    SiteRegistry(Markets markets, Sites sites, List<SiteGuard> guards, List<SiteAdvice> advice, AuditLog audit) {
        this.markets = markets;
        this.sites = sites;
        this.guards = guards;
        this.advice = advice;
        this.audit = audit;
    }

    /** All or nothing. Faults are named by their place in the list, as in {@code [3].position.lat}. */
    public SiteCount register(Caller broker, UUID marketId, List<Site> sent, UploadMode mode, boolean dryRun) {
        Market market = markets.lock(marketId).requireActive();
        Rules rules = market.rules();
        Problems problems = new Problems();
        new Validator(rules).checkSites(sent, problems);
        problems.throwIfAny();
        List<RegisteredSite> existing = sites.all(marketId);
        SiteDiff plan = SiteDiff.of(broker, existing, sent, mode);
        LimitCheck limits = new LimitCheck(market.siteLimits(), rules);
        long own = existing.stream().filter(site -> site.belongsTo(broker)).count();
        limits.requireRoom(own, own + plan.added().size() - plan.retired().size());
        Set<String> touched = plan.definitions().stream().map(Site::id).collect(Collectors.toSet());
        for (int i = 0; i < sent.size(); i++) {
            if (touched.contains(sent.get(i).id())) {
                limits.check(sent.get(i), problems.at(i));
            }
        }
        problems.throwIfAny();
        Warnings warnings = new Warnings();
        limits.warnOfUnlisted(plan.added(), warnings);
        check(broker, market, rules, existing, plan, warnings);
        if (!dryRun) {
            carryOut(broker, market, plan);
        }
        return new SiteCount(sent.size(), null, mode == UploadMode.ADD ? null : plan.describe(), warnings.forAnswer());
    }

    RegisteredSite change(Caller broker, UUID marketId, Site proposal, Warnings warnings) {
        Market market = markets.lock(marketId).requireActive();
        RegisteredSite site = sites.require(marketId, proposal.id()).requireOwner(broker);
        if (proposal.equals(site.latest())) {
            return site;
        }
        Rules rules = market.rules();
        Problems problems = new Problems();
        new Validator(rules).checkSite(proposal, problems);
        problems.throwIfAny();
        new LimitCheck(market.siteLimits(), rules).check(proposal, problems);
        problems.throwIfAny();
        SiteDiff plan = new SiteDiff(List.of(), List.of(new SiteProposal(site, proposal)), List.of(), 0);
        check(broker, market, rules, sites.all(marketId), plan, warnings);
        carryOut(broker, market, plan);
        return sites.require(marketId, site.name());
    }

    void retire(Caller broker, UUID marketId, String name) {
        Market market = markets.lock(marketId);
        List<RegisteredSite> site = List.of(sites.require(marketId, name).requireOwner(broker));
        guards.forEach(guard -> guard.checkRetirement(marketId, site));
        carryOut(broker, market, new SiteDiff(List.of(), List.of(), site, 0));
    }

    private void check(
            Caller broker,
            Market market,
            Rules rules,
            List<RegisteredSite> existing,
            SiteDiff plan,
            Warnings warnings) {
        // What a rival has only proposed takes nothing from this broker. The approval checks the two together.
        Set<String> retired = Set.copyOf(RegisteredSite.namesOf(plan.retired()));
        Stream<Site> staying = existing.stream()
                .filter(site -> !retired.contains(site.name()))
                .map(site -> market.requiresApproval() && site.belongsTo(broker) ? site.latest() : site.definition())
                .filter(Objects::nonNull);
        ClearabilityCheck.require(rules, Stream.concat(staying, plan.definitions().stream()));
        advice.forEach(
                each -> each.about(market.id(), rules, plan.definitions()).ifPresent(warnings::add));
        SiteProposal.guardMoves(market.id(), plan.changed(), guards);
        if (!plan.retired().isEmpty()) {
            guards.forEach(guard -> guard.checkRetirement(market.id(), plan.retired()));
        }
        if (!plan.changed().isEmpty()) {
            guards.forEach(guard -> guard.checkProposals(broker, market.id(), plan.changed()));
        }
    }

    private void carryOut(Caller broker, Market market, SiteDiff plan) {
        if (!plan.retired().isEmpty()) {
            guards.forEach(guard -> guard.onRetirement(market.id(), plan.retired()));
            sites.retire(plan.retired(), null);
            audit.record(
                    broker,
                    "site-retired",
                    market.id(),
                    AuditLog.describeSites(RegisteredSite.namesOf(plan.retired())));
        }
        if (!plan.changed().isEmpty()) {
            sites.propose(plan.changed());
            sites.approve(plan.changed().stream()
                    .filter(change -> !market.requiresApproval()
                            || change.next().equals(change.site().definition()))
                    .map(SiteProposal::site)
                    .toList());
            audit.record(
                    broker,
                    "site-changed",
                    market.id(),
                    plan.changed().size() == 1
                            ? StrictJson.toText(plan.changed().get(0).next())
                            : plan.changed().size() + " sites");
        }
        if (!plan.added().isEmpty()) {
            sites.insert(market.id(), broker.accountId(), plan.added(), market.requiresApproval());
            audit.record(
                    broker,
                    "sites-registered",
                    market.id(),
                    AuditLog.describeSites(plan.added().stream().map(Site::id).toList()));
        }
    }
}
