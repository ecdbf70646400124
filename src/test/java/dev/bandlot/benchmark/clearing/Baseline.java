package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.OutcomeJson;
import dev.bandlot.interference.Model;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.Seed;
import dev.bandlot.mechanism.tile.Tile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The textbook way: one thread, {@code MPSolver}, and one solve again for each payment. It takes the tiles and the
 * earlier tiles' winners from the product's outcome, so that both solve the very same programs; it is spared the cut,
 * the decomposition, the bound and the check.
 */
public final class Baseline {

    /** Both net of reserves. */
    record Totals(double welfare, double revenue) {}

    private Baseline() {}

    public static void main(String[] files) throws IOException {
        try (var auction = Files.newInputStream(Path.of(files[0]));
                var outcome = Files.newInputStream(Path.of(files[1]))) {
            Totals totals = solve(AuctionJson.read(auction), OutcomeJson.read(outcome));
            System.out.println(totals.welfare() + " " + totals.revenue());
        }
    }

    static boolean covers(Auction auction) {
        return !((Model) auction.rules().interference()).weighted()
                && auction.bids().stream().allMatch(Bid.Xor.class::isInstance);
    }

    static Totals solve(Auction auction, Outcome outcome) {
        Map<String, Bid> bids = auction.bids().stream().collect(Collectors.toMap(Bid::site, bid -> bid));
        Network network = Network.of(auction.rules(), auction.sites(), bids::containsKey, auction.incumbents());
        var occupancy = new Occupancy(network);
        double welfare = 0;
        double revenue = 0;
        for (Outcome.Tile published : outcome.tiles()) {
            Tile tile = Tile.of(
                    auction.rules(),
                    network,
                    occupancy,
                    published.sites().stream()
                            .mapToInt(network.layout()::indexOf)
                            .toArray(),
                    new Seed(auction.seed()));
            double scale = Objects.requireNonNullElse(published.alpha(), 1.0);
            try (var program = new TextbookProgram(tile, bids, published.rho())) {
                double optimum = program.solve();
                double[] values = IntStream.range(0, tile.size())
                        .mapToDouble(program::valueOf)
                        .toArray();
                welfare += optimum / scale;
                for (int site = 0; site < tile.size(); site++) {
                    revenue += values[site] > 1e-9 ? (program.solveWithout(site) - optimum + values[site]) / scale : 0;
                }
            }
            published.shares().stream()
                    .filter(share -> share.holds(published.drawn()))
                    .forEach(share -> occupancy.add(
                            network.layout().indexOf(share.site()),
                            network.channels().setOf(share.channels())));
        }
        return new Totals(welfare, revenue);
    }

    static Totals totalsOf(Auction auction, Outcome outcome) {
        double reserves = outcome.tiles().stream()
                        .flatMap(tile -> tile.shares().stream())
                        .mapToDouble(
                                share -> share.probability() * share.channels().size())
                        .sum()
                * auction.rules().reservePerChannel();
        return new Totals(outcome.expectedWelfare() - reserves, outcome.expectedRevenue() - reserves);
    }
}
