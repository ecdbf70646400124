package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.Lots;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Markets that take only bids by count: mobile networks in one city, and a country's lots. */
final class DenseCases {
    private static final int MASTS = 600;
    private static final int LOT_BROKERS = 270;

    private DenseCases() {}

    /** Masts of a city's reach on 20 km square, so that each meets about 50 others, dealt at random to the networks. */
    static Auction networks(int brokers) {
        Random random = new Random(1);
        List<Site> sites = IntStream.range(0, MASTS)
                .mapToObj(i -> Site.of(
                                "s" + i,
                                List.of(Transmitter.of(
                                        new Position.Planar(20_000 * random.nextDouble(), 20_000 * random.nextDouble()),
                                        List.of(2750.0),
                                        List.of(900.0))))
                        .withBroker("b" + random.nextInt(brokers))
                        .withNetwork("main"))
                .toList();
        return byCount(new Contours(), 15, null, sites, random);
    }

    /** Seven channels and a cap of four. A lot has one to nine brokers with one or two sites, half of them in a network. */
    static Auction lots(int count) {
        Random random = new Random(1);
        List<Lots.Lot> lots = IntStream.range(0, count)
                .mapToObj(i -> new Lots.Lot("lot" + i, null, null, null))
                .toList();
        List<Site> sites = new ArrayList<>();
        for (Lots.Lot lot : lots) {
            for (int broker : random.ints(0, LOT_BROKERS)
                    .distinct()
                    .limit(1 + random.nextInt(9))
                    .toArray()) {
                String network = random.nextBoolean() ? "main" : null;
                for (int own = random.nextInt(2); own >= 0; own--) {
                    sites.add(Site.named("s" + sites.size())
                            .withLot(lot.id())
                            .withBroker("b" + broker)
                            .withNetwork(network));
                }
            }
        }
        return byCount(new Lots(lots), 7, 4, sites, random);
    }

    /** Up to four channels in a run, each worth a little less than the one before. */
    private static Auction byCount(Interference model, int channels, Integer cap, List<Site> sites, Random random) {
        Rules rules = new Rules(
                        IntStream.rangeClosed(1, channels).boxed().toList(),
                        model,
                        new BundleRules(BundleRules.Shape.CONTIGUOUS, 4),
                        0,
                        new Mechanism.Auto())
                .withLanguages(List.of(Bid.Language.BY_COUNT))
                .withMaxChannelsPerBroker(cap);
        List<Bid> bids = sites.stream()
                .<Bid>map(site -> {
                    double first = 10_000 * Math.exp(0.7 * random.nextGaussian());
                    return new Bid.ByCount(
                            site.id(),
                            IntStream.rangeClosed(1, 4)
                                    .mapToObj(width -> Math.round(first * Math.pow(width, 0.9)))
                                    .toList());
                })
                .toList();
        return new Auction("seed", rules, sites, bids, List.of());
    }
}
