package dev.bandlot.study.generator;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Disk;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A recipe for auctions, as in {@code Town.uniform(2000, 10).channels(15).generate(1)}. A recipe and a seed give the
 * same auction on every platform.
 *
 * <p>Unless told otherwise: disks of 40 to 120 metres, ten channels, contiguous bundles of up to four, XOR bids and the
 * default mechanism.
 */
public final class Town {
    private final int siteCount;
    private final Placement placement;
    private int channelCount = 10;
    private BundleRules bundles = new BundleRules(BundleRules.Shape.CONTIGUOUS, 4);
    private double shortestMeters = 40;
    private double longestMeters = 120;
    private Demand demand = Demand.XOR;
    private Mechanism mechanism = Mechanism.DEFAULT;
    private Interference interference = new Disk();
    private boolean links;
    private @Nullable Double powerDbm;

    private Town(int siteCount, Placement placement) {
        this.siteCount = siteCount;
        this.placement = placement;
    }

    /** Districts around a place on the earth. */
    public static Town clustered(int sites, Position.Geographic centre) {
        return new Town(sites, new Placement.Clustered(centre));
    }

    /** An even field on a plane, where a disk meets about {@code meanDegree} others. Links stand as those disks would. */
    public static Town uniform(int sites, double meanDegree) {
        return new Town(sites, new Placement.Uniform(meanDegree));
    }

    /** Channels 1 to {@code count}. */
    public Town channels(int count) {
        channelCount = count;
        return this;
    }

    public Town bundles(BundleRules.Shape shape, int widest) {
        bundles = new BundleRules(shape, widest);
        return this;
    }

    /** The radii of disks, or the lengths of links. */
    public Town ranges(double shortest, double longest) {
        shortestMeters = shortest;
        longestMeters = longest;
        return this;
    }

    public Town demand(Demand language) {
        demand = language;
        return this;
    }

    public Town mechanism(Mechanism chosen) {
        mechanism = chosen;
        return this;
    }

    /** Sender and receiver pairs in place of disks, each with this power if the model takes one. */
    public Town links(Interference model, @Nullable Double sendingPowerDbm) {
        interference = model;
        links = true;
        powerDbm = sendingPowerDbm;
        return this;
    }

    /** For fresh bids on the same sites, use {@link Demand#bids}. */
    public Auction generate(long seed) {
        // Random's sequence is specified, but its first draws are alike for nearby seeds unless they are mixed.
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        List<Integer> channels = IntStream.rangeClosed(1, channelCount).boxed().toList();
        Rules rules = new Rules(channels, interference, bundles, 0, mechanism);
        List<Site> sites = new ArrayList<>();
        for (Position place : placement.place(siteCount, reachMeters(), random)) {
            String id = "site-" + (sites.size() + 1);
            double meters =
                    Placement.rounded(shortestMeters + (longestMeters - shortestMeters) * random.nextDouble(), 10);
            sites.add(
                    links
                            ? Site.link(id, place, Placement.moved(place, 360 * random.nextDouble(), meters), powerDbm)
                            : Site.transmitter(id, place, meters));
        }
        return new Auction("town-" + seed, rules, sites, demand.bids(rules, sites, seed), List.of());
    }

    /** The root mean square of the sum of two radii. */
    private double reachMeters() {
        double sum = shortestMeters + longestMeters;
        double spread = longestMeters - shortestMeters;
        return Math.sqrt(sum * sum + spread * spread / 6);
    }
}
