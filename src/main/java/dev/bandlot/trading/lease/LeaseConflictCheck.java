package dev.bandlot.trading.lease;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.bidding.LeaseClaim;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.bidding.SoldContours;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.OpeningRules;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.RoundTimes;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/**
 * Checks a change to a market's leases before it is made. With the market locked no round can close, so a change that
 * passes {@link #requireNoUndecidedRound} and then {@link #newConflicts} stays safe until it commits.
 */
@Service
class LeaseConflictCheck {

    private final Sites sites;
    private final Leases leases;
    private final LeaseContours contours;
    private final Rounds rounds;
    private final OpeningRules openingRules;
    private final DatabaseClock clock;

    LeaseConflictCheck(
            Sites sites,
            Leases leases,
            LeaseContours contours,
            Rounds rounds,
            OpeningRules openingRules,
            DatabaseClock clock) {
        this.sites = sites;
        this.leases = leases;
        this.contours = contours;
        this.rounds = rounds;
        this.openingRules = openingRules;
        this.clock = clock;
    }

    /**
     * Refuses while a round that overlaps this period has closed and is not yet published. Its sites are fixed, so it could
     * not protect a lease that came or moved now. The answer depends on no bid, and so does not tell who has entered.
     */
    void requireNoUndecidedRound(UUID market, Instant startsAt, Instant endsAt) {
        requireNoUndecidedRound(market, times -> times.overlaps(startsAt, endsAt));
    }

    /** The same for all the rounds whose times pass this test. */
    void requireNoUndecidedRound(UUID market, Predicate<RoundTimes> matters) {
        for (UUID round : rounds.findIn(market, List.of(RoundState.CLEARING, RoundState.FAILED))) {
            if (matters.test(rounds.require(round).times())) {
                throw new ConflictException(
                        "Round " + round + " has closed but is not yet published, and could not take account of this."
                                + " Try again once it is published or cancelled.",
                        ErrorCode.of("round-undecided").with("round", round));
            }
        }
    }

    /**
     * The conflicts that the change would make, or make worse, under the market's rules and today's groups.
     *
     * @param changedSites each replaces the market's site of its name, or is added. Its definition counts as it is given,
     *     without any contours that its leases have kept.
     * @param changedLeases each replaces the live lease with its id, or is added
     */
    List<LeaseConflict> newConflicts(Market market, List<RegisteredSite> changedSites, List<Lease> changedLeases) {
        return newConflicts(market, market.rules(), changedSites, changedLeases);
    }

    /** @param rules in place of the market's, where they would change too */
    List<LeaseConflict> newConflicts(
            Market market, Rules rules, List<RegisteredSite> changedSites, List<Lease> changedLeases) {
        return conflicts(market, rules, changedSites, changedLeases, lease -> true)
                .toList();
    }

    /** The new conflicts that these further leases would make. They are found as the stream is read, since they may be many. */
    Stream<LeaseConflict> conflictsOfAdding(Market market, List<Lease> added) {
        return conflicts(market, market.rules(), List.of(), added, lease -> true);
    }

    /** All that there would be after the change, old or new. */
    Stream<LeaseConflict> allConflicts(Market market, List<RegisteredSite> changedSites, List<Lease> changedLeases) {
        return conflicts(market, market.rules(), changedSites, changedLeases, lease -> false);
    }

    private Stream<LeaseConflict> conflicts(
            Market market,
            Rules rules,
            List<RegisteredSite> changedSites,
            List<Lease> changedLeases,
            Predicate<Lease> countsBefore) {
        Instant now = clock.now();
        Map<UUID, Lease> held = new LinkedHashMap<>();
        leases.live(new Leases.Filter(market.id(), null, null)).forEachOrdered(lease -> held.put(lease.id(), lease));
        if (held.isEmpty() && changedLeases.isEmpty()) {
            return Stream.empty();
        }
        UnaryOperator<String> brokers =
                openingRules.of(market, null).termsOrNone().brokers();
        SoldContours sold = contours.of(market.id(), LeaseClaim::isLease);
        List<Site> inForce = sites.all(market.id()).stream()
                .filter(site -> site.definition() != null)
                .map(site -> inAuction(site, brokers))
                .toList();
        List<Site> sitesBefore = inForce.stream().map(sold::applyTo).toList();
        changedLeases.stream()
                .filter(lease -> !held.containsKey(lease.id()))
                .forEach(lease -> sold.addNewLeaseOf(lease.site()));
        Map<String, Site> placed = new LinkedHashMap<>();
        inForce.forEach(site -> placed.put(site.id(), sold.applyTo(site)));
        // Without the market's lock, a site may have been removed since its leases were read.
        Predicate<Lease> isPlaced = lease -> placed.containsKey(lease.site());

        List<Lease> leasesBefore =
                held.values().stream().filter(isPlaced.and(countsBefore)).toList();
        changedSites.forEach(site -> placed.put(site.name(), inAuction(site, brokers)));
        changedLeases.forEach(lease -> held.put(lease.id(), lease));
        List<Lease> leasesAfter = held.values().stream().filter(isPlaced).toList();
        return new LeaseSnapshot(rules, List.copyOf(placed.values()), leasesAfter, now)
                .conflictsSince(
                        SingletonSupplier.of(() -> new LeaseSnapshot(rules, sitesBefore, leasesBefore, now))::obtain);
    }

    private static Site inAuction(RegisteredSite site, UnaryOperator<String> brokers) {
        return Objects.requireNonNull(site.inForce())
                .withBroker(brokers.apply(site.brokerId().toString()));
    }
}
