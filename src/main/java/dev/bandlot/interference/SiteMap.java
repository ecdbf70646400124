package dev.bandlot.interference;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** A market's public geometry, for showing to people: who conflicts with whom, and which channels a site could win. */
public final class SiteMap {

    private final Network network;
    private final ConflictGraph conflicts;
    private final Occupancy occupancy;

    private SiteMap(Network network) {
        this.network = network;
        this.conflicts = network.trueConflicts();
        this.occupancy = new Occupancy(network);
    }

    /** Works out the conflicts as if every one of these valid sites bid. The model may name further sites. */
    public static SiteMap of(Rules rules, List<Site> sites, List<Incumbent> incumbents) {
        return new SiteMap(Network.of(rules.withInterference(modelAmong(rules, sites)), sites, id -> true, incumbents));
    }

    /** Throws {@link InvalidInputException} unless a round with all these valid sites could be cleared. */
    public static void requireWithinLimits(Rules rules, List<Site> sites) {
        requireTotalsWithinLimits(rules, sites);
        boundConflicts(rules, sites);
    }

    /** The part of {@link #requireWithinLimits} that counts no pairs. */
    public static void requireTotalsWithinLimits(Rules rules, List<Site> sites) {
        Problems problems = new Problems();
        modelAmong(rules, sites)
                .checkReferences(
                        sites.stream().collect(Collectors.toMap(Site::id, site -> site)), problems.at("interference"));
        Area.checkTotals(sites, Limits.MARKET_AREA_POSITIONS, problems.at("sites"));
        Transmitter.checkTotals(sites, problems.at("sites"));
        problems.throwIfAny();
    }

    /** The rest of {@link #requireWithinLimits}. Returns a number that the conflicts among the sites do not exceed. */
    public static int boundConflicts(Rules rules, List<Site> sites) {
        Model model = modelAmong(rules, sites);
        // This runs at every registration, so first try boxes round areas and circles round contours. They
        // can only add conflicts, and are nearly always within the limit too.
        if (sites.stream().allMatch(site -> site.area() == null && site.transmitters() == null)) {
            return countAll(model, rules, sites);
        }
        try {
            return countAll(
                    model,
                    rules,
                    sites.stream()
                            .map(AreaConflicts::boxed)
                            .map(ContourConflicts::encircled)
                            .toList());
        } catch (InvalidInputException tooManyAmongBoxes) {
            return countAll(model, rules, sites);
        }
    }

    /**
     * Counts the conflicts among these valid sites that pass a test, as {@link Limits#CONFLICTS} counts them, and keeps
     * none in memory.
     *
     * @throws InvalidInputException if all the conflicts together are past that limit
     */
    public static int countConflicts(Rules rules, List<Site> sites, BiPredicate<Site, Site> test) {
        return NetworkBuilder.count(
                modelAmong(rules, sites), layoutOf(rules, sites), rules.maxChannelsPerBroker() != null, test);
    }

    private static int countAll(Model model, Rules rules, List<Site> sites) {
        return NetworkBuilder.count(
                model, layoutOf(rules, sites), rules.maxChannelsPerBroker() != null, (first, second) -> true);
    }

    private static Layout layoutOf(Rules rules, List<Site> sites) {
        return new Layout(rules.channels(), sites, id -> true, List.of());
    }

    /** The sites that this one excludes on some channel, even with no one else on the air. */
    public List<String> neighbours(String site) {
        return Arrays.stream(conflicts.neighbours(network.layout().indexOf(site)))
                .mapToObj(this::idOf)
                .toList();
    }

    /** The channels that are allowed, not barred, and not shut by incumbents. */
    public List<Integer> usableChannels(String site) {
        int index = network.layout().indexOf(site);
        return network.channels().numbersOf(occupancy.openTo(index).without(occupancy.heldBy(index)));
    }

    /** Reports each pair of {@link #neighbours} once. */
    public void forEachConflict(BiConsumer<String, String> pairs) {
        for (int site = 0; site < conflicts.size(); site++) {
            for (int other : conflicts.neighbours(site)) {
                if (site < other) {
                    pairs.accept(idOf(site), idOf(other));
                }
            }
        }
    }

    private String idOf(int site) {
        return network.layout().site(site).id();
    }

    private static Model modelAmong(Rules rules, List<Site> sites) {
        return Model.of(rules.interference().among(sites));
    }
}
