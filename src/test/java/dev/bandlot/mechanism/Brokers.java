package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Site;
import dev.bandlot.mechanism.auto.ComponentRange;
import dev.bandlot.mechanism.tile.AutoRange;
import dev.bandlot.mechanism.tile.Cut;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Auctions whose sites belong to brokers, and ways to clear them. */
final class Brokers {

    static final Mechanism AUTO = new Mechanism.Auto();
    static final Mechanism TIGHT = new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, null, Mechanism.Bidders.BROKERS);
    static final Mechanism PAPER = new Mechanism.LaviSwamy(Mechanism.Range.PAPER, null, Mechanism.Bidders.BROKERS);

    private Brokers() {}

    /** Deals most sites to two brokers, and leaves the others their own. Sites in networks stay where they are. */
    static Auction deal(Auction auction, Random random) {
        return withSites(
                auction,
                site -> site.network() != null
                        ? site
                        : site.withBroker(random.nextInt(5) == 0 ? null : "b" + random.nextInt(2)));
    }

    static Auction withSites(Auction auction, UnaryOperator<Site> change) {
        return new Auction(
                auction.seed(),
                auction.rules(),
                auction.sites().stream().map(change).toList(),
                auction.bids(),
                auction.incumbents());
    }

    /** The bidding sites of each broker. */
    static List<Set<String>> of(Auction auction) {
        Map<String, Set<String>> sites = new TreeMap<>();
        for (Bid bid : auction.bids()) {
            String broker = RandomAuctions.siteOf(auction, bid.site()).broker();
            sites.computeIfAbsent(broker == null ? "own " + bid.site() : broker, unused -> new TreeSet<>())
                    .add(bid.site());
        }
        return List.copyOf(sites.values());
    }

    /** The same sites have entered, but these value nothing. */
    static Auction silencing(Auction auction, Collection<String> sites) {
        return auction.withBids(auction.bids().stream()
                .map(bid -> sites.contains(bid.site()) ? new Bid.Xor(bid.site(), List.of()) : bid)
                .toList());
    }

    static Stream<Outcome.Share> sharesOf(Outcome outcome, Set<String> sites) {
        return outcome.tiles().stream()
                .flatMap(tile -> tile.shares().stream())
                .filter(share -> sites.contains(share.site()));
    }

    /** The cuts that {@code auto} would make if it could afford no more than this many sites in a tile. */
    static Function<int[], List<Cut>> smallCuts(IndexedAuction indexed, int tileSize) {
        AutoRange cuts = new AutoRange(indexed.rules(), indexed.network(), indexed.seed(), indexed.sites().length);
        return sites -> cuts.of(sites, degree -> tileSize);
    }

    /** Clears under {@code auto} with fences forced on it. */
    static Outcome clearFenced(Auction auction) {
        IndexedAuction indexed = IndexedAuction.of(auction.withMechanism(AUTO));
        try (TileRunner runner = new TileRunner(ClearingOptions.defaults().withThreads(1))) {
            Outcome outcome = new AutoClearing(
                            indexed, ComponentRange.allOf(indexed.tiles(), smallCuts(indexed, 3)), runner)
                    .outcome();
            assertThat(OutcomeCheck.faults(indexed, outcome)).isEmpty();
            return outcome;
        }
    }

    static List<String> replayFenced(Auction auction, Outcome outcome) {
        return verifyFenced(auction, outcome, true).faults();
    }

    static Verdict verifyFenced(Auction auction, Outcome outcome, boolean search) {
        IndexedAuction indexed = IndexedAuction.of(auction.withMechanism(AUTO));
        try (TileRunner runner = new TileRunner(ClearingOptions.defaults().withThreads(1))) {
            return new Verifier(indexed, outcome, Engine.CURRENT, runner).checkAuto(smallCuts(indexed, 3), search);
        }
    }
}
