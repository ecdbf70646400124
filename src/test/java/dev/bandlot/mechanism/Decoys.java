package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Disk;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A market in which a broker could gain by starving the search behind its own price. It wants the whole band at a venue
 * whose rivals no search can pack exactly within the budget, and it has a few sites in an easy town far away.
 */
final class Decoys {

    static final String VENUE = "venue";

    private static final String LIAR = "liar";
    private static final List<Integer> BAND =
            IntStream.rangeClosed(1, 30).boxed().toList();
    private static final int TOWN_SITES = 120;
    private static final int RIVALS = 25;

    private Decoys() {}

    static Auction townAndVenue(Random random) {
        List<Site> sites = new ArrayList<>();
        List<Bid> bids = new ArrayList<>();
        for (int i = 0; i < TOWN_SITES; i++) {
            sites.add(site("town-" + i, 70 * i, i % 40 == 0 ? LIAR : "b" + i % 2));
            bids.add(new Bid.Xor("town-" + i, offers(3, 1, () -> 5000 + random.nextInt(5000), random)));
        }
        for (int i = 0; i < RIVALS; i++) {
            sites.add(site("rival-" + i, 1e6 + i, "b" + i % 2));
            bids.add(new Bid.Xor("rival-" + i, offers(20, 5, () -> 40_000 + random.nextInt(20_000), random)));
        }
        sites.add(site(VENUE, 1e6, LIAR));
        bids.add(new Bid.Xor(VENUE, List.of(new Bid.Offer(BAND, 400_000))));
        return new Auction(
                "seed",
                new Rules(BAND, new Disk(), BundleRules.UNRESTRICTED, 0, new Mechanism.Auto(2000)),
                sites,
                bids,
                List.of());
    }

    static Set<String> sitesOfTheLiar(Auction auction) {
        return auction.sites().stream()
                .filter(site -> LIAR.equals(site.broker()))
                .map(Site::id)
                .collect(Collectors.toSet());
    }

    static boolean isInTown(String site) {
        return site.startsWith("town-");
    }

    /** The town's true offers are for one channel, so none of these repeats one. */
    static Bid added(Bid bid, int count, Random random) {
        return new Bid.Xor(
                bid.site(),
                Stream.concat(((Bid.Xor) bid).offers().stream(), offers(count, 3, () -> 1, random).stream())
                        .toList());
    }

    private static Site site(String id, double x, String broker) {
        return Site.transmitter(id, new Position.Planar(x, 0), 100).withBroker(broker);
    }

    private static List<Bid.Offer> offers(int count, int width, LongSupplier value, Random random) {
        return Stream.generate(() -> random.ints(1, BAND.size() + 1)
                        .distinct()
                        .limit(width)
                        .sorted()
                        .boxed()
                        .toList())
                .distinct()
                .limit(count)
                .map(bundle -> new Bid.Offer(bundle, value.getAsLong()))
                .toList();
    }
}
