package dev.bandlot.trading.market;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.ErrorCode;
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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks sites against one market's {@link SiteLimits}. */
final class LimitCheck {

    /** A registered site that breaks the limits, which were set or tightened after it came. The reasons are the problems' messages. */
    record NonCompliantSite(String site, UUID brokerId, List<String> reasons, List<Problem> problems) {}

    /** Collects the faults of a site or of one of its transmitters, whom each message and each code then names. */
    private record Faults(List<Problem> found, String place, String who, Map<String, String> names) {

        Faults ofTransmitter(int index, @Nullable String id) {
            String name = id == null ? String.valueOf(index + 1) : "'" + id + "'";
            Map<String, String> more = new HashMap<>(names);
            more.put("transmitter", Objects.requireNonNullElse(id, name));
            return new Faults(found, "transmitters[" + index + "].", "transmitter " + name + " of " + who, more);
        }

        void add(String field, String fault, ErrorCode code) {
            Map<String, String> values = new HashMap<>(names);
            values.putAll(code.values());
            found.add(new Problem(place + field, who + fault, code.name(), values));
        }
    }

    /** The precision of the enclosing circle that gives an area's range. */
    private static final double TOLERANCE_METERS = 0.02;

    private static final String NEEDS_DEGREES = "needs lat and lon, since the market has a siteLimits.region";
    private static final String NEEDS_LOT_AREA = "is on a lot with no area, and the market has a siteLimits.region";
    private static final String OUTSIDE = "lies or reaches outside siteLimits.region";
    private static final ErrorCode NOT_ON_EARTH = ErrorCode.of("site-not-on-earth");
    private static final ErrorCode OUTSIDE_REGION = ErrorCode.of("site-outside-region");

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
        faultsOf(site).forEach(problems::add);
    }

    /** Refuses to let a broker's sites grow past the limit. One that is past it already may still shrink. */
    void requireRoom(long before, long after) {
        Integer most = limits.maxSitesPerBroker();
        if (most != null && after > most && after > before) {
            throw new InvalidInputException(
                    "",
                    "the broker would have " + after + " sites here; siteLimits.maxSitesPerBroker is " + most,
                    tooManySites(most));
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
            List<Problem> problems = Stream.of(site.definition(), site.proposal())
                    .filter(Objects::nonNull)
                    .flatMap(each -> faultsOf(each).stream())
                    .distinct()
                    .collect(Collectors.toCollection(ArrayList::new));
            if (counts.merge(site.brokerId(), 1, Integer::sum) > most) {
                problems.add(new Problem(
                        "",
                        "its broker has more sites than siteLimits.maxSitesPerBroker, which is " + most,
                        tooManySites(most)));
            }
            if (!problems.isEmpty()) {
                found.add(new NonCompliantSite(
                        site.name(),
                        site.brokerId(),
                        problems.stream().map(Problem::message).distinct().toList(),
                        problems));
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
        Faults faults = new Faults(new ArrayList<>(), "", "site '" + site.id() + "' ", Map.of("site", site.id()));
        List<Transmitter> transmitters = site.transmitters();
        Site ownPlace = placing.apply(site.withTransmitters(null));
        if (transmitters == null || !ownPlace.positionKinds().isEmpty()) {
            checkPlace(ownPlace, faults);
        }
        if (transmitters != null) {
            checkTransmitters(transmitters, faults);
        }
        if (limits.maxPowerDbm() != null && site.powerDbm() != null && site.powerDbm() > limits.maxPowerDbm()) {
            String most = plain(limits.maxPowerDbm());
            faults.add(
                    "powerDbm",
                    "is stronger than siteLimits.maxPowerDbm, which is " + most,
                    overLimit("powerDbm", site.powerDbm(), limits.maxPowerDbm()));
        }
        if (limits.positions() != null && !limits.positions().admits(site)) {
            String kind = Names.of(limits.positions());
            faults.add(
                    transmitters != null ? "transmitters" : placeFieldOf(site),
                    "has the wrong kind of position; siteLimits.positions is " + kind,
                    ErrorCode.of("wrong-position-kind").with("kind", kind));
        }
        if (limits.admitsOnlyListed() && isUnlisted(site.id())) {
            faults.add(
                    "id",
                    "is not listed in the market's graph, and siteLimits.listedOnly is set",
                    ErrorCode.of("site-not-listed"));
        }
        return faults.found();
    }

    private static String placeFieldOf(Site site) {
        return site.lot() != null
                ? "lot"
                : site.area() != null ? "area" : site.sender() != null ? "receiver" : "position";
    }

    private void checkPlace(Site site, Faults faults) {
        String place = placeFieldOf(site);
        Double widest = limits.maxRangeMeters();
        double range = widest == null ? 0 : rangeOf(site);
        if (widest != null && range > widest + (site.area() == null ? 0 : TOLERANCE_METERS)) {
            addTooWide(Double.valueOf(range).equals(site.rangeMeters()) ? "rangeMeters" : place, range, widest, faults);
        }
        if (region != null && !site.positionKinds().contains(Position.Geographic.class)) {
            faults.add(place, site.lot() == null ? NEEDS_DEGREES : NEEDS_LOT_AREA, NOT_ON_EARTH);
        } else if (region != null && !region.holds(Reach.of(site))) {
            faults.add(place, OUTSIDE, OUTSIDE_REGION);
        }
    }

    /** Stops at the first transmitter with a fault, since a site may have thousands that are alike. */
    private void checkTransmitters(List<Transmitter> transmitters, Faults faults) {
        Integer most = limits.maxTransmittersPerSite();
        if (most != null && transmitters.size() > most) {
            faults.add(
                    "transmitters",
                    "has " + transmitters.size() + " transmitters; siteLimits.maxTransmittersPerSite is " + most,
                    ErrorCode.of("too-many-transmitters")
                            .with("count", transmitters.size())
                            .with("most", most));
        }
        int before = faults.found().size();
        for (int i = 0; i < transmitters.size() && faults.found().size() == before; i++) {
            checkTransmitter(
                    transmitters.get(i),
                    faults.ofTransmitter(i, transmitters.get(i).id()));
        }
    }

    /** One whose contours are not yet worked out counts as a point, and must be checked again once they are. */
    private void checkTransmitter(Transmitter transmitter, Faults faults) {
        Double widest = limits.maxRangeMeters();
        if (widest != null && transmitter.longestMeters() > widest) {
            addTooWide(
                    transmitter.longestServiceMeters() > widest ? "serviceMeters" : "interferenceMeters",
                    transmitter.longestMeters(),
                    widest,
                    faults);
        }
        if (region != null && !(transmitter.position() instanceof Position.Geographic)) {
            faults.add("position", NEEDS_DEGREES, NOT_ON_EARTH);
        } else if (region != null && !region.holds(transmitter)) {
            faults.add("position", OUTSIDE, OUTSIDE_REGION);
        }
        checkAtMost("eirpDbm", transmitter.eirpDbm(), "maxPowerDbm", limits.maxPowerDbm(), faults);
        checkAtMost("heightMeters", transmitter.heightMeters(), "maxHeightMeters", limits.maxHeightMeters(), faults);
    }

    /** A limited figure is required, or leaving it out would pass any limit. */
    private static void checkAtMost(
            String field, @Nullable Double value, String limit, @Nullable Double most, Faults faults) {
        if (most != null && value == null) {
            faults.add(
                    field,
                    "needs " + field + ", since the market has a siteLimits." + limit,
                    ErrorCode.of("site-needs-field").with("field", field));
        } else if (most != null && value != null && value > most) {
            faults.add(
                    field,
                    "has " + field + " " + plain(value) + "; siteLimits." + limit + " is " + plain(most),
                    overLimit(field, value, most));
        }
    }

    private static void addTooWide(String field, double range, double widest, Faults faults) {
        faults.add(
                field,
                "has a range of " + plain(range) + " m; siteLimits.maxRangeMeters is " + plain(widest),
                overLimit("rangeMeters", range, widest));
    }

    private static ErrorCode overLimit(String field, double value, double most) {
        return ErrorCode.of("site-over-limit")
                .with("field", field)
                .with("value", plain(value))
                .with("most", plain(most));
    }

    private boolean isUnlisted(String id) {
        return listed != null && !listed.contains(id);
    }

    private static ErrorCode tooManySites(int most) {
        return ErrorCode.of("too-many-sites").with("most", most);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .setScale(2, RoundingMode.UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
