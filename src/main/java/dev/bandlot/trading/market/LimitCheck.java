package dev.bandlot.trading.market;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.Geometry;
import dev.bandlot.interference.Reach;
import dev.bandlot.interference.Region;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Warnings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks sites against one market's {@link SiteLimits}. */
final class LimitCheck {

    /** A registered site that breaks the limits, which were set or tightened after it came. */
    record NonCompliantSite(String site, UUID brokerId, List<String> reasons) {}

    /** The precision of the enclosing circle that gives an area's range. */
    private static final double TOLERANCE_METERS = 0.02;

    private static final String NEEDS_DEGREES = "needs lat and lon, since the market has a siteLimits.region";
    private static final String NEEDS_LOT_AREA = "is on a lot with no area, and the market has a siteLimits.region";
    private static final String OUTSIDE = "lies or reaches outside siteLimits.region";

    private final SiteLimits limits;
    private final @Nullable Region region;
    private final @Nullable Set<String> listed;
    private final UnaryOperator<Site> placing;

    LimitCheck(SiteLimits limits, Rules rules) {
        this.limits = limits;
        this.placing = rules.interference().placing();
        this.region = limits.region() == null ? null : Region.of(limits.region());
        this.listed = limits.listedUnder(rules).orElse(null);
    }

    /** Reports each limit that the site breaks by itself. */
    void check(Site site, Problems problems) {
        faultsOf(site).forEach(fault -> problems.add(fault.field(), fault.message()));
    }

    /** Refuses to let a broker's sites grow past the limit. One that is past it already may still shrink. */
    void requireRoom(long before, long after) {
        Integer most = limits.maxSitesPerBroker();
        if (most != null && after > most && after > before) {
            throw new InvalidInputException(
                    "", "the broker would have " + after + " sites here; siteLimits.maxSitesPerBroker is " + most);
        }
    }

    void warnOfUnlisted(List<Site> sites, Warnings warnings) {
        List<String> unlisted =
                sites.stream().map(Site::id).filter(this::isUnlisted).toList();
        if (!unlisted.isEmpty()) {
            warnings.add("The market's graph does not list " + Warnings.quoteSome(unlisted)
                    + ". Such a site conflicts with no one there, so check the spelling.");
        }
    }

    /**
     * The sites that break the limits, in the definition in force or in one that awaits approval. If a broker has too
     * many sites, its newest are listed.
     *
     * @param registered in the order of their registration
     */
    List<NonCompliantSite> nonCompliant(List<RegisteredSite> registered) {
        int most = Objects.requireNonNullElse(limits.maxSitesPerBroker(), Integer.MAX_VALUE);
        Map<UUID, Integer> counts = new HashMap<>();
        List<NonCompliantSite> found = new ArrayList<>();
        for (RegisteredSite site : registered) {
            List<String> reasons = Stream.of(site.definition(), site.proposal())
                    .filter(Objects::nonNull)
                    .flatMap(each -> faultsOf(each).stream())
                    .map(Problem::message)
                    .distinct()
                    .collect(Collectors.toCollection(ArrayList::new));
            if (counts.merge(site.brokerId(), 1, Integer::sum) > most) {
                reasons.add("its broker has more sites than siteLimits.maxSitesPerBroker, which is " + most);
            }
            if (!reasons.isEmpty()) {
                found.add(new NonCompliantSite(site.name(), site.brokerId(), reasons));
            }
        }
        return found;
    }

    /**
     * The range that {@code maxRangeMeters} limits: the largest of the site's ranges and its link's length or, for an
     * area, the radius of the smallest circle that encloses its reach.
     */
    static double rangeOf(Site site) {
        if (site.area() != null && !(site.area() instanceof Area.Point)) {
            return Reach.of(site).radiusMeters();
        }
        Double length = site.sender() == null || site.receiver() == null
                ? null
                : Geometry.distance(site.sender(), site.receiver());
        return Stream.of(site.rangeMeters(), site.senderRangeMeters(), site.receiverRangeMeters(), length)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
    }

