package dev.bandlot.benchmark.clearing;

import static dev.bandlot.auction.BundleRules.Shape.ANY;
import static dev.bandlot.auction.BundleRules.Shape.CONTIGUOUS;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Sinr;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Ordinary bids that are hard on a solver: many interchangeable channels, one bid that tells them apart, great cliques. */
final class HardCases {

    /** A mean degree at which all disks meet. */
    private static final double STADIUM = 100_000;

    private HardCases() {}

    static List<Case> all(long seed) {
        Sinr sinr = new Sinr(3.5, 10, -95, 40.0, Sinr.Power.FIXED, null, null, null);
        return List.of(
                tight(
                        "200 by-count bids on 40 channels, and one additive",
                        () -> withOneAdditive(
                                town(200, 10, Demand.BY_COUNT, 40, 8).generate(seed), seed)),
                tight(
                        "clique of 200 by-count bids, and one of 10,000 offers",
                        () -> withOneLongXor(
                                complete(town(200, 10, Demand.BY_COUNT, 40, 36).generate(seed)), seed)),
                tight(
                        "250 additive bids on 15 channels",
                        () -> town(250, 10, Demand.ADDITIVE, 15, 4).generate(seed)),
                tight(
                        "clique of 300 XOR bids on 40 channels",
                        () -> complete(town(300, 10, Demand.XOR, 40, 8).generate(seed))),
                tight(
                        "stadium of 500 by-count bids for runs of 40 channels",
                        () -> town(500, STADIUM, Demand.BY_COUNT, 40, 8)
                                .bundles(CONTIGUOUS, 8)
                                .generate(seed)),
                new Case(
                                "5,000 SINR links",
                                () -> Town.uniform(5000, 0.625)
                                        .ranges(10, 30)
                                        .links(sinr, 23.0)
                                        .generate(seed))
                        .under("tight", 250),
                tight("120 stations on 12 channels", () -> Stations.generate(120, 12, seed)),
                new Case(
                                "40 dense by-count bids",
                                () -> town(40, 25, Demand.BY_COUNT, 15, 4).generate(seed))
                        .under("vcg", 40));
    }

    private static Case tight(String name, Supplier<Auction> auction) {
        return new Case(name, auction).under("tight", null);
    }

    private static Town town(int sites, double meanDegree, Demand demand, int channels, int widest) {
        return Town.uniform(sites, meanDegree).demand(demand).channels(channels).bundles(ANY, widest);
    }

    private static Auction complete(Auction town) {
        List<Site> sites =
                town.sites().stream().map(site -> Site.named(site.id())).toList();
        return new Auction(town.seed(), town.rules().withInterference(new Complete()), sites, town.bids(), List.of());
    }

    private static Auction withOneAdditive(Auction town, long seed) {
        return withFirstBid(
                town, Demand.ADDITIVE.bids(town.rules(), town.sites(), seed).get(0));
    }

    private static Auction withOneLongXor(Auction town, long seed) {
        Site first = town.sites().get(0);
        Map<List<Integer>, Bid.Offer> offers = new HashMap<>();
        for (Bid bid : Demand.XOR.bids(town.rules(), Collections.nCopies(4000, first), seed)) {
            ((Bid.Xor) bid).offers().forEach(offer -> offers.put(offer.channels(), offer));
        }
        return withFirstBid(
                town,
                new Bid.Xor(first.id(), offers.values().stream().limit(10_000).toList()));
    }

    private static Auction withFirstBid(Auction town, Bid bid) {
        List<Bid> bids = new ArrayList<>(town.bids());
        bids.set(0, bid);
        return town.withBids(bids);
    }
}
