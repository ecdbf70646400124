package dev.bandlot.trading.lease;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.CombinedModel;
import dev.bandlot.interference.Lots;
import dev.bandlot.interference.Sinr;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseEndings;
import dev.bandlot.trading.award.LeaseHistory;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteChanges;
import dev.bandlot.trading.market.SiteProposal;
import dev.bandlot.trading.market.SiteSize;
import dev.bandlot.trading.market.VariationRules;
import dev.bandlot.trading.round.OpeningRules;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import dev.bandlot.trading.zone.LeaseCoverage;
import dev.bandlot.trading.zone.StoredZone;
import dev.bandlot.trading.zone.ZoneRegistry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** Judges variations by the market's leases and zones, and enters them in the leases' histories. No refusal depends on a bid. */
@Service
class LeaseVariations implements VariationRules {
    private static final int MOST_OF_A_LEASE = 100;
    private static final String ONLY_SHRINK = ", so the site may only shrink where it stands, or move clear";

    private final Leases leases;
    private final LeaseHistory history;
    private final LeaseConflictCheck conflictCheck;
    private final LeaseCoverage coverage;
    private final LeaseContours contours;
    private final LeaseSizes sizes;
    private final LeaseEndings endings;
    private final ZoneRegistry zones;
    private final OpeningRules openingRules;
    private final Rounds rounds;
    private final DatabaseClock clock;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    LeaseVariations(
            Leases leases,
            LeaseHistory history,
            LeaseConflictCheck conflictCheck,
            LeaseCoverage coverage,
            LeaseContours contours,
            LeaseSizes sizes,
            LeaseEndings endings,
            ZoneRegistry zones,
            OpeningRules openingRules,
            Rounds rounds,
            DatabaseClock clock,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.leases = leases;
        this.history = history;
        this.conflictCheck = conflictCheck;
        this.coverage = coverage;
        this.contours = contours;
        this.sizes = sizes;
        this.endings = endings;
        this.zones = zones;
        this.openingRules = openingRules;
        this.rounds = rounds;
        this.clock = clock;
        this.audit = audit;
        this.events = events;
    }

    @Override
    public void requireLease(RegisteredSite site) {
        List<Lease> held = leases.liveOf(new long[] {site.key()});
        if (held.isEmpty()) {
            throw new ConflictException(
                    "Site '" + site.name() + "' holds no lease, so it needs no variation. Change it with PUT.",
                    ErrorCode.of("site-holds-no-lease").with("site", site.name()));
        }
        if (held.stream().anyMatch(lease -> history.count(lease.id(), LeaseHistory.Kind.VARIED) >= MOST_OF_A_LEASE)) {
            throw new ConflictException("A lease of site '" + site.name() + "' has been varied " + MOST_OF_A_LEASE
                    + " times, which is the limit.");
        }
    }

    @Override
    public List<String> check(Market market, List<SiteProposal> changes) {
        // Any undecided round has the site where it stood, and may yet sell it a lease there.
        conflictCheck.requireNoUndecidedRound(market.id(), clock.now(), Instant.MAX);
        List<Variation> variations = variationsOf(changes);
        List<Variation> spreading =
                variations.stream().filter(each -> !shrinksInPlace(each)).toList();
        List<RegisteredSite> sitesAfter =
                variations.stream().map(Variation::siteAfter).toList();
        List<Lease> leasesAfter =
                variations.stream().flatMap(each -> each.after().stream()).toList();
        Set<String> names = variations.stream().map(Variation::name).collect(Collectors.toSet());
        requirePowersWithin(market.rules().interference(), variations);

        ConflictException.throwIfAny(problems -> {
            List<Problem> found = new ArrayList<>();
            conflictCheck
                    .newConflicts(market, sitesAfter, leasesAfter)
                    .forEach(conflict -> found.add(describe(conflict, names, "")));
            if (found.isEmpty() && !spreading.isEmpty()) {
                // Two sites conflict or they do not, so a move that makes their conflict worse is not found as new.
                Set<String> moved = spreading.stream().map(Variation::name).collect(Collectors.toSet());
                conflictCheck
                        .allConflicts(market, sitesAfter, leasesAfter)
                        .filter(conflict -> isLeftStandingBy(conflict, moved))
                        .limit(Problems.MOST_REPORTED)
                        .forEach(conflict -> found.add(describe(conflict, names, " as it does already" + ONLY_SHRINK)));
            }
            spreading.forEach(each -> found.addAll(zonesReachedBy(market, each)));
            Set<String> told = new HashSet<>();
            found.stream().filter(problem -> told.add(problem.message())).forEach(problems::add);
        });
        return variations.stream().flatMap(this::growthOf).distinct().toList();
    }