    private List<Problem> faultsOf(Site site) {
        List<Problem> faults = new ArrayList<>();
        String name = "site '" + site.id() + "' ";
        List<Transmitter> transmitters = site.transmitters();
        Site ownPlace = placing.apply(site.withTransmitters(null));
        if (transmitters == null || !ownPlace.positionKinds().isEmpty()) {
            checkPlace(ownPlace, name, faults);
        }
        if (transmitters != null) {
            checkTransmitters(transmitters, name, faults);
        }
        if (limits.maxPowerDbm() != null && site.powerDbm() != null && site.powerDbm() > limits.maxPowerDbm()) {
            faults.add(new Problem(
                    "powerDbm",
                    name + "is stronger than siteLimits.maxPowerDbm, which is " + plain(limits.maxPowerDbm())));
        }
        if (limits.positions() != null && !limits.positions().admits(site)) {
            faults.add(new Problem(
                    transmitters != null ? "transmitters" : placeFieldOf(site),
                    name + "has the wrong kind of position; siteLimits.positions is " + Names.of(limits.positions())));
        }
        if (limits.admitsOnlyListed() && isUnlisted(site.id())) {
            faults.add(
                    new Problem("id", name + "is not listed in the market's graph, and siteLimits.listedOnly is set"));
        }
        return faults;
    }

    private static String placeFieldOf(Site site) {
        return site.lot() != null
                ? "lot"
                : site.area() != null ? "area" : site.sender() != null ? "receiver" : "position";
    }

    private void checkPlace(Site site, String name, List<Problem> faults) {
        String place = placeFieldOf(site);
        Double widest = limits.maxRangeMeters();
        double range = widest == null ? 0 : rangeOf(site);
        if (widest != null && range > widest + (site.area() == null ? 0 : TOLERANCE_METERS)) {
            faults.add(new Problem(
                    Double.valueOf(range).equals(site.rangeMeters()) ? "rangeMeters" : place,
                    name + tooWide(range, widest)));
        }
        if (region != null && !site.positionKinds().contains(Position.Geographic.class)) {
            faults.add(new Problem(place, name + (site.lot() == null ? NEEDS_DEGREES : NEEDS_LOT_AREA)));
        } else if (region != null && !region.holds(Reach.of(site))) {
            faults.add(new Problem(place, name + OUTSIDE));
        }
    }

    /** Stops at the first transmitter with a fault, since a site may have thousands that are alike. */
    private void checkTransmitters(List<Transmitter> transmitters, String name, List<Problem> faults) {
        Integer most = limits.maxTransmittersPerSite();
        if (most != null && transmitters.size() > most) {
            faults.add(new Problem(
                    "transmitters",
                    name + "has " + transmitters.size() + " transmitters; siteLimits.maxTransmittersPerSite is "
                            + most));
        }
        int before = faults.size();
        for (int i = 0; i < transmitters.size() && faults.size() == before; i++) {
            String place = "transmitters[" + i + "].";
            String id = transmitters.get(i).id();
            String who = "transmitter " + (id == null ? String.valueOf(i + 1) : "'" + id + "'") + " of " + name;
            checkTransmitter(
                    transmitters.get(i), (field, fault) -> faults.add(new Problem(place + field, who + fault)));
        }
    }

    /** One whose contours are not yet worked out counts as a point, and must be checked again once they are. */
    private void checkTransmitter(Transmitter transmitter, BiConsumer<String, String> faults) {
        Double widest = limits.maxRangeMeters();
        if (widest != null && transmitter.longestMeters() > widest) {
            faults.accept(
                    transmitter.longestServiceMeters() > widest ? "serviceMeters" : "interferenceMeters",
                    tooWide(transmitter.longestMeters(), widest));
        }
        if (region != null && !(transmitter.position() instanceof Position.Geographic)) {
            faults.accept("position", NEEDS_DEGREES);
        } else if (region != null && !region.holds(transmitter)) {
            faults.accept("position", OUTSIDE);
        }
        checkAtMost("eirpDbm", transmitter.eirpDbm(), "maxPowerDbm", limits.maxPowerDbm(), faults);
        checkAtMost("heightMeters", transmitter.heightMeters(), "maxHeightMeters", limits.maxHeightMeters(), faults);
    }

    /** A limited figure is required, or leaving it out would pass any limit. */
    private static void checkAtMost(
            String field,
            @Nullable Double value,
            String limit,
            @Nullable Double most,
            BiConsumer<String, String> faults) {
        if (most != null && value == null) {
            faults.accept(field, "needs " + field + ", since the market has a siteLimits." + limit);
        } else if (most != null && value != null && value > most) {
            faults.accept(field, "has " + field + " " + plain(value) + "; siteLimits." + limit + " is " + plain(most));
        }
    }

    private static String tooWide(double range, double widest) {
        return "has a range of " + plain(range) + " m; siteLimits.maxRangeMeters is " + plain(widest);
    }

    private boolean isUnlisted(String id) {
        return listed != null && !listed.contains(id);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .setScale(2, RoundingMode.UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
