package dev.bandlot.testing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Complete;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rounds that a solver cannot finish. */
public final class HardRounds {
    private static final int CHANNELS = 40;
    private static final int WIDTH = 8;

    /** An odd ring of conflicts, which no bound settles without a search, and so not within a work budget of 1. */
    public static final List<Site> RING = IntStream.range(0, 7)
            .mapToObj(i -> Site.transmitter(
                    "s" + i,
                    new Position.Planar(200 * Math.cos(2 * Math.PI * i / 7), 200 * Math.sin(2 * Math.PI * i / 7)),
                    100))
            .toList();

    /** Each site of the ring wants two channels. */
    public static final List<Bid> RING_BIDS = RING.stream()
            .<Bid>map(site -> new Bid.ByCount(site.id(), List.of(0L, 100L + RING.indexOf(site))))
            .toList();

    private HardRounds() {}

    /** Takes any exact solver minutes: 60 sites that all conflict, each with 20 wide and nearly equal offers. */
    public static Auction packing(Mechanism mechanism, long seed) {
        Random random = new Random(seed);
        List<Site> sites =
                IntStream.range(0, 60).mapToObj(i -> Site.named("s" + i)).toList();
        Rules rules = new Rules(
                IntStream.range(0, CHANNELS).boxed().toList(), new Complete(), BundleRules.UNRESTRICTED, 0, mechanism);
        return new Auction(
                "packing",
                rules,
                sites,
                sites.stream().map(site -> bid(site, random)).toList(),
                List.of());
    }

    /** A market with the auction's rules, in which Alice and Bob each hold half of its sites. */
    public static TestMarket marketOf(Client regulator, Auction auction) {
        String rules = StrictJson.toText(auction.rules());
        TestMarket market = TestMarket.create(regulator, rules.substring(1, rules.length() - 1));
        market.alice().post(market.path() + "/sites", half(auction.sites(), 0)).expect(201);
        market.bob().post(market.path() + "/sites", half(auction.sites(), 1)).expect(201);
        return market;
    }

    /** An open round of that market, with the auction's bids. */
    public static String roundOf(TestMarket market, Auction auction, String... fields) {
        String round = market.openRound(fields);
        market.alice().post(round + "/bids", half(auction.bids(), 0)).expect(200);
        market.bob().post(round + "/bids", half(auction.bids(), 1)).expect(200);
        return round;
    }

    private static <T> List<T> half(List<T> all, int which) {
        return all.subList(which * all.size() / 2, (which + 1) * all.size() / 2);
    }

    private static Bid bid(Site site, Random random) {
        return new Bid.Xor(
                site.id(),
                Stream.generate(() -> random.ints(0, CHANNELS)
                                .distinct()
                                .limit(WIDTH)
                                .sorted()
                                .boxed()
                                .toList())
                        .distinct()
                        .limit(20)
                        .map(bundle -> new Bid.Offer(bundle, 1000 + random.nextInt(31)))
                        .toList());
    }
}