    @Override
    public List<Object> stateOf(Market market) {
        return List.of(
                leases.version(market.id()),
                zones.from(market.id()).all().stream().map(StoredZone::id).toList(),
                openingRules.of(market, null),
                rounds.findIn(market.id(), List.of(RoundState.CLEARING, RoundState.FAILED)));
    }

    @Override
    public void record(Caller caller, Market market, List<SiteProposal> changes) {
        // A lease that has only just ended must not come back at the site's new place, or beside it.
        endings.markExpiredIn(market.id());
        // They are read after this, so that a lapse or a surrender since the check is not written over.
        leases.lockThoseOf(
                changes.stream().mapToLong(change -> change.site().key()).toArray());
        for (Variation variation : variationsOf(changes)) {
            RegisteredSite site = variation.change().site();
            contours.forget(site.key());
            if (variation.before().isEmpty()) {
                continue;
            }
            SiteSize size =
                    SiteSize.of(caller.isRegulator() ? variation.change().next() : variation.definition());
            for (Lease lease : caller.isRegulator() ? variation.after() : variation.before()) {
                if (caller.isRegulator() || sizes.find(lease.id()).isEmpty()) {
                    sizes.store(lease.id(), Variation.sizeUnder(lease, size));
                }
            }
            String note = "Changed: "
                    + String.join(
                            ", ",
                            SiteChanges.fieldsChanged(
                                    variation.definition(), variation.change().next())) + "."
                    + moveOf(variation, market);
            List<String> names = List.of(site.name());
            history.record(LeaseHistory.Kind.VARIED, variation.after(), note);
            variation
                    .before()
                    .forEach(lease -> audit.record(
                            caller, "lease-varied", lease.id(), AuditLog.describeSites(names, site.brokerId(), note)));
            events.publishEvent(new Notice(Notice.Type.LEASE_VARIED, market.id(), null, site.brokerId(), names, null));
        }
    }

    /** Names the lots as they are called now, since they may be renamed or removed later. Empty if it stays on its lot. */
    private static String moveOf(Variation variation, Market market) {
        String from = variation.definition().lot();
        String to = variation.change().next().lot();
        return from != null && to != null && !from.equals(to) && market.rules().interference() instanceof Lots lots
                ? " It moved from " + nameOf(from, lots) + " to " + nameOf(to, lots) + "."
                : "";
    }

    private static String nameOf(String id, Lots lots) {
        return lots.lots().stream()
                .filter(lot -> lot.id().equals(id) && lot.name() != null)
                .map(lot -> lot.name() + " (" + id + ")")
                .findAny()
                .orElse(id);
    }

    private List<Variation> variationsOf(List<SiteProposal> changes) {
        return changes.stream()
                .map(change -> new Variation(
                        change, leases.liveOf(new long[] {change.site().key()})))
                .toList();
    }

    /** Each of its leases may have kept other contours. */
    private boolean shrinksInPlace(Variation variation) {
        Site present = variation.definition();
        return variation.before().stream()
                .map(lease -> contours.find(lease.siteKey(), lease.source())
                        .map(kept -> present.withTransmitters(kept.transmitters()))
                        .orElse(present))
                .distinct()
                .allMatch(leased ->
                        SiteContainment.contains(leased, variation.change().next()));
    }

