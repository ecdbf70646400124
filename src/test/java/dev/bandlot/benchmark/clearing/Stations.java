package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Graph;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Crowded television stations, each of which wants any one channel. Every pair's reach differs a little from channel to
 * channel, and near pairs also exclude each other's adjacent channels, so no two channels are alike and the program is dense.
 */
final class Stations {

    private static final double MEAN_DEGREE = 45;
    private static final double REACH_METERS = 160;
    private static final double ADJACENT_SHARE = 0.45;

    private Stations() {}

    static Auction generate(int count, int channels, long seed) {
        Auction town = Town.uniform(count, MEAN_DEGREE)
                .channels(channels)
                .bundles(BundleRules.Shape.ANY, 1)
                .demand(Demand.BY_COUNT)
                .generate(seed);
        Random random = new Random(seed);
        List<Graph.Conflict> conflicts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (Site other : town.sites().subList(0, i)) {
                addConflicts(town.sites().get(i), other, channels, random, conflicts);
            }
        }
        return new Auction(
                town.seed(),
                town.rules().withInterference(new Graph(conflicts)),
                town.sites().stream().map(site -> Site.named(site.id())).toList(),
                town.bids().stream()
                        .map(bid -> forAnyOne((Bid.ByCount) bid, town.rules().channels()))
                        .toList(),
                List.of());
    }

    private static void addConflicts(Site first, Site second, int channels, Random random, List<Graph.Conflict> found) {
        var here = (Position.Planar) first.position();
        var there = (Position.Planar) second.position();
        double share = StrictMath.hypot(here.x() - there.x(), here.y() - there.y()) / REACH_METERS;
        for (int channel = 1; channel <= channels; channel++) {
            for (int theirs = Math.max(1, channel - 1); theirs <= Math.min(channels, channel + 1); theirs++) {
                if (share < (theirs == channel ? 1 : ADJACENT_SHARE) * (0.95 + 0.1 * random.nextDouble())) {
                    found.add(new Graph.Conflict(List.of(first.id(), second.id()), List.of(channel, theirs)));
                }
            }
        }
    }

    private static Bid forAnyOne(Bid.ByCount bid, List<Integer> channels) {
        return new Bid.Xor(
                bid.site(),
                channels.stream()
                        .map(channel ->
                                new Bid.Offer(List.of(channel), bid.values().get(0)))
                        .toList());
    }
}
