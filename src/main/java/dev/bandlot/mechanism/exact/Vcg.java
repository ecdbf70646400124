package dev.bandlot.mechanism.exact;

import dev.bandlot.auction.Limits;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.PackingSearch;
import dev.bandlot.mechanism.tile.DisjointSets;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exact optimum of a tile. The range is all feasible allocations of the tile beside its holders, which no bid
 * changes. The bids do decide how the tile splits into independent parts and which solver gets each, but every solver
 * proves the same optimum or fails the round.
 */
public final class Vcg implements Optimum {

    private final List<Part> parts;
    private final Part[] partOf;
    private final @Nullable Offer[] awards;

    public Vcg(Tile tile, List<Valuation> valuations, long workBudget) {
        List<@Nullable List<Offer>> offers = new ArrayList<>();
        valuations.forEach(valuation -> offers.add(valuation.list(PackingSearch.MOST_ITEMS)));
        parts = independentParts(tile, offers).stream()
                .map(sites -> Part.solve(tile, sites, valuations, offers, workBudget))
                .toList();
        partOf = new Part[tile.size()];
        awards = new Offer[tile.size()];
        for (Part part : parts) {
            Arrays.stream(part.sites()).forEach(site -> partOf[site] = part);
            part.awards().forEach((site, offer) -> awards[site] = offer);
        }
        for (int site = 0; site < tile.size(); site++) {
            sellAtReserve(tile, site, valuations.get(site));
        }
    }

    private static List<int[]> independentParts(Tile tile, List<@Nullable List<Offer>> offers) {
        int[] all = IntStream.range(0, tile.size()).toArray();
        if (!tile.layers().isEmpty()) {
            return List.of(all);
        }
        ChannelSet[] named = new ChannelSet[tile.size()];
        for (int site : all) {
            List<Offer> listed = offers.get(site);
            named[site] = listed == null
                    ? tile.spaces()[site].open()
                    : listed.stream().map(Offer::bundle).reduce(ChannelSet.EMPTY, ChannelSet::or);
        }
        DisjointSets groups = new DisjointSets(tile.size());
        for (int site : all) {
            int[] around = tile.conflicts().neighbours(site);
            for (int at = 0; at < around.length && around[at] < site; at++) {
                if (tile.conflicts().ruleAt(site, at).clash(named[site], named[around[at]])) {
                    groups.join(site, around[at]);
                }
            }
        }
        return groups.split(all);
    }

    /** An offer of exactly the reserve adds nothing, so adding it where it fits is one way of breaking a tie. */
    private void sellAtReserve(Tile tile, int site, Valuation valuation) {
        List<Offer> offers = awards[site] == null && tile.rules().reservePerChannel() > 0
                ? valuation.list(Limits.OFFERS_PER_BID)
                : null;
        if (offers != null) {
            awards[site] = offers.stream()
                    .filter(offer -> offer.net() == 0 && fits(tile, site, offer.bundle()))
                    .findFirst()
                    .orElse(null);
        }
    }

    private boolean fits(Tile tile, int site, ChannelSet bundle) {
        if (Arrays.stream(tile.conflicts().neighbours(site))
                .anyMatch(other -> tile.conflicts().clash(site, bundle, other, heldBy(other)))) {
            return false;
        }
        return tile.layers().stream()
                .allMatch(weighted -> Arrays.stream(
                                bundle.and(weighted.channels()).toArray())
                        .allMatch(channel -> tile.canShare(
                                weighted,
                                IntStream.range(0, tile.size())
                                        .filter(other ->
                                                other == site || heldBy(other).contains(channel))
                                        .toArray())));
    }

    private ChannelSet heldBy(int site) {
        Offer offer = awards[site];
        return offer == null ? ChannelSet.EMPTY : offer.bundle();
    }

    @Override
    public double value() {
        return IntStream.range(0, awards.length).mapToDouble(this::valueOf).sum();
    }

    @Override
    public List<TicketedOffer> ticketed() {
        return IntStream.range(0, awards.length)
                .filter(site -> awards[site] != null)
                .mapToObj(site -> TicketedOffer.certain(site, Objects.requireNonNull(awards[site])))
                .toList();
    }

    @Override
    public double valueOf(int site) {
        Offer offer = awards[site];
        return offer == null ? 0 : (double) offer.net();
    }

    @Override
    public double[] marginals(int[] sites, Runnable onEach) {
        double[] bySite = new double[awards.length];
        for (Part part : parts) {
            int[] winners = Arrays.stream(sites)
                    .filter(site -> partOf[site] == part && valueOf(site) > 0)
                    .toArray();
            double[] marginals = part.marginals(winners, onEach);
            IntStream.range(0, winners.length).forEach(i -> bySite[winners[i]] = marginals[i]);
        }
        return Arrays.stream(sites).mapToDouble(site -> bySite[site]).toArray();
    }
}
