package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Lots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small seeded auctions that use every feature at random. */
public final class RandomAuctions {

    public static final Mechanism TIGHT = Mechanism.DEFAULT;
    public static final Mechanism PAPER = new Mechanism.LaviSwamy(Mechanism.Range.PAPER, null);
    public static final Mechanism VCG = new Mechanism.Vcg(null);

    public enum Language {
        XOR,
        BY_COUNT,
        ADDITIVE,
        MIXED
    }

    private RandomAuctions() {}

    public static Random random(Object... key) {
        return new Random(new SplittableRandom(Arrays.toString(key).hashCode()).nextLong());
    }

    public static Auction make(ModelKind kind, Language language, int bidders, int incumbents, Random random) {
        return make(kind, language, bidders, incumbents, false, random);
    }

    /** @param varied whether sites may have reserves of their own and, under a binary model, brokers and networks */
    public static Auction make(
            ModelKind kind, Language language, int bidders, int incumbents, boolean varied, Random random) {
        List<Integer> channels = List.of(List.of(1, 2), List.of(0, 1, 2), List.of(3, 4, 6), List.of(1, 2, 3, 4))
                .get(random.nextInt(4));
        int count = bidders + incumbents + random.nextInt(2);
        var sites = new ArrayList<Site>();
        for (int i = 0; i < count; i++) {
            Site site = kind.anySite("s" + i, 80 * Math.sqrt(count), random);
            site = site.withLimits(
                    random.nextInt(6) == 0 ? 1 : null, random.nextInt(6) == 0 ? some(channels, random) : null);
            sites.add(site.withBarredChannels(random.nextInt(10) == 0 ? channels.subList(0, 1) : null));
        }
        var shape = random.nextBoolean() ? BundleRules.Shape.ANY : BundleRules.Shape.CONTIGUOUS;
        var bundles = new BundleRules(shape, random.nextInt(4) == 0 ? null : 1 + random.nextInt(3));
        var rules = new Rules(
                channels, kind.model(sites, channels, random), bundles, random.nextInt(3) == 0 ? 20_000 : 0, TIGHT);
        if (varied) {
            sites.replaceAll(site -> varied(site, rules, random));
        }
        List<Bid> bids = sites.subList(0, bidders).stream()
                .map(site -> bid(rules, site, language, random))
                .toList();
        var holders = new ArrayList<Incumbent>();
        for (Site site : sites.subList(bidders, bidders + incumbents)) {
            List<Integer> held = some(channels, random);
            holders.add(new Incumbent(
                    site.id(),
                    held,
                    rules.interference().controlsPower() ? Collections.nCopies(held.size(), 22.0) : null));
            if (!new Definitions(new Auction("", rules, sites, bids, holders)).feasible(Map.of())) {
                holders.remove(holders.size() - 1);
            }
        }
        return new Auction("seed " + random.nextInt(), rules, sites, bids, holders);
    }

    private static Site varied(Site site, Rules rules, Random random) {
        Site priced = site.withReservePerChannel(random.nextInt(3) == 0 ? 20_000L * random.nextInt(3) : null);
        return rules.interference().weighted() || random.nextInt(4) == 0
                ? priced
                : priced.withBroker(random.nextInt(8) == 0 ? null : "b" + random.nextInt(2))
                        .withNetwork(random.nextInt(5) == 0 ? "other" : "main");
    }

    /** The site's reserve for a channel: its own, or else its lot's, or else the market's. */
    public static long reserveOf(Auction auction, String id) {
        Site site = siteOf(auction, id);
        Interference model = auction.rules().interference();
        List<Lots.Lot> lots =
                (model instanceof AdjacentChannel both ? both.sameChannel() : model) instanceof Lots listed
                        ? listed.lots()
                        : List.of();
        return Stream.concat(
                        Stream.of(site.reservePerChannel()),
                        lots.stream().filter(lot -> lot.id().equals(site.lot())).map(Lots.Lot::reservePerChannel))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(auction.rules().reservePerChannel());
    }

    public static Bid bid(Rules rules, Site site, Language language, Random random) {
        return switch (language) {
            case XOR ->
                new Bid.Xor(
                        site.id(),
                        some(bundles(rules, site), random).stream()
                                .limit(4)
                                .map(bundle -> new Bid.Offer(bundle, value(bundle.size(), random)))
                                .toList());
            case BY_COUNT ->
                new Bid.ByCount(
                        site.id(),
                        IntStream.rangeClosed(1, 1 + random.nextInt(3))
                                .mapToObj(width -> value(width, random))
                                .toList());
            case ADDITIVE ->
                new Bid.Additive(
                        site.id(),
                        some(rules.channels(), random).stream()
                                .collect(Collectors.toMap(channel -> channel, channel -> value(1, random))));
            case MIXED -> bid(rules, site, Language.values()[random.nextInt(3)], random);
        };
    }

    /** Every bundle that the site may name. */
    public static List<List<Integer>> bundles(Rules rules, Site site) {
        List<Integer> allowed = Objects.requireNonNullElse(site.allowedChannels(), rules.channels()).stream()
                .sorted()
                .toList();
        return IntStream.range(1, 1 << allowed.size())
                .mapToObj(mask -> IntStream.range(0, allowed.size())
                        .filter(i -> (mask >> i & 1) == 1)
                        .mapToObj(allowed::get)
                        .toList())
                .filter(bundle -> bundle.size() <= rules.widestBundle(site))
                .filter(bundle -> rules.bundles().shape() == BundleRules.Shape.ANY
                        || bundle.get(bundle.size() - 1) - bundle.get(0) == bundle.size() - 1)
                .toList();
    }

    public static Bid.Xor expanded(Auction auction, Bid bid) {
        return new Bid.Xor(
                bid.site(),
                bundles(auction.rules(), siteOf(auction, bid.site())).stream()
                        .map(bundle -> new Bid.Offer(bundle, bid.valueOf(bundle)))
                        .toList());
    }

    public static Site siteOf(Auction auction, String id) {
        return auction.sites().stream()
                .filter(site -> site.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public static Auction replacing(Auction auction, Bid bid) {
        return auction.withBids(auction.bids().stream()
                .map(old -> old.site().equals(bid.site()) ? bid : old)
                .toList());
    }

    public static double expectedNetWelfare(Auction auction, Outcome outcome) {
        return outcome.tiles().stream()
                .flatMap(tile -> tile.shares().stream())
                .mapToDouble(share -> share.probability()
                        * (share.value()
                                - reserveOf(auction, share.site())
                                        * share.channels().size()))
                .sum();
    }

    /** Often round, so that ties, zeros and bids of just the reserve occur. */
    private static long value(int width, Random random) {
        return random.nextBoolean() ? 20_000L * random.nextInt(3 * width + 1) : random.nextInt(100_000 * width);
    }

    private static <T> List<T> some(List<T> all, Random random) {
        var shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return List.copyOf(shuffled.subList(0, all.isEmpty() ? 0 : 1 + random.nextInt(all.size())));
    }
}
