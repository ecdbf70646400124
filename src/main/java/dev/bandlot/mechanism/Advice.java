package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import java.util.List;
import java.util.stream.Stream;

/** Warnings about rules that are valid but unlikely to be what their author wants. They read no bid. */
public final class Advice {

    private Advice() {}

    /** For a market, whose sites are not yet known. Each warning is a sentence or two that say what to choose. */
    public static List<String> about(Rules rules) {
        return withCodes(rules).stream().map(Problem::message).toList();
    }

    /** The same warnings, each with its code. */
    public static List<Problem> withCodes(Rules rules) {
        return about(rules, rules.widestBundle(Site.named("any")));
    }

    /** As for its rules, but minding that the sites may have narrower limits of their own. */
    public static List<String> about(Auction auction) {
        Rules rules = auction.rules();
        List<String> advice = rules.mechanism().pricesBrokers()
                ? about(rules)
                : about(
                                rules,
                                auction.sites().stream()
                                        .mapToInt(rules::widestBundle)
                                        .max()
                                        .orElse(0))
                        .stream()
                        .map(Problem::message)
                        .toList();
        return auction.sites().stream().anyMatch(site -> site.network() != null)
                ? Stream.concat(advice.stream(), aboutNetworks(rules).stream()).toList()
                : advice;
    }

    /** The further warnings for a market in which some site has a {@code network}. */
    public static List<String> aboutNetworks(Rules rules) {
        return rules.mechanism() instanceof Mechanism.LaviSwamy
                ? List.of(
                        "This market has networks, and its lottery will sell little where rivals meet: it weighs each site"
                                + " against all the sites of a rival network together, though these could share one channel."
                                + " The mechanism auto does not.")
                : List.of();
    }

    private static List<Problem> about(Rules rules, int widest) {
        int channels = rules.channels().size();
        boolean tight =
                rules.mechanism() instanceof Mechanism.LaviSwamy lottery && lottery.range() == Mechanism.Range.TIGHT;
        return tight && widest > 1 && 2 * widest > channels
                ? List.of(new Problem(
                        "",
                        "A bundle may hold " + widest + " of the " + channels
                                + " channels, so the tight range sells about one bundle"
                                + " to each group of sites that all conflict, even if they want different channels. Choose the"
                                + " mechanism {\"type\": \"auto\"}, or a smaller bundles.maxChannels.",
                        ErrorCode.of("wide-bundles").with("widest", widest).with("channels", channels)))
                : List.of();
    }
}
