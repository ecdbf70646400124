package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Disk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small seeded markets of networks that bid by count, and what the rules say of them, written without the product's code. */
public final class NetworkMarkets {
    private NetworkMarkets() {}

    /** Disks in a small square, with leases, zones, own limits, reserves and preferences at random. */
    static Auction make(int bidders, boolean concave, Integer cap, Random random) {
        List<Integer> channels = random.nextInt(5) == 0 ? List.of(1, 2, 4, 5) : List.of(1, 2, 3, 4);
        var bundles = new BundleRules(
                random.nextInt(4) == 0 ? BundleRules.Shape.ANY : BundleRules.Shape.CONTIGUOUS, 2 + random.nextInt(2));
        Rules rules = new Rules(channels, new Disk(), bundles, random.nextInt(3) == 0 ? 20 : 0, Brokers.AUTO)
                .withLanguages(List.of(Bid.Language.BY_COUNT))
                .withMaxChannelsPerBroker(cap);
        double side = random.nextInt(4) == 0 ? 10 : 260;
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i <= bidders; i++) {
            Site site = Site.transmitter(
                            "s" + i, new Position.Planar(side * random.nextDouble(), side * random.nextDouble()), 100)
                    .withBroker("b" + random.nextInt(3))
                    .withNetwork(random.nextInt(4) == 0 ? null : "main")
                    .withBarredChannels(random.nextInt(10) == 0 ? run(channels, random) : null)
                    .withPreferredChannels(random.nextInt(3) == 0 ? run(channels, random) : null);
            sites.add(concave || random.nextInt(6) > 0 ? site : site.withLimits(null, some(channels, random)));
        }
        return new Auction(
                "seed " + random.nextInt(),
                rules,
                sites,
                sites.stream()
                        .limit(bidders)
                        .map(site -> bid(site.id(), concave, random))
                        .toList(),
                random.nextInt(3) == 0
                        ? List.of(new Incumbent("s" + bidders, run(channels, random), null))
                        : List.of());
    }

    /** The values are round, so that ties and bids of just the reserve occur. */
    static Bid bid(String site, boolean concave, Random random) {
        List<Long> values = new ArrayList<>();
        long marginal = 10L * random.nextInt(12);
        for (long sum = 0;
                values.size() < 3;
                marginal = concave ? 10L * random.nextInt(1 + (int) marginal / 10) : 10L * random.nextInt(12)) {
            sum += marginal;
            values.add(concave || random.nextInt(3) > 0 ? sum : 0);
        }
        return new Bid.ByCount(site, values);
    }

    static List<Integer> some(List<Integer> channels, Random random) {
        return channels.stream().filter(channel -> random.nextInt(3) > 0).toList();
    }

    private static List<Integer> run(List<Integer> channels, Random random) {
        int start = random.nextInt(channels.size());
        return channels.subList(start, Math.min(channels.size(), start + 1 + random.nextInt(2)));
    }

    static boolean meet(Site first, Site second) {
        var one = (Position.Planar) first.position();
        var other = (Position.Planar) second.position();
        return Math.hypot(one.x() - other.x(), one.y() - other.y()) <= first.rangeMeters() + second.rangeMeters();
    }

    static boolean conflict(Site first, Site second) {
        boolean oneNetwork =
                first.broker().equals(second.broker()) && first.network() != null && second.network() != null;
        return !first.equals(second) && meet(first, second) && !oneNetwork;
    }

    /** The site itself, and its broker's that it meets. */
    static List<Site> ownAround(Auction auction, Site site) {
        return auction.sites().stream()
                .filter(other -> other.broker().equals(site.broker()) && meet(site, other))
                .toList();
    }

    static Map<String, List<Integer>> leasesOf(Auction auction) {
        return auction.incumbents().stream().collect(Collectors.toMap(Incumbent::site, Incumbent::channels));
    }

    /** Whether these awards harm no one, and keep to the cap. */
    static boolean feasible(Auction auction, Map<String, List<Integer>> awards) {
        Map<String, List<Integer>> leases = leasesOf(auction);
        Map<String, List<Integer>> held = new HashMap<>(leases);
        held.putAll(awards);
        int cap = Objects.requireNonNullElse(auction.rules().maxChannelsPerBroker(), Integer.MAX_VALUE);
        for (Site site : auction.sites().stream()
                .filter(site -> held.containsKey(site.id()))
                .toList()) {
            Set<Integer> around = channelsOf(ownAround(auction, site), held);
            boolean onlyLeases =
                    leases.containsKey(site.id()) && around.equals(channelsOf(ownAround(auction, site), leases));
            boolean harms = auction.sites().stream()
                    .anyMatch(other -> conflict(site, other)
                            && !Collections.disjoint(held.get(site.id()), held.getOrDefault(other.id(), List.of())));
            if (harms || (around.size() > cap && !onlyLeases)) {
                return false;
            }
        }
        return true;
    }

    static Set<Integer> channelsOf(List<Site> sites, Map<String, List<Integer>> held) {
        return sites.stream()
                .flatMap(site -> held.getOrDefault(site.id(), List.of()).stream())
                .collect(Collectors.toSet());
    }

    /** The bundles that the site may win, each with its value less the reserve, if that is positive. */
    static Map<List<Integer>, Long> offersOf(Auction auction, Bid bid) {
        Site site = RandomAuctions.siteOf(auction, bid.site());
        Map<List<Integer>, Long> offers = new LinkedHashMap<>();
        for (List<Integer> bundle : RandomAuctions.bundles(auction.rules(), site)) {
            long net = bid.valueOf(bundle) - auction.rules().reservePerChannel() * bundle.size();
            if (net > 0 && (site.barredChannels() == null || Collections.disjoint(site.barredChannels(), bundle))) {
                offers.put(bundle, net);
            }
        }
        return offers;
    }

    /** Reports every feasible allocation, with its value less the reserve. */
    static void forEachAllocation(Auction auction, BiConsumer<Map<String, List<Integer>>, Long> action) {
        extend(auction, 0, new HashMap<>(), 0, action);
    }

    private static void extend(
            Auction auction,
            int next,
            Map<String, List<Integer>> awards,
            long net,
            BiConsumer<Map<String, List<Integer>>, Long> action) {
        if (next == auction.bids().size()) {
            action.accept(awards, net);
            return;
        }
        Bid bid = auction.bids().get(next);
        extend(auction, next + 1, awards, net, action);
        offersOf(auction, bid).forEach((bundle, value) -> {
            awards.put(bid.site(), bundle);
            if (feasible(auction, awards)) {
                extend(auction, next + 1, awards, net + value, action);
            }
            awards.remove(bid.site());
        });
    }

    public static Map<String, List<Integer>> awardsOf(Outcome outcome) {
        return outcome.awards().stream().collect(Collectors.toMap(Outcome.Award::site, Outcome.Award::channels));
    }

    /** The W, or with a broker's sites the W₋ᵦ, that the awards and payments imply. */
    static long impliedWithout(Auction auction, Outcome outcome, Set<String> broker) {
        return outcome.awards().stream()
                .mapToLong(award -> (broker.contains(award.site()) ? award.payment() : award.value())
                        - auction.rules().reservePerChannel() * award.channels().size())
                .sum();
    }

    /** No broker's sites, for W, and then each broker's. */
    static List<Set<String>> noneAndEachBroker(Auction auction) {
        return Stream.concat(Stream.of(Set.<String>of()), Brokers.of(auction).stream())
                .toList();
    }

    /** The most that any of a few kinds of lie gains this broker. */
    static long bestGain(Auction truth, Set<String> broker, Function<Auction, Outcome> clear, Random random) {
        long honest = profit(truth, broker, clear.apply(truth));
        return IntStream.range(0, 6)
                .mapToLong(kind -> profit(truth, broker, clear.apply(lie(truth, broker, kind, random))) - honest)
                .max()
                .orElseThrow();
    }

    private static Auction lie(Auction truth, Set<String> broker, int kind, Random random) {
        if (kind == 0) {
            return Brokers.withSites(
                    truth,
                    site -> broker.contains(site.id())
                            ? site.withLimits(
                                    1 + random.nextInt(2),
                                    some(
                                            Objects.requireNonNullElse(
                                                    site.allowedChannels(),
                                                    truth.rules().channels()),
                                            random))
                            : site);
        }
        return truth.withBids(truth.bids().stream()
                .map(bid -> {
                    double factor =
                            kind == 1 ? random.nextInt(2) : kind == 2 ? random.nextDouble() : 1 + random.nextDouble();
                    return !broker.contains(bid.site())
                            ? bid
                            : kind > 3
                                    ? bid(bid.site(), kind == 4, random)
                                    : new Bid.ByCount(
                                            bid.site(),
                                            IntStream.rangeClosed(1, 3)
                                                    .mapToObj(width -> Math.round(factor
                                                            * bid.valueOf(truth.rules()
                                                                    .channels()
                                                                    .subList(0, width))))
                                                    .toList());
                })
                .toList());
    }

    private static long profit(Auction truth, Set<String> broker, Outcome outcome) {
        Map<String, Bid> bids = truth.bids().stream().collect(Collectors.toMap(Bid::site, bid -> bid));
        return outcome.awards().stream()
                .filter(award -> broker.contains(award.site()))
                .mapToLong(award -> bids.get(award.site()).valueOf(award.channels()) - award.payment())
                .sum();
    }

    /** Whether the product gives some component the ordered range. */
    public static boolean isOrdered(Auction auction) {
        IndexedAuction indexed = IndexedAuction.of(auction);
        return indexed.tiles().stream()
                .map(AutoClearing.cutsOf(indexed))
                .anyMatch(cuts -> cuts.get(0).tiles().get(0).order() != null);
    }

    /** Networks of equal size on one square, where a site meets about 25 rivals, with concave bids for up to 4 of 15 channels. */
    public static Auction city(int sites, int brokers, Random random) {
        Rules rules = new Rules(
                        IntStream.rangeClosed(1, 15).boxed().toList(),
                        new Disk(),
                        new BundleRules(BundleRules.Shape.CONTIGUOUS, 4),
                        0,
                        Brokers.AUTO)
                .withLanguages(List.of(Bid.Language.BY_COUNT));
        double side = 60 * Math.sqrt(sites);
        List<Site> masts = IntStream.range(0, sites)
                .mapToObj(i -> Site.transmitter(
                                "s" + i,
                                new Position.Planar(side * random.nextDouble(), side * random.nextDouble()),
                                100)
                        .withBroker("b" + i % brokers)
                        .withNetwork("main"))
                .toList();
        List<Bid> bids = masts.stream()
                .<Bid>map(site -> {
                    long first = 1000 + random.nextInt(20_000);
                    return new Bid.ByCount(
                            site.id(),
                            List.of(
                                    first,
                                    first + first * 7 / 8,
                                    first * 2 + first * 5 / 8,
                                    first * 3 + first * 2 / 8));
                })
                .toList();
        return new Auction("seed " + random.nextInt(), rules, masts, bids, List.of());
    }
}
