package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Bid;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Feasible winners in one tile, and a proved bound on the tile's optimum. Values are net of reserves. */
record Allocation(List<Award> awards, long bound) {

    record Award(String site, ChannelSet bundle, long net) {}

    /** The site's offers that are open to it and worth more than the reserve. */
    static List<Award> offersOf(Tile tile, int site, Map<String, Bid> bids) {
        List<Award> offers = new ArrayList<>();
        for (Bid.Offer offer : listed(tile, site, bids.get(tile.idOf(site)))) {
            ChannelSet bundle = tile.channels().setOf(offer.channels());
            long net = offer.value() - tile.rules().reservePerChannel() * bundle.size();
            if (net > 0 && tile.spaces()[site].open().containsAll(bundle)) {
                offers.add(new Award(tile.idOf(site), bundle, net));
            }
        }
        return offers;
    }

    /** A bid by count is listed as an offer for each run of channels. */
    private static List<Bid.Offer> listed(Tile tile, int site, Bid bid) {
        if (bid instanceof Bid.Xor xor) {
            return xor.offers();
        }
        int[] runs = tile.spaces()[site].runs();
        return IntStream.range(0, runs.length)
                .boxed()
                .flatMap(start -> IntStream.rangeClosed(1, runs[start])
                        .mapToObj(width -> tile.channels().numbersOf(ChannelSet.range(start, start + width))))
                .map(channels -> new Bid.Offer(channels, bid.valueOf(channels)))
                .toList();
    }

    /** Takes the start's bundles and then each offer that fits, by value. The bound gives each site its best offer. */
    static Allocation greedy(Tile tile, Map<String, Bid> bids, Map<String, ChannelSet> start) {
        record Candidate(int site, Award offer, boolean inStart) {}
        List<Candidate> candidates = new ArrayList<>();
        long bound = 0;
        for (int site = 0; site < tile.size(); site++) {
            List<Award> offers = offersOf(tile, site, bids);
            bound += offers.stream().mapToLong(Award::net).max().orElse(0);
            for (Award offer : offers) {
                candidates.add(new Candidate(site, offer, offer.bundle().equals(start.get(offer.site()))));
            }
        }
        candidates.sort(Comparator.comparing(Candidate::inStart)
                .thenComparingLong(candidate -> candidate.offer().net())
                .reversed());

        ChannelSet[] held = new ChannelSet[tile.size()];
        List<Award> awards = new ArrayList<>();
        for (Candidate candidate : candidates) {
            int site = candidate.site();
            ChannelSet bundle = candidate.offer().bundle();
            if (held[site] == null
                    && tile.cap().brokenBy(site, bundle, other -> held[other] == null ? ChannelSet.EMPTY : held[other])
                            == null
                    && Arrays.stream(tile.conflicts().neighbours(site))
                            .noneMatch(other ->
                                    held[other] != null && tile.conflicts().clash(other, held[other], site, bundle))) {
                held[site] = bundle;
                awards.add(candidate.offer());
            }
        }
        return new Allocation(awards, bound);
    }

    long welfare() {
        return awards.stream().mapToLong(Award::net).sum();
    }

    boolean isProved() {
        return welfare() == bound;
    }

    Map<String, ChannelSet> bundles() {
        return awards.stream().collect(Collectors.toMap(Award::site, Award::bundle));
    }
}
