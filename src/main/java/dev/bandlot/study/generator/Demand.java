package dev.bandlot.study.generator;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A generator of bids, one for each bid language. A site's wealth is log-normal, and each further channel adds a little
 * less value than the one before.
 */
public enum Demand {
    /** Two to eight bundles. */
    XOR,
    BY_COUNT,
    ADDITIVE;

    private static final double MEDIAN_WEALTH = 10_000;
    private static final double WEALTH_SPREAD = 0.7;
    private static final double RETURNS_TO_WIDTH = 0.9;

    /** One valid bid for each site that may name a channel. */
    public List<Bid> bids(Rules rules, List<Site> sites, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Bid> bids = new ArrayList<>();
        for (Site site : sites) {
            List<Integer> channels = Objects.requireNonNullElse(site.allowedChannels(), rules.channels()).stream()
                    .sorted()
                    .toList();
            if (!channels.isEmpty()) {
                bids.add(bid(site.id(), channels, Math.min(channels.size(), rules.widestBundle(site)), rules, random));
            }
        }
        return bids;
    }

    private Bid bid(String site, List<Integer> channels, int widest, Rules rules, Random random) {
        double wealth = MEDIAN_WEALTH * StrictMath.exp(WEALTH_SPREAD * random.nextGaussian());
        return switch (this) {
            case XOR -> {
                Map<List<Integer>, Bid.Offer> offers = new LinkedHashMap<>();
                for (int left = 2 + random.nextInt(7); left > 0; left--) {
                    List<Integer> bundle = bundle(
                            channels,
                            1 + random.nextInt(widest),
                            rules.bundles().shape(),
                            random);
                    offers.put(bundle, new Bid.Offer(bundle, value(wealth * taste(random), bundle.size())));
                }
                yield new Bid.Xor(site, List.copyOf(offers.values()));
            }
            case BY_COUNT ->
                new Bid.ByCount(
                        site,
                        IntStream.rangeClosed(1, 1 + random.nextInt(widest))
                                .mapToObj(width -> value(wealth, width))
                                .toList());
            case ADDITIVE -> {
                Map<Integer, Long> values = new TreeMap<>();
                channels.forEach(channel -> values.put(channel, value(wealth * taste(random), 1)));
                yield new Bid.Additive(site, values);
            }
        };
    }

    private static List<Integer> bundle(List<Integer> channels, int width, BundleRules.Shape shape, Random random) {
        if (shape == BundleRules.Shape.ANY) {
            Set<Integer> picked = new TreeSet<>();
            while (picked.size() < width) {
                picked.add(channels.get(random.nextInt(channels.size())));
            }
            return List.copyOf(picked);
        }
        int first = random.nextInt(channels.size() - width + 1);
        int unbroken = 1;
        while (unbroken < width && channels.get(first + unbroken) == channels.get(first) + unbroken) {
            unbroken++;
        }
        return List.copyOf(channels.subList(first, first + unbroken));
    }

    private static double taste(Random random) {
        return 0.8 + 0.4 * random.nextDouble();
    }

    private static long value(double wealth, int width) {
        return Math.round(wealth * StrictMath.pow(width, RETURNS_TO_WIDTH));
    }
}