    private static void requirePowersWithin(Interference model, List<Variation> variations) {
        if (model instanceof CombinedModel combined) {
            combined.parts().forEach(part -> requirePowersWithin(part, variations));
        } else if (model instanceof Sinr sinr && sinr.controlsPower() && sinr.maxPowerDbm() != null) {
            Problems problems = new Problems();
            variations.stream()
                    .filter(each -> !each.after().equals(each.before()))
                    .forEach(each -> problems.requireBetween(
                            "powerDbm", each.change().next().powerDbm(), -Limits.DECIBELS, sinr.maxPowerDbm()));
            problems.throwIfAny();
        }
    }

    /**
     * Whether a moved site suffers it or alone causes it. One that only adds to a sum at another site can never move clear
     * of that, and need only not make it worse.
     */
    private static boolean isLeftStandingBy(LeaseConflict conflict, Set<String> moved) {
        String victim = conflict.lease().site();
        List<String> causes = conflict.others().stream()
                .map(Lease::site)
                .filter(site -> !site.equals(victim))
                .toList();
        return conflict.kind() == LeaseConflict.Kind.INTERFERENCE
                && !causes.isEmpty()
                && (moved.contains(victim) || (causes.size() == 1 && moved.contains(causes.get(0))));
    }

    private static Problem describe(LeaseConflict conflict, Set<String> varied, String ending) {
        List<String> all = conflict.all().stream().map(Lease::site).distinct().toList();
        String victim = all.get(0);
        if (conflict.kind() == LeaseConflict.Kind.CAP) {
            // Several of the leases may have this conflict. With the names in one order, it is told once.
            return new Problem(
                    "",
                    "the leases of " + Warnings.quoteSome(all.stream().sorted().toList())
                            + " would together break the cap on one broker's channels",
                    ErrorCode.of("variation-breaks-cap").with("site", victim));
        }
        if (all.size() == 1) {
            return new Problem(
                    "",
                    "the lease of '" + victim + "' would have too weak a signal",
                    ErrorCode.of("variation-harms-lease").with("site", victim));
        }
        // Of those that add to the interference at a lease, the strongest come first.
        String cause = all.stream().filter(varied::contains).findFirst().orElse(null);
        List<String> named = victim.equals(cause) ? all.subList(1, all.size()) : List.of(victim);
        return new Problem(
                "",
                (cause == null ? "'" + all.get(1) + "' would then" : "'" + cause + "' would") + " interfere with the "
                        + (named.size() == 1 ? "lease" : "leases") + " of " + Warnings.quoteSome(named) + ending,
                ErrorCode.of("variation-harms-lease").with("site", named.get(0)));
    }

    private List<Problem> zonesReachedBy(Market market, Variation variation) {
        Function<Site, List<String>> zonesOver = site -> coverage.of(market, List.of(site), variation.before()).stream()
                .flatMap(lease -> lease.zones().stream())
                .distinct()
                .toList();
        List<String> reached = zonesOver.apply(variation.change().next());
        List<String> earlier = reached.isEmpty() ? reached : zonesOver.apply(variation.definition());
        return reached.stream()
                .map(zone -> new Problem(
                        "",
                        "'" + variation.name() + "' would reach the zone '" + zone + "' on leased channels"
                                + (earlier.contains(zone) ? " as it does already" + ONLY_SHRINK : ""),
                        ErrorCode.of("variation-reaches-zone")
                                .with("site", variation.name())
                                .with("zone", zone)))
                .toList();
    }

    private Stream<String> growthOf(Variation variation) {
        SiteSize present = SiteSize.of(variation.definition());
        SiteSize next = SiteSize.of(variation.change().next());
        List<Lease> after = variation.after();
        return IntStream.range(0, after.size()).boxed().flatMap(i -> {
            Lease lease = variation.before().get(i);
            SiteSize granted = sizes.find(lease.id()).orElseGet(() -> Variation.sizeUnder(lease, present));
            return Variation.sizeUnder(after.get(i), next).growthOver(granted).stream();
        });
    }
}
