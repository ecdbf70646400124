package dev.bandlot.trading.market;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The regulator's decisions on sites. Each enters the audit log, and reaches the sites' broker as an event. */
@Service
@Transactional
class SiteOversight {

    /**
     * @param revision the one that the regulator looked at; if given, a later one is not decided by mistake
     * @param reason for the broker to read
     */
    record Decision(
            String site,
            @Nullable Integer revision,
            @Nullable String reason) {}

    private record Audience(UUID broker, @Nullable String reason) {}

    private final Markets markets;
    private final Sites sites;
    private final LotAreas lotAreas;
    private final SiteSteps steps;
    private final VariationRules leased;
    private final AskedVariations asked;
    private final List<SiteGuard> guards;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    SiteOversight(
            Markets markets,
            Sites sites,
            LotAreas lotAreas,
            SiteSteps steps,
            VariationRules leased,
            AskedVariations asked,
            List<SiteGuard> guards,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.markets = markets;
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.steps = steps;
        this.leased = leased;
        this.asked = asked;
        this.guards = guards;
        this.audit = audit;
        this.events = events;
    }

    void approve(Caller regulator, UUID marketId, List<Decision> decisions) {
        Market market = markets.lock(marketId);
        Rules rules = lotAreas.fill(marketId, market.rules());
        List<RegisteredSite> existing = sites.all(marketId);
        List<RegisteredSite> pending = pending(existing, decisions);
        requireWithin(new LimitCheck(market.siteLimits(), rules), existing, pending);
        steps.requireRoomToApprove(market, rules, existing, pending);
        Set<Long> varying = asked.among(pending);
        List<RegisteredSite> plain =
                pending.stream().filter(site -> !varying.contains(site.key())).toList();
        SiteProposal.guard(market, existing, proposalsOf(plain), guards);
        sites.approve(plain);
        if (!varying.isEmpty()) {
            // These come second, so that they are checked against the others' new definitions.
            List<RegisteredSite> varied = pending.stream()
                    .filter(site -> varying.contains(site.key()))
                    .toList();
            leased.check(market, proposalsOf(varied));
            leased.record(regulator, market, proposalsOf(varied));
            sites.approve(varied);
        }
        announce(
                regulator,
                Notice.Type.SITES_APPROVED,
                marketId,
                pending,
                place -> decisions.get(place).reason());
    }

    void reject(Caller regulator, UUID marketId, List<Decision> decisions) {
        markets.lock(marketId);
        List<RegisteredSite> pending = pending(sites.all(marketId), decisions);
        sites.reject(pending);
        announce(
                regulator,
                Notice.Type.SITES_REJECTED,
                marketId,
                pending,
                place -> decisions.get(place).reason());
    }

    void remove(Caller regulator, UUID market, String name, @Nullable String reason) {
        markets.lock(market);
        removeAll(regulator, market, List.of(sites.require(market, name)), Names.requireReason(reason));
    }

    /** Returns how many sites the broker had. */
    int removeAllOf(Caller regulator, UUID market, UUID broker, String reason) {
        markets.lock(market);
        List<RegisteredSite> owned = sites.all(market).stream()
                .filter(site -> site.brokerId().equals(broker))
                .toList();
        removeAll(regulator, market, owned, Names.requireReason(reason));
        return owned.size();
    }

    private void removeAll(Caller regulator, UUID market, List<RegisteredSite> removed, String reason) {
        if (!removed.isEmpty()) {
            announce(regulator, Notice.Type.SITES_REMOVED, market, removed, place -> reason);
            guards.forEach(guard -> guard.onRemoval(regulator, market, removed, reason));
            sites.retire(removed, reason);
        }
    }

    /** Writes one audit entry and publishes one notice for each pair of broker and reason. */
    private void announce(
            Caller regulator,
            Notice.Type type,
            UUID market,
            List<RegisteredSite> decided,
            IntFunction<@Nullable String> reasonAt) {
        Map<Audience, List<String>> groups = new LinkedHashMap<>();
        for (int i = 0; i < decided.size(); i++) {
            groups.computeIfAbsent(
                            new Audience(decided.get(i).brokerId(), reasonAt.apply(i)), unused -> new ArrayList<>())
                    .add(decided.get(i).name());
        }
        Set<String> changed = decided.stream()
                .filter(site -> type != Notice.Type.SITES_REMOVED && site.definition() != null)
                .map(RegisteredSite::name)
                .collect(Collectors.toSet());
        groups.forEach((to, names) -> {
            audit.recordDecision(regulator, Names.of(type), market, to.broker(), names, to.reason());
            events.publishEvent(new Notice(type, market, null, to.broker(), names, to.reason(), changed, null));
        });
    }

    private static List<SiteProposal> proposalsOf(List<RegisteredSite> pending) {
        return pending.stream()
                .map(site -> new SiteProposal(site, site.latest()))
                .toList();
    }

    /** The limits may have been tightened since the sites were proposed. */
    private static void requireWithin(LimitCheck limits, List<RegisteredSite> existing, List<RegisteredSite> pending) {
        Problems problems = new Problems();
        for (int i = 0; i < pending.size(); i++) {
            limits.check(pending.get(i).latest(), problems.at(i));
        }
        problems.throwIfAny();
        Map<UUID, Long> approved = countByBroker(existing.stream().filter(site -> site.definition() != null));
        countByBroker(pending.stream().filter(site -> site.definition() == null))
                .forEach((broker, added) -> {
                    long before = approved.getOrDefault(broker, 0L);
                    limits.requireRoom(before, before + added);
                });
    }

    private static Map<UUID, Long> countByBroker(Stream<RegisteredSite> some) {
        return some.collect(Collectors.groupingBy(RegisteredSite::brokerId, Collectors.counting()));
    }

    /** The site of each decision, in their order. */
    private static List<RegisteredSite> pending(List<RegisteredSite> existing, List<Decision> decisions) {
        Problems reasons = new Problems();
        for (int i = 0; i < decisions.size(); i++) {
            Names.checkReason(decisions.get(i).reason(), reasons.at(i).at("reason"));
        }
        reasons.throwIfAny();
        Map<String, RegisteredSite> undecided = new HashMap<>();
        existing.stream().filter(site -> site.proposal() != null).forEach(site -> undecided.put(site.name(), site));
        List<RegisteredSite> decided = new ArrayList<>();
        ConflictException.throwIfAny(problems -> {
            for (int i = 0; i < decisions.size(); i++) {
                Decision decision = decisions.get(i);
                RegisteredSite site = undecided.remove(decision.site());
                if (site == null) {
                    problems.at(i)
                            .add(
                                    "site",
                                    "'" + decision.site() + "' does not await approval",
                                    ErrorCode.of("site-not-waiting").with("site", decision.site()));
                } else if (!site.awaitsApproval()) {
                    problems.at(i)
                            .add(
                                    "site",
                                    "'" + site.name() + "' does not await approval, since "
                                            + (site.contours().isWaiting()
                                                    ? "its contours are still being worked out"
                                                    : "its contours failed a check"));
                } else if (decision.revision() != null && decision.revision() != site.revision()) {
                    problems.at(i)
                            .add(
                                    "revision",
                                    "'" + site.name() + "' has changed since, and is at revision " + site.revision(),
                                    ErrorCode.of("site-changed").with("site", site.name()));
                } else {
                    decided.add(site);
                }
            }
        });
        return decided;
    }
}
