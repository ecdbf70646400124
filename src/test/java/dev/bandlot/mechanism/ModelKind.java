package dev.bandlot.mechanism;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Distance2Civilized;
import dev.bandlot.interference.Distance2Disk;
import dev.bandlot.interference.Distance2Matching;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.Ieee80211;
import dev.bandlot.interference.Lots;
import dev.bandlot.interference.Model;
import dev.bandlot.interference.PerChannel;
import dev.bandlot.interference.Protocol;
import dev.bandlot.interference.Sinr;
import dev.bandlot.interference.WeightedGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Every interference model and variant, as a maker of small random instances on a plane. */
public enum ModelKind {
    DISK,
    COMPLETE,
    GRAPH,
    GRAPH_BY_CHANNEL,
    DISTANCE_2_DISK,
    DISTANCE_2_CIVILIZED,
    PROTOCOL,
    IEEE_802_11,
    DISTANCE_2_MATCHING,
    WEIGHTED,
    WEIGHTED_BY_CHANNEL,
    SINR_FIXED,
    SINR_UNIFORM,
    SINR_LINEAR,
    SINR_SQUARE_ROOT,
    SINR_MATRIX,
    POWER_CONTROL,
    POWER_CONTROL_CAPPED,
    POWER_CONTROL_MATRIX,
    PER_CHANNEL,
    ADJACENT_CHANNEL,
    ADJACENT_CHANNEL_SINR,
    /** Polygons, networks of masts and plain sites, under each model that takes them. */
    AREAS,
    /** Circles and polygons, alone and in the combined models. */
    CONTOURS,
    /** Some lots have a reserve of their own. */
    LOTS;

    Site anySite(String id, double side, Random random) {
        return switch (this) {
            case AREAS -> SmallAreas.site(id, side, random);
            case CONTOURS -> SmallContours.site(id, side, random);
            case LOTS -> Site.named(id).withLot("lot" + random.nextInt(3));
            default -> site(id, side, random);
        };
    }

    /** A site has the fields of every model of disks or links. */
    static Site site(String id, double side, Random random) {
        var sender = new Position.Planar(side * random.nextDouble(), side * random.nextDouble());
        double length = 10 + 50 * random.nextDouble();
        double angle = 2 * Math.PI * random.nextDouble();
        var receiver =
                new Position.Planar(sender.x() + length * Math.cos(angle), sender.y() + length * Math.sin(angle));
        return new Site(
                id,
                sender,
                20.0 + random.nextInt(60),
                sender,
                receiver,
                0.5 * length + 1,
                0.5 * length + random.nextInt(20),
                15.0 + random.nextInt(10),
                null,
                null,
                null);
    }

