package dev.bandlot.trading.market;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.SiteMap;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.web.Caller;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Changes a market's sites. Whatever it accepts leaves a market that can be cleared, so no round fails over a site. */
@Service
@Transactional
public class SiteRegistry {

    /** @param revision the one that the regulator looked at; if given, a later one is not decided by mistake */
    record Decision(String site, @Nullable Integer revision) {}

    private final Markets markets;
    private final Sites sites;
    private final List<SiteGuard> guards;
    private final AuditLog audit;

    SiteRegistry(Markets markets, Sites sites, List<SiteGuard> guards, AuditLog audit) {
        this.markets = markets;
        this.sites = sites;
        this.guards = guards;
        this.audit = audit;
    }

    /** All or nothing. Faults are named by their place in the list, as in {@code [3].position.lat}. */
    public void register(Caller broker, UUID marketId, List<Site> added, boolean dryRun) {
        Market market = markets.lock(marketId);
        Rules rules = market.rules();
        Problems problems = new Problems();
        new Validator(rules).checkSites(added, problems);
        problems.throwIfAny();
        List<RegisteredSite> existing = sites.all(marketId);
        requireNewNames(added, existing);
        requireClearable(rules, existing, added, market.requiresApproval());
        if (!dryRun && !added.isEmpty()) {
            sites.insert(marketId, broker.accountId(), added, market.requiresApproval());
            audit.record(
                    broker,
                    "sites-registered",
                    marketId,
                    AuditLog.describeSites(added.stream().map(Site::id).toList()));
        }
    }

    RegisteredSite change(Caller broker, UUID marketId, Site proposal) {
        Market market = markets.lock(marketId);
        RegisteredSite site = sites.require(marketId, proposal.id()).requireOwner(broker);
        if (proposal.equals(site.latest())) {
            return site;
        }
        Rules rules = market.rules();
        Problems problems = new Problems();
        new Validator(rules).checkSite(proposal, problems);
        problems.throwIfAny();
        requireClearable(rules, sites.all(marketId), List.of(proposal), market.requiresApproval());
        guardMove(site, proposal);
        guards.forEach(guard -> guard.onProposal(site, proposal));
        sites.propose(site, proposal);
        if (!market.requiresApproval() || proposal.equals(site.definition())) {
            sites.approve(List.of(site));
        }
        audit.record(broker, "site-changed", marketId, StrictJson.toText(proposal));
        return sites.require(marketId, site.name());
    }

    void retire(Caller broker, UUID marketId, String name) {
        markets.lock(marketId);
        RegisteredSite site = sites.require(marketId, name).requireOwner(broker);
        guards.forEach(guard -> guard.onRetirement(site));
        sites.retire(site);
        audit.record(broker, "site-retired", marketId, AuditLog.describeSites(List.of(name)));
    }

    void approve(Caller regulator, UUID marketId, List<Decision> decisions) {
        Market market = markets.lock(marketId);
        List<RegisteredSite> existing = sites.all(marketId);
        List<RegisteredSite> pending = pending(existing, decisions);
        requireClearable(
                market.rules(),
                existing,
                pending.stream().map(RegisteredSite::latest).toList(),
                false);
        pending.forEach(site -> guardMove(site, site.latest()));
        sites.approve(pending);
        audit.record(regulator, "sites-approved", marketId, describe(decisions));
    }

    void reject(Caller regulator, UUID marketId, List<Decision> decisions) {
        markets.lock(marketId);
        sites.reject(pending(sites.all(marketId), decisions));
        audit.record(regulator, "sites-rejected", marketId, describe(decisions));
    }

    private void guardMove(RegisteredSite site, Site next) {
        Site before = site.definition();
        if (before != null && !withoutChannelLimits(before).equals(withoutChannelLimits(next))) {
            guards.forEach(guard -> guard.onMove(site));
        }
    }

    private static Site withoutChannelLimits(Site site) {
        return site.withLimits(null, null).withBarredChannels(null);
    }

    private static List<RegisteredSite> pending(List<RegisteredSite> existing, List<Decision> decisions) {
        Map<String, RegisteredSite> undecided = new HashMap<>();
        existing.stream().filter(site -> site.proposal() != null).forEach(site -> undecided.put(site.name(), site));
        List<RegisteredSite> decided = new ArrayList<>();
        ConflictException.throwIfAny(problems -> {
            for (int i = 0; i < decisions.size(); i++) {
                Decision decision = decisions.get(i);
                RegisteredSite site = undecided.remove(decision.site());
                if (site == null) {
                    problems.at(i).add("site", "'" + decision.site() + "' does not await approval");
                } else if (decision.revision() != null && decision.revision() != site.revision()) {
                    problems.at(i)
                            .add(
                                    "revision",
                                    "'" + site.name() + "' has changed since, and is at revision " + site.revision());
                } else {
                    decided.add(site);
                }
            }
        });
        return decided;
    }

    private static String describe(List<Decision> decisions) {
        return AuditLog.describeSites(decisions.stream().map(Decision::site).toList());
    }

    private static void requireNewNames(List<Site> added, List<RegisteredSite> existing) {
        Set<String> taken = existing.stream().map(RegisteredSite::name).collect(Collectors.toSet());
        ConflictException.throwIfAny(problems -> {
            for (int i = 0; i < added.size(); i++) {
                if (taken.contains(added.get(i).id())) {
                    problems.at(i).add("id", "'" + added.get(i).id() + "' is already registered in this market");
                }
            }
        });
    }

    /** Checks the market as it would be with these sites added or replaced. */
    private static void requireClearable(
            Rules rules, List<RegisteredSite> existing, List<Site> changed, boolean withProposals) {
        Map<String, Site> after = new LinkedHashMap<>();
        for (RegisteredSite site : existing) {
            Site counted = withProposals ? site.latest() : site.definition();
            if (counted != null) {
                after.put(site.name(), counted);
            }
        }
        changed.forEach(site -> after.put(site.id(), site));
        if (after.size() > Limits.SITES) {
            throw new InvalidInputException(
                    "", "the market would hold " + after.size() + " sites; the limit is " + Limits.SITES);
        }
        long kindsOfPosition = after.values().stream()
                .flatMap(site -> site.positionKinds().stream())
                .distinct()
                .count();
        if (kindsOfPosition > 1) {
            throw new InvalidInputException(
                    "position", "the market would mix lat/lon with x/y; use the kind that its other sites have");
        }
        Interference model = rules.interference().restrictedTo(after.keySet());
        Problems problems = new Problems();
        model.checkReferences(after, problems.at("interference"));
        problems.throwIfAny();
        SiteMap.requireWithinLimits(rules.withInterference(model), List.copyOf(after.values()));
    }
}
