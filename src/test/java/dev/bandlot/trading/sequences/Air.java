package dev.bandlot.trading.sequences;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Interference models, each written out again from its definition. */
enum Air {
    DISK("'model': 'disk', 'rangeFactor': 1.5"),
    CONTROLLED_POWER(Air.PHYSICAL + "'control', 'maxPowerDbm': 40"),
    GRAPH(IntStream.range(0, Air.IDS)
            .boxed()
            .flatMap(first -> IntStream.range(0, first)
                    .filter(second -> listed(first, second))
                    .mapToObj(second -> "{'sites': ['s" + first + "', 's" + second + "']}"))
            .collect(Collectors.joining(", ", "'model': 'graph', 'conflicts': [", "]"))),
    FIXED_POWER(Air.PHYSICAL + "'fixed'"),
    PROTOCOL("'model': 'protocol', 'delta': 3"),
    AREAS("'model': 'disk', 'rangeFactor': 1.5"),
    WEIGHTED_GRAPH(IntStream.range(0, Air.IDS * Air.IDS)
            .mapToObj(pair -> "{'from': 's%d', 'to': 's%d', 'weight': %s}"
                    .formatted(pair / Air.IDS, pair % Air.IDS, weight(pair / Air.IDS, pair % Air.IDS)))
            .filter(entry -> !entry.endsWith(" 0.0}"))
            .collect(Collectors.joining(", ", "'model': 'weighted-graph', 'weights': [", "]"))),
    /** The service works out the contours. */
    CONTOURS("'model': 'contours'"),
    /** {@link TermSteps} adds the lots. */
    LOTS("'model': 'lots', 'lots': []");

    /** @param powerDbm null unless the auction chose it */
    record Sender(Site site, Double powerDbm) {}

    static final int IDS = 14;
    static final int LOT_COUNT = 3;
    private static final String PHYSICAL =
            "'model': 'sinr', 'pathLossExponent': 3, 'thresholdDb': 15, 'noiseDbm': -95, 'lossAtOneMeterDb': 40, 'power': ";

    /** Leaves room for the earth's curve. */
    private static final double SLACK = 1 - 1e-5;

    private final String fields;

    Air(String fields) {
        this.fields = fields;
    }

    String json() {
        return "{" + fields + "}";
    }

    Site randomSite(String id, Random random) {
        return randomPlace(id, random).withNetwork(randomNetwork(random));
    }

    /** All brokers choose among the same names. */
    String randomNetwork(Random random) {
        return isPairwise()
                ? Arrays.asList(null, "main", "main", "main", "other").get(random.nextInt(5))
                : null;
    }

    /** Only these take networks and a cap. */
    boolean isPairwise() {
        return this != WEIGHTED_GRAPH && this != FIXED_POWER && this != CONTROLLED_POWER;
    }

    /** Whether {@link #squareKmOf} can measure its sites. */
    boolean knowsAreas() {
        return this == DISK || this == LOTS;
    }

    double squareKmOf(Site site) {
        return (this == LOTS ? Patch.ofLot(site.lot()).squareMeters() : Math.PI * Math.pow(site.rangeMeters(), 2))
                / 1e6;
    }

    /** Whether they would conflict but for their network. */
    boolean meet(Site one, Site other) {
        Sender first = new Sender(one, null);
        Sender second = new Sender(other, null);
        return harms(List.of(first), second) || harms(List.of(second), first);
    }

