package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.upload.FaultLocator;
import dev.bandlot.interference.SiteReserves;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.platform.vault.Bulk;
import dev.bandlot.trading.market.ListedLots;
import dev.bandlot.trading.market.RegisteredSite;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one round's rules ask of a bid: its channels, a language, a lot that is for sale, a reserve, and credit. */
final class BidTerms {
    private final Rules rules;
    private final Predicate<Site> forSale;
    private final SiteReserves reserves;
    private final Validator bundles;
    private final BidCosts costs;
    private final boolean requiresCredit;

    /** The most channels that the cap leaves one bundle. */
    private final int widest;

    BidTerms(Rules ofRound, boolean requiresCredit) {
        // A graph's conflicts decide nothing here, and can be too many to keep for each round.
        this.rules = ofRound.withInterference(ofRound.interference().restrictedTo(Set.of()));
        this.forSale = ListedLots.holdSite(rules);
        this.reserves = new SiteReserves(rules);
        this.bundles = new Validator(rules.withLanguages(null));
        this.costs = new BidCosts(rules.channels(), rules.bundles());
        this.requiresCredit = requiresCredit;
        this.widest = Objects.requireNonNullElse(rules.maxChannelsPerBroker(), Integer.MAX_VALUE);
    }

    boolean requiresCredit() {
        return requiresCredit;
    }

    BidCosts costs() {
        return costs;
    }

    /** Whether it refuses no bid that was valid while the market had at most this many channels. */
    boolean takesAll(int channels) {
        return rules.channels().size() >= channels
                && rules.languages() == null
                && rules.interference().lotIds().isEmpty();
    }

    int channelCount() {
        return rules.channels().size();
    }

    /** For a standing bid, which was checked against the channels that the market had when it was left. */
    boolean takes(Bid bid, RegisteredSite site) {
        return FaultLocator.foundBy(problems -> {
                    check(bid, site, "", problems);
                    checkBundles(bid, site.latest(), problems);
                })
                .isEmpty();
    }

    /** Checks the bid's values, and that the round and the site allow each of its bundles. */
    void checkBundles(Bid bid, Site site, Problems problems) {
        bundles.checkBid(bid, site, problems);
    }

    /**
     * @param sites by name, with one for each bid
     * @param seller as in "this round"
     */
    void require(List<Bid> bids, Map<String, RegisteredSite> sites, String seller, BidChecks.Submission submission) {
        Problems problems = new Problems();
        for (int i = 0; i < bids.size(); i++) {
            check(
                    bids.get(i),
                    Objects.requireNonNull(sites.get(bids.get(i).site())),
                    seller,
                    submission.at(problems, i));
        }
        problems.throwIfAny();
    }

    boolean sells(Site site) {
        return forSale.test(site);
    }

    /** Checks the site's pending definition too, so that approving it cannot take the site out of the round. */
    private void check(Bid bid, RegisteredSite site, String seller, Problems problems) {
        if (!rules.takes(bid.language())) {
            List<String> taken = Stream.of(Bid.Language.values())
                    .filter(rules::takes)
                    .map(Names::of)
                    .toList();
            problems.add(
                    "language",
                    "is " + Names.of(bid.language()) + ", and " + seller + " takes only " + String.join(" and ", taken)
                            + " bids",
                    ErrorCode.of("language-not-taken").with("taken", String.join(" ", taken)));
        }
        Stream.concat(Stream.ofNullable(site.definition()), Stream.ofNullable(site.proposal()))
                .filter(forSale.negate())
                .findFirst()
                .ifPresent(unsold -> problems.add(
                        "site",
                        "'" + site.name() + "' is on lot '" + unsold.lot() + "', which was added after " + seller
                                + " opened"));
    }

    /**
     * Warns of the bids that value no bundle within the cap, or none at its reserve. The warnings name no amount.
     *
     * @param sites approved, by name
     * @param round as in "this round"
     */
    void warnOfLowBids(List<Bid> bids, Map<String, RegisteredSite> sites, String round, Warnings warnings) {
        List<String> wide = bids.stream().filter(this::isOverCap).map(Bid::site).toList();
        if (!wide.isEmpty()) {
            warnings.add("Every bundle in the " + (wide.size() == 1 ? "bid" : "bids") + " for "
                    + Warnings.quoteSome(wide) + " has more channels than the cap of " + round + ", which is " + widest
                    + ", and cannot win there.");
        }
        List<String> low = Bulk.spread(bids)
                .filter(bid -> !isOverCap(bid))
                .filter(bid -> isUnderReserve(
                        bid,
                        Objects.requireNonNull(
                                Objects.requireNonNull(sites.get(bid.site())).definition())))
                .map(Bid::site)
                .toList();
        if (!low.isEmpty()) {
            warnings.add("Every bundle in the " + (low.size() == 1 ? "bid" : "bids") + " for " + Warnings.quoteSome(low)
                    + " is valued under the reserve of " + round + ", and cannot win there.");
        }
    }

    private boolean isOverCap(Bid bid) {
        IntStream valuedWidths = IntStream.empty();
        if (bid instanceof Bid.Xor xor) {
            valuedWidths = xor.offers().stream()
                    .filter(offer -> offer.value() > 0)
                    .mapToInt(offer -> offer.channels().size());
        } else if (bid instanceof Bid.ByCount byCount) {
            valuedWidths = IntStream.rangeClosed(1, byCount.values().size())
                    .filter(count -> byCount.values().get(count - 1) > 0);
        }
        return valuedWidths.min().orElse(0) > widest;
    }

    private boolean isUnderReserve(Bid bid, Site site) {
        long reserve = reserves.of(site);
        if (reserve == 0) {
            return false;
        } else if (bid instanceof Bid.Xor xor) {
            return xor.offers().stream()
                    .allMatch(offer -> offer.channels().size() > widest
                            || offer.value() < reserve * offer.channels().size());
        } else if (bid instanceof Bid.ByCount byCount) {
            return IntStream.rangeClosed(
                            1, Math.min(byCount.values().size(), Math.min(widest, rules.widestBundle(site))))
                    .allMatch(count -> byCount.values().get(count - 1) < reserve * count);
        }
        return ((Bid.Additive) bid).values().values().stream().allMatch(value -> value < reserve);
    }
}
