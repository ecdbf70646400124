package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Why a site that bid won nothing, and which of its owner's other sites stood in its way.
 *
 * @param ownSites the first few of its owner's sites that won or hold a channel which it bid for, and shut that channel for it.
 *     They would not have, in one {@code network} with it. None under a model that takes no networks.
 */
public record LossExplanation(Loss reason, List<String> ownSites) {

    private static final int MOST_NAMED = 5;

    static Map<String, LossExplanation> bySite(IndexedAuction indexed, Outcome outcome, Function<String, ?> ownerOf) {
        Auction auction = indexed.auction();
        Channels channels = indexed.network().channels();
        ChannelSet[] held = new ChannelSet[indexed.declared().length];
        Arrays.fill(held, ChannelSet.EMPTY);
        auction.incumbents().forEach(lease -> held[indexed.numberOf(lease.site())] = channels.setOf(lease.channels()));
        outcome.awards().forEach(award -> held[indexed.numberOf(award.site())] = channels.setOf(award.channels()));

        boolean takesNetworks = !auction.rules().interference().weighted();
        Map<String, LossExplanation> explanations = new TreeMap<>();
        Loss.bySite(indexed, outcome)
                .forEach((site, reason) -> explanations.put(
                        site,
                        new LossExplanation(
                                reason, takesNetworks ? ownSitesInWayOf(site, indexed, held, ownerOf) : List.of())));
        return explanations;
    }

    private static List<String> ownSitesInWayOf(
            String id, IndexedAuction indexed, ChannelSet[] held, Function<String, ?> ownerOf) {
        int site = indexed.numberOf(id);
        Object owner = ownerOf.apply(id);
        ConflictGraph conflicts = indexed.network().conflicts();
        Valuation bid = indexed.valuation(site, indexed.network().permitted(site));
        ChannelSet wanted = bid.best() == null ? ChannelSet.EMPTY : bid.named();
        return Arrays.stream(conflicts.neighbours(site))
                .filter(other -> conflicts.clash(other, held[other], site, wanted))
                .mapToObj(indexed::idOf)
                .filter(other -> owner.equals(ownerOf.apply(other)))
                .limit(MOST_NAMED)
                .toList();
    }
}
