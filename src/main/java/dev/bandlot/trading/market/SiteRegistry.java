package dev.bandlot.trading.market;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.mechanism.Advice;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.audit.ChangeDetail;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.limits.Allowances;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Registers, changes and retires a broker's own sites. Single changes and uploads pass the same checks. A request that needs
 * new contours passes here those that it can without them, and then waits as a whole for {@link SiteAdmission}.
 */
@Service
@Transactional
public class SiteRegistry {

    private final Markets markets;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final SiteSteps steps;
    private final List<SiteGuard> guards;
    private final List<SiteAdvice> advice;
    private final ContourWork contours;
    private final Allowances allowances;
    private final AuditLog audit;

    SiteRegistry(
            Markets markets,
            Sites sites,
            LotAreas lotAreas,
            SiteSteps steps,
            List<SiteGuard> guards,
            List<SiteAdvice> advice,
            ContourWork contours,
            Allowances allowances,
            AuditLog audit) {
        this.markets = markets;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.steps = steps;
        this.guards = guards;
        this.advice = advice;
        this.contours = contours;
        this.allowances = allowances;
        this.audit = audit;
    }

    /**
     * Stores all of the sites or none. Errors name a site by its index, as in {@code [3].position.lat}. A dry run does
     * not lock the market, so it holds up no one.
     */
    public SiteCount register(Caller broker, UUID marketId, List<Site> given, UploadMode mode, boolean dryRun) {
        Market market = (dryRun ? markets.require(marketId) : markets.lock(marketId)).requireActive();
        Rules rules = lotAreas.fill(marketId, market.rules());
        SentSites intake = new SentSites(market, rules);
        intake.requireValid(given);

        Warnings warnings = new Warnings();
        List<RegisteredSite> existing = sites.all(marketId);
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
        int lacking = (int) sent.stream().filter(Antennas::lackContours).count();
        check(broker, market, rules, existing, diff, lacking > 0, warnings);
        if (!dryRun) {
            carryOut(broker, market, sent, diff);
        }
        return new SiteCount(sent.size(), null, mode == UploadMode.ADD ? null : diff.describe(), warnings.forAnswer())
                .awaitingContours(lacking);
    }

    RegisteredSite change(Caller broker, UUID marketId, Site given, Precondition expected, Warnings warnings) {
        Market market = markets.lock(marketId).requireActive();
        RegisteredSite site = sites.require(marketId, given.id()).requireOwner(broker);
        expected.require(() -> RegisteredSiteView.of(site, market, new Warnings()));
        Rules rules = lotAreas.fill(marketId, market.rules());
        SentSites intake = new SentSites(market, rules);
        Site proposal = intake.withKnownContours(List.of(given), List.of(site), warnings)
                .get(0);
        if (proposal.equals(site.latest()) && !site.contours().isRefused()) {
            sites.confirm(marketId, List.of(site.name()), null);
            return site;
        }
        intake.requireValid(proposal);
        Problems problems = new Problems();
        new LimitCheck(market.siteLimits(), rules).check(proposal, problems);
        problems.throwIfAny();

        SiteDiff diff = new SiteDiff(List.of(), List.of(new SiteProposal(site, proposal)), List.of(), 0);
        check(broker, market, rules, sites.all(marketId), diff, Antennas.lackContours(proposal), warnings);
        carryOut(broker, market, List.of(proposal), diff);
        return sites.require(marketId, site.name());
    }

    void retire(Caller broker, UUID marketId, String name) {
        Market market = markets.lock(marketId);
        List<RegisteredSite> site = List.of(sites.require(marketId, name).requireOwner(broker));
        guards.forEach(guard -> guard.checkRetirement(marketId, site));
        steps.retire(broker, market, site);
    }

    private void check(
            Caller broker,
            Market market,
            Rules rules,
            List<RegisteredSite> existing,
            SiteDiff diff,
            boolean waits,
            Warnings warnings) {
        if (waits) {
            steps.requireRoomToWait(rules, broker.accountId(), existing, diff);
        } else {
            steps.requireRoom(market, rules, broker.accountId(), existing, diff);
        }
        advice.forEach(
                each -> each.about(market.id(), rules, diff.definitions()).ifPresent(warnings::add));
        if (diff.definitions().stream().anyMatch(site -> site.network() != null)) {
            warnings.addAll(Advice.aboutNetworks(rules));
        }
        steps.requireUnbound(market, existing, diff);
        if (!diff.changed().isEmpty()) {
            guards.forEach(guard -> guard.checkProposals(broker, market.id(), diff.changed()));
        }
    }

    private void carryOut(Caller broker, Market market, List<Site> sent, SiteDiff diff) {
        allowances.spendStorage(broker, Sites.storedLength(diff.definitions()));
        Long upload = sent.stream().anyMatch(Antennas::lackContours) ? sites.nextUpload() : null;
        if (market.contourBasis() != null) {
            sites.confirm(market.id(), sent.stream().map(Site::id).toList(), upload);
        }
        if (upload == null) {
            steps.retire(broker, market, diff.retired());
        } else {
            sites.retireWith(upload, diff.retired());
            contours.queueUploads(market.id(), broker.accountId());
        }
        if (!diff.changed().isEmpty()) {
            sites.propose(diff.changed(), upload);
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
                    market.id(), broker.accountId(), diff.added(), market.requiresApproval() || upload != null, upload);
            audit.record(
                    broker,
                    "sites-registered",
                    market.id(),
                    AuditLog.describeSites(diff.added().stream().map(Site::id).toList()));
        }
    }
}
