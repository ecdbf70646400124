package dev.bandlot.trading.contour;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.trading.bidding.LeaseClaim;
import dev.bandlot.trading.bidding.LeaseClaims;
import dev.bandlot.trading.bidding.LeaseClashes;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.bidding.SoldContours;
import dev.bandlot.trading.market.Antennas;
import dev.bandlot.trading.market.ContourChanges;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The dry run of a change of basis. It stores nothing, and works out as many sites as it can in a fixed time. */
@Service
class BasisDryRun {

    private static final Duration TIME = Duration.ofSeconds(10);
    private static final int SITES_IN_A_PAGE = 500;
    private static final int MOST_CHANGES_LISTED = 20;
    private static final int MOST_CONFLICTS_LISTED = 100;

    private final Sites sites;
    private final ContourBases bases;
    private final LeaseClaims claims;
    private final LeaseContours leaseContours;

    BasisDryRun(Sites sites, ContourBases bases, LeaseClaims claims, LeaseContours leaseContours) {
        this.sites = sites;
        this.bases = bases;
        this.claims = claims;
        this.leaseContours = leaseContours;
    }

    /** @param unsaved the content of those of the basis's grids that are not stored, by digest */
    ContourChanges run(Market market, ContourBasis basis, Map<String, byte[]> unsaved, Warnings warnings) {
        List<RegisteredSite> inForce = sites.all(market.id()).stream()
                .filter(site -> site.definition() != null)
                .toList();
        // Who has bid in an undecided round is sealed, so only leases count.
        List<LeaseClaim> leases = claims.of(market.id(), RegisteredSite.keysOf(inForce)).stream()
                .filter(LeaseClaim::isLease)
                .toList();
        Set<String> holders = leases.stream().map(LeaseClaim::site).collect(Collectors.toSet());
        OutdatedContours outdated = new OutdatedContours(basis, earlier -> bases.require(market.id(), earlier));
        List<RegisteredSite> inReach = inForce.stream()
                .filter(site ->
                        outdated.of(site).stream().anyMatch(each -> !each.proposed() && outdated.mayChange(each)))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(inReach, new Random(0));
        inReach.sort(Comparator.comparing(site -> !holders.contains(site.name())));

        Map<String, List<Transmitter>> tried = workOut(
                inReach, new ContourCalculator(basis.propagation(), bases.terrainOf(market.id(), basis, unsaved)));
        if (tried.size() < inReach.size()) {
            warnings.add("The dry run stops after " + TIME.toSeconds() + " s, so its figures cover " + tried.size()
                    + " of the " + inReach.size()
                    + " sites in reach: the holders of leases first, and then others at random.");
        }
        List<ContourChanges.Change> changes = inReach.stream()
                .flatMap(site -> Stream.ofNullable(tried.get(site.name())).map(after -> changeOf(site, after)))
                .filter(change -> change.changeMeters() > 0)
                .sorted(Comparator.comparingDouble(ContourChanges.Change::changeMeters)
                        .reversed())
                .toList();
        List<Site> leased = inForce.stream()
                .filter(site -> holders.contains(site.name()))
                .map(RegisteredSite::inForce)
                .toList();
        List<LeaseClashes.Clash> clashes = newClashes(market, leased, tried, leases, warnings);
        return new ContourChanges(
                inForce.size(),
                inReach.size(),
                tried.size(),
                changes.size(),
                changes.stream().limit(MOST_CHANGES_LISTED).toList(),
                clashes.size(),
                clashes.stream()
                        .limit(MOST_CONFLICTS_LISTED)
                        .map(clash -> List.of(clash.site(), clash.otherSite()))
                        .toList());
    }

    private static Map<String, List<Transmitter>> workOut(List<RegisteredSite> wanted, ContourCalculator calculator) {
        Drafting drafting = new Drafting(calculator, TIME);
        Map<String, List<Transmitter>> found = new HashMap<>();
        for (int from = 0; from < wanted.size() && !drafting.isOver(); from += SITES_IN_A_PAGE) {
            List<ContourDrafts.Row> page =
                    wanted.subList(from, Math.min(from + SITES_IN_A_PAGE, wanted.size())).stream()
                            .map(site -> new ContourDrafts.Row(site, ContourDraft.EMPTY, false))
                            .toList();
            drafting.advance(page, site -> Antennas.of(definitionOf(site)))
                    .forEach(row -> row.draft()
                            .applyTo(definitionOf(row.site()), "")
                            .ifPresent(next -> found.put(row.site().name(), Antennas.transmittersOf(next.site()))));
        }
        return found;
    }

    private List<LeaseClashes.Clash> newClashes(
            Market market,
            List<Site> leased,
            Map<String, List<Transmitter>> tried,
            List<LeaseClaim> leases,
            Warnings warnings) {
        SoldContours sold = leaseContours.of(market.id(), LeaseClaim::isLease);
        Rules rules = market.rules();
        try {
            Set<LeaseClashes.Clash> known = LeaseClashes.among(
                            rules, leased.stream().map(sold::applyTo).toList(), leases)
                    .collect(Collectors.toSet());
            List<Site> after = leased.stream()
                    .map(site -> site.withTransmitters(tried.getOrDefault(site.id(), Antennas.transmittersOf(site))))
                    .toList();
            return LeaseClashes.among(rules, after, leases)
                    .filter(clash -> !known.contains(clash))
                    .toList();
        } catch (InvalidInputException pastLimit) {
            warnings.add("The conflicts among leases were not counted, and the change would be refused: "
                    + pastLimit.getMessage());
            return List.of();
        }
    }

    private static Site definitionOf(RegisteredSite site) {
        return Objects.requireNonNull(site.definition());
    }

    private static ContourChanges.Change changeOf(RegisteredSite site, List<Transmitter> after) {
        List<Transmitter> before = Antennas.transmittersOf(definitionOf(site));
        double most = IntStream.range(0, after.size())
                .mapToDouble(i -> Math.max(
                        largestDifference(before.get(i), after.get(i), Transmitter::serviceMeters),
                        largestDifference(before.get(i), after.get(i), Transmitter::interferenceMeters)))
                .max()
                .orElse(0);
        return new ContourChanges.Change(site.name(), site.brokerId(), most, radiiOf(before), radiiOf(after));
    }

    /** The two contours may have different numbers of radii, so each radius of the finer is compared with the other's at or before its bearing. */
    private static double largestDifference(
            Transmitter first, Transmitter second, Function<Transmitter, @Nullable List<Double>> contour) {
        List<Double> one = Objects.requireNonNull(contour.apply(first));
        List<Double> other = Objects.requireNonNull(contour.apply(second));
        int bearings = Math.max(one.size(), other.size());
        return IntStream.range(0, bearings)
                .mapToDouble(i -> Math.abs(one.get(i * one.size() / bearings) - other.get(i * other.size() / bearings)))
                .max()
                .orElse(0);
    }

    private static ContourChanges.Radii radiiOf(List<Transmitter> transmitters) {
        return new ContourChanges.Radii(
                transmitters.stream()
                        .mapToDouble(Transmitter::longestServiceMeters)
                        .max()
                        .orElse(0),
                transmitters.stream()
                        .mapToDouble(Transmitter::longestInterferenceMeters)
                        .max()
                        .orElse(0));
    }
}