    private Site randomPlace(String id, Random random) {
        Spot spot = Spot.anywhere(random);
        Spot end = new Spot(spot.x() + 20 + random.nextInt(80), spot.y() - 50 + random.nextInt(100));
        return switch (this) {
            case DISK -> Site.transmitter(id, spot.position(), 20 + random.nextInt(200));
            case AREAS -> Site.covering(id, Patch.randomArea(spot, random), (double) random.nextInt(80));
            case GRAPH, WEIGHTED_GRAPH -> Site.named(id);
            case LOTS -> Site.named(id).withLot("lot" + random.nextInt(LOT_COUNT));
            case CONTOURS ->
                Site.of(
                        id,
                        Stream.of(spot, end)
                                .limit(1 + random.nextInt(2))
                                .map(place -> randomAntenna(place, random))
                                .toList());
            case FIXED_POWER -> Site.link(id, spot.position(), end.position(), 25.0 + random.nextInt(10));
            case CONTROLLED_POWER, PROTOCOL -> Site.link(id, spot.position(), end.position(), null);
        };
    }

    private static Transmitter randomAntenna(Spot place, Random random) {
        return new Transmitter(
                null,
                place.position(),
                null,
                null,
                10.0,
                -10.0 + random.nextInt(12),
                null,
                (double) random.nextInt(360),
                random.nextBoolean() ? 120.0 : 360.0);
    }

    /** Whether the one is harmed while the others send on its channel. */
    boolean harms(List<Sender> others, Sender victim) {
        Site site = victim.site();
        Stream<Site> sites = others.stream().map(Sender::site);
        return switch (this) {
            case WEIGHTED_GRAPH ->
                sites.mapToDouble(other ->
                                        numberOf(other) == numberOf(site) ? 1 : weight(numberOf(other), numberOf(site)))
                                .sum()
                        >= 1;
            case DISK, AREAS ->
                sites.anyMatch(other -> Patch.gap(Patch.of(site), Patch.of(other))
                        < SLACK * 1.5 * (site.rangeMeters() + other.rangeMeters()));
            case CONTOURS -> sites.anyMatch(other -> Outline.meet(Outline.interference(other), Outline.service(site)));
            case GRAPH -> sites.anyMatch(other -> listed(numberOf(site), numberOf(other)));
            case LOTS -> sites.anyMatch(other -> other.lot().equals(site.lot()));
            case PROTOCOL -> sites.anyMatch(other -> meters(other, site) < SLACK * 4 * meters(site, site));
            case FIXED_POWER, CONTROLLED_POWER -> {
                double rest = Math.pow(10, -9.5)
                        + others.stream()
                                .mapToDouble(other -> milliwatts(other, site))
                                .sum();
                yield milliwatts(victim, site) / rest < SLACK * Math.pow(10, 1.5);
            }
        };
    }

    boolean reaches(Site site, Spot centre, double radius) {
        return switch (this) {
            case GRAPH, WEIGHTED_GRAPH -> false;
            case LOTS ->
                Patch.gap(List.of(new Patch(centre, centre)), List.of(Patch.ofLot(site.lot()))) < SLACK * radius;
            case CONTOURS -> Outline.meet(Outline.interference(site), Outline.of(centre, List.of(radius)));
            case DISK, AREAS ->
                Patch.gap(List.of(new Patch(centre, centre)), Patch.of(site))
                        < SLACK * (radius + 1.5 * site.rangeMeters());
            default -> centre.toSegment(Spot.of(site.sender()), Spot.of(site.receiver())) < SLACK * radius;
        };
    }

    private static boolean listed(int first, int second) {
        return (first + second) % 3 == 0 || Math.abs(first - second) <= 1;
    }

    private static double weight(int from, int to) {
        return from == to ? 0 : (3 * from + to) % 5 * 0.25;
    }

    /** A buyer's copy, such as {@code s3-2}, stands where its original does. */
    private static int numberOf(Site site) {
        return Integer.parseInt(site.id().substring(1).replaceFirst("-.*", ""));
    }

    private static double meters(Site from, Site at) {
        return Spot.of(from.sender()).to(Spot.of(at.receiver()));
    }

    private static double milliwatts(Sender from, Site at) {
        double power = Objects.requireNonNullElse(from.powerDbm(), from.site().powerDbm());
        return Math.pow(10, (power - 40) / 10) / Math.pow(Math.max(1, meters(from.site(), at)), 3);
    }
}