    Model model(List<Site> sites, List<Integer> channels, Random random) {
        return switch (this) {
            case DISK -> new Disk();
            case AREAS ->
                List.of(new Disk(), new Disk(1.5), new Distance2Disk(), new AdjacentChannel(new Disk(), new Disk(0.3)))
                        .get(random.nextInt(4));
            case CONTOURS -> contours(channels, random);
            case LOTS -> lots(random);
            case COMPLETE -> new Complete();
            case GRAPH ->
                new Graph(pairs(sites, 0.25, random)
                        .map(pair -> new Graph.Conflict(pair, null))
                        .toList());
            case GRAPH_BY_CHANNEL ->
                new Graph(Stream.of(1, 2, 3)
                        .flatMap(round -> pairs(sites, 0.4, random))
                        .map(pair -> new Graph.Conflict(
                                pair,
                                random.nextInt(8) == 0 ? null : List.of(any(channels, random), any(channels, random))))
                        .toList());
            case DISTANCE_2_DISK -> new Distance2Disk();
            case DISTANCE_2_CIVILIZED ->
                new Distance2Civilized(pairs(sites, 0.15, random).toList(), 10_000, 0.001);
            case PROTOCOL -> new Protocol(1);
            case IEEE_802_11 -> new Ieee80211(0.5);
            case DISTANCE_2_MATCHING -> new Distance2Matching();
            case WEIGHTED ->
                new WeightedGraph(pairs(sites, 0.6, random)
                        .map(pair -> weight(pair, null, random))
                        .toList());
            case WEIGHTED_BY_CHANNEL ->
                new WeightedGraph(Stream.of(1, 2)
                        .flatMap(round -> pairs(sites, 0.6, random))
                        .map(pair -> weight(pair, random.nextInt(4) == 0 ? null : any(channels, random), random))
                        .toList());
            case SINR_FIXED -> sinr(Sinr.Power.FIXED, null, null);
            case SINR_UNIFORM -> sinr(Sinr.Power.UNIFORM, 12.0, null);
            case SINR_LINEAR -> sinr(Sinr.Power.LINEAR, -30.0, null);
            case SINR_SQUARE_ROOT -> sinr(Sinr.Power.SQUARE_ROOT, -5.0, 22.0);
            case SINR_MATRIX -> matrix(Sinr.Power.FIXED, sites, random);
            case POWER_CONTROL -> sinr(Sinr.Power.CONTROL, null, null);
            case POWER_CONTROL_CAPPED -> sinr(Sinr.Power.CONTROL, null, 12.0);
            case POWER_CONTROL_MATRIX -> matrix(Sinr.Power.CONTROL, sites, random);
            case PER_CHANNEL ->
                new PerChannel(List.of(
                        new PerChannel.Group(
                                channels.subList(0, 1),
                                random.nextBoolean() ? new Disk(0.5) : sinr(Sinr.Power.FIXED, null, null)),
                        new PerChannel.Group(channels.subList(1, channels.size()), new Disk())));
            case ADJACENT_CHANNEL -> new AdjacentChannel(new Disk(), new Disk(0.7));
            case ADJACENT_CHANNEL_SINR -> new AdjacentChannel(sinr(Sinr.Power.FIXED, null, null), new Protocol(0.2));
        };
    }

    private static Model contours(List<Integer> channels, Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> new AdjacentChannel(new Contours(), new Contours(0.3));
            case 1 ->
                new PerChannel(List.of(
                        new PerChannel.Group(channels.subList(0, 1), new Contours(2.0)),
                        new PerChannel.Group(channels.subList(1, channels.size()), new Contours())));
            default -> new Contours();
        };
    }

    private static Model lots(Random random) {
        var lots = new Lots(Stream.of(0, 1, 2)
                .map(i ->
                        new Lots.Lot("lot" + i, null, null, random.nextBoolean() ? null : 20_000L * random.nextInt(3)))
                .toList());
        return random.nextInt(4) == 0 ? new AdjacentChannel(lots, lots) : lots;
    }

    private static Sinr sinr(Sinr.Power power, Double powerDbm, Double capDbm) {
        return new Sinr(3.5, 6, -95, 40.0, power, powerDbm, capDbm, null);
    }

    private static Sinr matrix(Sinr.Power power, List<Site> sites, Random random) {
        var losses = new ArrayList<Sinr.PathLoss>();
        sites.forEach(site -> losses.add(new Sinr.PathLoss(site.id(), site.id(), 85 + 10 * random.nextDouble())));
        pairs(sites, 0.6, random)
                .forEach(
                        pair -> losses.add(new Sinr.PathLoss(pair.get(0), pair.get(1), 90 + 20 * random.nextDouble())));
        return new Sinr(null, 6, -95, null, power, null, null, losses);
    }

    /** Quarters add up to exactly 1, which is not below 1. */
    private static WeightedGraph.Weight weight(List<String> pair, Integer channel, Random random) {
        return new WeightedGraph.Weight(
                pair.get(0),
                pair.get(1),
                random.nextBoolean() ? random.nextInt(5) / 4.0 : 0.8 * random.nextDouble(),
                channel);
    }

    private static Stream<List<String>> pairs(List<Site> sites, double chance, Random random) {
        return sites.stream()
                .flatMap(from -> sites.stream()
                        .filter(to -> to != from && random.nextDouble() < chance)
                        .map(to -> List.of(from.id(), to.id())))
                .toList()
                .stream();
    }

    private static int any(List<Integer> channels, Random random) {
        return channels.get(random.nextInt(channels.size()));
    }
}
