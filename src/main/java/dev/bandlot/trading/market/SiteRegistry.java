package dev.bandlot.trading.market;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.mechanism.Advice;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.audit.ChangeDetail;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.limits.Allowances;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Registers, changes and retires a broker's own sites. Single changes and uploads pass the same checks. */
@Service
@Transactional
public class SiteRegistry {

    private final Markets markets;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final List<SiteGuard> guards;
    private final List<SiteAdvice> advice;
    private final Allowances allowances;
    private final AuditLog audit;

    SiteRegistry(
            Markets markets,
            Sites sites,
            LotAreas lotAreas,
            List<SiteGuard> guards,
            List<SiteAdvice> advice,
            Allowances allowances,
            AuditLog audit) {
        this.markets = markets;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.guards = guards;
        this.advice = advice;
        this.allowances = allowances;
        this.audit = audit;
    }

    /**
     * Stores all of the sites or none. Errors name a site by its index, as in {@code [3].position.lat}. A dry run does
     * not lock the market, so it holds up no one.
     */
    public SiteCount register(Caller broker, UUID marketId, List<Site> sent, UploadMode mode, boolean dryRun) {
        Market market = (dryRun ? markets.require(marketId) : markets.lock(marketId)).requireActive();
        Rules rules = lotAreas.fill(marketId, market.rules());
        Problems problems = new Problems();
        new Validator(rules).checkSites(sent, problems);
        problems.throwIfAny();
        List<RegisteredSite> existing = sites.all(marketId);
        SiteDiff diff = SiteDiff.of(broker, existing, sent, mode);
        LimitCheck limits = new LimitCheck(market.siteLimits(), rules);
        long own = existing.stream().filter(site -> site.belongsTo(broker)).count();
        limits.requireRoom(own, own + diff.added().size() - diff.retired().size());
        Set<String> touched = diff.definitions().stream().map(Site::id).collect(Collectors.toSet());
        for (int i = 0; i < sent.size(); i++) {
            if (touched.contains(sent.get(i).id())) {
                limits.check(sent.get(i), problems.at(i));
            }
        }
        problems.throwIfAny();
        Warnings warnings = new Warnings();
        limits.warnOfUnlisted(diff.added(), warnings);
        check(broker, market, rules, existing, diff, warnings);
        if (!dryRun) {
            carryOut(broker, market, diff);
        }
        return new SiteCount(sent.size(), null, mode == UploadMode.ADD ? null : diff.describe(), warnings.forAnswer());
    }

    RegisteredSite change(Caller broker, UUID marketId, Site proposal, Warnings warnings) {
        Market market = markets.lock(marketId).requireActive();
        RegisteredSite site = sites.require(marketId, proposal.id()).requireOwner(broker);
        if (proposal.equals(site.latest())) {
            return site;
        }
        Rules rules = lotAreas.fill(marketId, market.rules());
        Problems problems = new Problems();
        new Validator(rules).checkSite(proposal, problems);
        problems.throwIfAny();
        new LimitCheck(market.siteLimits(), rules).check(proposal, problems);
        problems.throwIfAny();
        SiteDiff diff = new SiteDiff(List.of(), List.of(new SiteProposal(site, proposal)), List.of(), 0);
        check(broker, market, rules, sites.all(marketId), diff, warnings);
        carryOut(broker, market, diff);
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
            SiteDiff diff,
            Warnings warnings) {
        // A rival's unapproved proposals are left out, so that they cannot use up the market's
        // limits. The check is repeated when they are approved.
        MarketRoom.Sides before = new MarketRoom.Sides(
                existing.stream()
                        .filter(site -> site.belongsTo(broker))
                        .map(site -> market.requiresApproval() ? site.latest() : site.definition())
                        .filter(Objects::nonNull)
                        .map(site -> RegisteredSite.inAuction(site, broker.accountId()))
                        .toList(),
                existing.stream()
                        .filter(site -> !site.belongsTo(broker))
                        .map(RegisteredSite::inForce)
                        .filter(Objects::nonNull)
                        .toList());
        MarketRoom.require(rules, broker.accountId(), before, diff, () -> sites.namesInWritingOrder(market.id()));
        advice.forEach(
                each -> each.about(market.id(), rules, diff.definitions()).ifPresent(warnings::add));
        if (diff.definitions().stream().anyMatch(site -> site.network() != null)) {
            warnings.addAll(Advice.aboutNetworks(rules));
        }
        SiteProposal.guard(market, existing, diff.changed(), guards);
        if (!diff.retired().isEmpty()) {
            guards.forEach(guard -> guard.checkRetirement(market.id(), diff.retired()));
        }
        if (!diff.changed().isEmpty()) {
            guards.forEach(guard -> guard.checkProposals(broker, market.id(), diff.changed()));
        }
    }

    private void carryOut(Caller broker, Market market, SiteDiff diff) {
        allowances.spendStorage(broker, Sites.storedLength(diff.definitions()));
        if (!diff.retired().isEmpty()) {
            guards.forEach(guard -> guard.onRetirement(market.id(), diff.retired()));
            sites.retire(diff.retired(), null);
            audit.record(
                    broker,
                    "site-retired",
                    market.id(),
                    AuditLog.describeSites(RegisteredSite.namesOf(diff.retired())));
        }
        if (!diff.changed().isEmpty()) {
            sites.propose(diff.changed());
            sites.approve(diff.changed().stream()
                    .filter(change -> !market.requiresApproval()
                            || change.next().equals(change.site().definition()))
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
            sites.insert(market.id(), broker.accountId(), diff.added(), market.requiresApproval());
            audit.record(
                    broker,
                    "sites-registered",
                    market.id(),
                    AuditLog.describeSites(diff.added().stream().map(Site::id).toList()));
        }
    }
}
