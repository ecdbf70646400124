package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Why a site that bid won nothing. None of the reasons tells anything of a rival's bid but that there was one. */
public enum Loss {
    /** Its bid gives no bundle that it may name a value above 0. */
    NO_VALUE,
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
        Map<String, Loss> losses = new TreeMap<>();
        for (int site : indexed.sites()) {
            String id = indexed.idOf(site);
            if (!winners.contains(id)) {
                losses.put(
                        id,
                        ticketed.contains(id)
                                ? LOST_DRAW
                                : of(site, indexed, incumbents.openTo(site), fenced.contains(id)));
            }
        }
        return losses;
    }

    private static Loss of(int site, IndexedAuction indexed, ChannelSet open, boolean fenced) {
        if (indexed.grossValuation(site, open).best() == null) {
            Site declared = indexed.declared()[site];
            Channels channels = indexed.network().channels();
            List<Integer> allowed = declared.allowedChannels();
            BundleSpace named = BundleSpace.of(
                    indexed.rules(), channels, declared, allowed == null ? channels.all() : channels.setOf(allowed));
            return Valuation.of(indexed.bids()[site], named, 0).best() == null ? NO_VALUE : BARRED;
        }
        return indexed.valuation(site, open).best() == null ? UNDER_RESERVE : fenced ? FENCED : OUTBID;
    }
}
