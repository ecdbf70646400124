package dev.bandlot.auction;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checks one bid's language, values and bundles against a market's rules. No message repeats a value. */
final class BidValueChecks {

    private static final ErrorCode TOO_MUCH =
            ErrorCode.of("amount-out-of-range").with("most", Limits.MONEY);

    private final Rules rules;
    private final Set<Integer> channels;

    BidValueChecks(Rules rules, Set<Integer> channels) {
        this.rules = rules;
        this.channels = channels;
    }

    void check(Bid bid, Site site, Problems problems) {
        if (!rules.takes(bid.language())) {
            problems.add(
                    "language",
                    "is " + nameOf(bid.language()) + ", and this market takes only " + takenLanguages() + " bids");
        } else if (bid instanceof Bid.Xor xor) {
            checkOffers(xor.offers(), site, problems.at("offers"));
        } else if (bid instanceof Bid.ByCount byCount) {
            checkCounts(byCount.values(), problems.at("values"));
        } else {
            checkAdditive(((Bid.Additive) bid).values(), site, problems.at("values"));
        }
    }

    private void checkOffers(List<Bid.Offer> offers, Site site, Problems problems) {
        if (offers.size() > Limits.OFFERS_PER_BID) {
            problems.add("holds " + offers.size() + " offers; the limit is " + Limits.OFFERS_PER_BID);
            return;
        }
        int widest = rules.widestBundle(site);
        for (int i = 0; i < offers.size(); i++) {
            Problems here = problems.at(i);
            checkBundle(offers.get(i).channels(), site, widest, here.at("channels"));
            checkMoney(offers.get(i).value(), here.at("value"));
        }
    }

    /** Values past the widest bundle are harmless, so one list can serve sites with different limits. */
    private static void checkCounts(List<Long> values, Problems problems) {
        if (values.size() > Limits.CHANNELS) {
            problems.add("holds " + values.size() + " values; the limit is " + Limits.CHANNELS);
            return;
        }
        for (int i = 0; i < values.size(); i++) {
            checkMoney(values.get(i), problems.at(i));
        }
    }

    private void checkAdditive(Map<Integer, Long> values, Site site, Problems problems) {
        int before = problems.count();
        new TreeMap<>(values).forEach((channel, value) -> {
            ChannelChecks.check(List.of(channel), channels, problems.at(channel.toString()));
            checkMoney(value, problems.at(channel.toString()));
        });
        if (problems.count() == before && bestSum(values, site) > Limits.MONEY) {
            problems.add("add up to more than " + Limits.MONEY + ", the most that a bundle may be worth", TOO_MUCH);
        }
    }

    /** The value of the best bundle that the site may name. */
    private long bestSum(Map<Integer, Long> values, Site site) {
        Set<Integer> allowed = site.allowedChannels() == null ? channels : new HashSet<>(site.allowedChannels());
        int widest = rules.widestBundle(site);
        if (rules.bundles().shape() == BundleRules.Shape.ANY) {
            return values.entrySet().stream()
                    .filter(entry -> allowed.contains(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .sorted(Comparator.reverseOrder())
                    .limit(widest)
                    .mapToLong(Long::longValue)
                    .sum();
        }
        long best = 0;
        for (int start : values.keySet()) {
            long sum = 0;
            for (int width = 0; width < widest && allowed.contains(start + width); width++) {
                sum += values.getOrDefault(start + width, 0L);
            }
            best = Math.max(best, sum);
        }
        return best;
    }

    private void checkBundle(List<Integer> bundle, Site site, int widest, Problems problems) {
        int before = problems.count();
        ChannelChecks.check(bundle, channels, problems);
        if (problems.count() > before) {
            return;
        }
        List<Integer> allowed = site.allowedChannels();
        if (bundle.isEmpty()) {
            problems.add("must name at least one channel");
        } else if (bundle.size() > widest) {
            problems.add("has " + bundle.size() + " channels; site '" + site.id() + "' may hold at most " + widest);
        } else if (allowed != null && !allowed.containsAll(bundle)) {
            problems.add(
                    "names a channel outside the allowedChannels of site '" + site.id() + "'",
                    ErrorCode.of("channel-not-allowed").with("site", site.id()));
        } else if (rules.bundles().shape() == BundleRules.Shape.CONTIGUOUS
                && Collections.max(bundle) - Collections.min(bundle) != bundle.size() - 1) {
            problems.add(
                    "must be contiguous: this market sells only consecutive channel numbers",
                    ErrorCode.of("not-contiguous"));
        }
    }

    private static void checkMoney(long value, Problems problems) {
        if (value < 0 || value > Limits.MONEY) {
            problems.add("must be a whole number between 0 and " + Limits.MONEY, TOO_MUCH);
        }
    }

    private String takenLanguages() {
        return Arrays.stream(Bid.Language.values())
                .filter(rules::takes)
                .map(BidValueChecks::nameOf)
                .collect(Collectors.joining(" and "));
    }

    private static String nameOf(Bid.Language language) {
        return language.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
