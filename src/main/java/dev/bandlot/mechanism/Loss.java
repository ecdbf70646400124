package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Why a site that bid won nothing. None of the reasons tells anything of a rival's bid but that there was one. */
public enum Loss {
    /** Its bid gives no bundle that it may name a value above 0. */
    NO_VALUE,
    /** The cap rules out each bundle that it values, or kept it from channels that were left free for it. */
    OVER_CAP,
    /** Each bundle that it values has a channel that a zone, an incumbent or the noise keeps from it. */
    BARRED,
    /** Each bundle open to it is valued under the reserve. */
    UNDER_RESERVE,
    /** Under {@code auto}, the best cut shut it out. A higher bid could have made another cut the best. */
    FENCED,
    /** It held tickets, but not the drawn one. */
    LOST_DRAW,
    /** The optimum gave its channels to others. */
    OUTBID;

    /**
     * The reason for each site that bid and has no award, by its id: the first of these that holds.
     *
     * @throws InvalidInputException if the auction is not valid
     */
    public static Map<String, Loss> bySite(Auction auction, Outcome outcome) {
        return bySite(IndexedAuction.of(auction), outcome);
    }

    static Map<String, Loss> bySite(IndexedAuction indexed, Outcome outcome) {
        Occupancy incumbents = new Occupancy(indexed.network());
        Set<String> winners = outcome.awards().stream().map(Outcome.Award::site).collect(Collectors.toSet());
        Set<String> fenced = Set.copyOf(Objects.requireNonNullElse(outcome.fenced(), List.of()));
        Set<String> ticketed = outcome.tiles().stream()
                .flatMap(tile -> tile.shares().stream())
                .map(Outcome.Share::site)
                .collect(Collectors.toSet());
        IntPredicate heldBack = heldBackByCap(indexed, outcome);
        Map<String, Loss> losses = new TreeMap<>();
        for (int site : indexed.sites()) {
            String id = indexed.idOf(site);
            if (!winners.contains(id)) {
                losses.put(
                        id,
                        ticketed.contains(id)
                                ? LOST_DRAW
                                : heldBack.test(site)
                                        ? OVER_CAP
                                        : of(site, indexed, incumbents.openTo(site), fenced.contains(id)));
            }
        }
        return losses;
    }

    /** Whether a loser's best bundle among those that the winners left it is one that its broker may not add. */
    private static IntPredicate heldBackByCap(IndexedAuction indexed, Outcome outcome) {
        if (indexed.rules().maxChannelsPerBroker() == null) {
            return site -> false;
        }
        Occupancy published = new Occupancy(indexed.network());
        outcome.awards()
                .forEach(award -> published.add(
                        indexed.numberOf(award.site()),
                        indexed.network().channels().setOf(award.channels())));
        CapCheck cap = new CapCheck(indexed);
        return site -> {
            Offer best = indexed.valuation(site, published.openTo(site)).best();
            return best != null
                    && cap.siteOverCap(
                                    IntStream.of(site),
                                    other -> other == site ? best.bundle() : published.heldBy(other))
                            .isPresent();
        };
    }

    private static Loss of(int site, IndexedAuction indexed, ChannelSet open, boolean fenced) {
        if (indexed.grossValuation(site, open).best() == null) {
            Site declared = indexed.declared()[site];
            Channels channels = indexed.network().channels();
            List<Integer> allowed = declared.allowedChannels();
            ChannelSet named = allowed == null ? channels.all() : channels.setOf(allowed);
            Predicate<Rules> valuesAny =
                    rules -> Valuation.of(indexed.bids()[site], BundleSpace.of(rules, channels, declared, named), 0)
                                    .best()
                            != null;
            if (valuesAny.test(indexed.rules())) {
                return BARRED;
            }
            return valuesAny.test(indexed.rules().withMaxChannelsPerBroker(null)) ? OVER_CAP : NO_VALUE;
        }
        return indexed.valuation(site, open).best() == null ? UNDER_RESERVE : fenced ? FENCED : OUTBID;
    }
}
