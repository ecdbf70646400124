package dev.bandlot.mechanism;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.solver.LotteryBudget;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Clears a round under Lavi–Swamy or VCG: tile by tile, each beside the winners of the earlier ones. */
final class TileClearing {

    /** A tile before its payments, which for a broker rest on all tiles. It keeps nothing of the solve. */
    private record Solved(
            int[] sites,
            int[] ordered,
            long drawn,
            List<TicketedOffer> ticketed,
            List<Payments.Account> accounts,
            Optimum.@Nullable Figures figures) {}

    private final IndexedAuction indexed;
    private final LotteryBudget budget;
    private final Occupancy occupancy;

    private TileClearing(IndexedAuction indexed, LotteryBudget budget, Occupancy occupancy) {
        this.indexed = indexed;
        this.budget = budget;
        this.occupancy = occupancy;
    }

    static Outcome clear(IndexedAuction indexed, LotteryBudget budget, TileRunner runner) {
        CompletableFuture<List<int[]>> tiles = runner.start(indexed::tiles);
        CompletableFuture<Occupancy> occupancy = runner.start(indexed::occupancy);
        // Last, since no tile waits for it.
        CompletableFuture<Long> bound =
                UpperBound.isTheWelfare(indexed) ? null : runner.start(() -> UpperBound.of(indexed, indexed.sites()));
        TileClearing clearing = new TileClearing(indexed, budget, runner.finish(occupancy));
        List<Outcome.Tile> cleared = clearing.clearAll(runner.finish(tiles), runner);
        DrawnAwards awards = DrawnAwards.of(indexed, cleared);
        return new Outcome(
                awards.welfare(),
                awards.revenue(),
                bound == null ? awards.welfare() : runner.finish(bound),
                cleared,
                awards.list());
    }

    private List<Outcome.Tile> clearAll(List<int[]> tiles, TileRunner runner) {
        Solved[] solved = new Solved[tiles.size()];
        runner.runAll(indexed, tiles, (tile, onSite) -> solved[tile] = solve(tiles.get(tile), onSite));
        Payments payments = new Payments(indexed, Stream.of(solved).flatMap(tile -> tile.accounts().stream()));
        return runner.run(() ->
                Stream.of(solved).parallel().map(tile -> priced(tile, payments)).toList());
    }

    private Solved solve(int[] sites, Runnable onSite) {
        Tile tile = indexed.tileOf(sites, occupancy);
        Optimum optimum = indexed.optimise(tile, budget);
        List<TicketedOffer> ticketed = optimum.ticketed();
        List<int[]> payers = Payments.winningPayers(indexed, tile, ticketed);
        double[] marginals = optimum.marginals(payers, onSite);
        List<Payments.Account> accounts = new ArrayList<>();
        for (int[] own : payers) {
            accounts.add(new Payments.Account(
                    indexed.payerOf(tile.sites()[own[0]]), optimum.valueOf(own), marginals[accounts.size()], 0));
        }
        long drawn = indexed.seed().ticket(indexed.idOf(sites[0]));
        for (TicketedOffer held : ticketed) {
            if (held.holds(drawn)) {
                occupancy.add(tile.sites()[held.site()], held.offer().bundle());
            }
        }
        return new Solved(sites, tile.sites(), drawn, ticketed, accounts, optimum.figures());
    }

    private Outcome.Tile priced(Solved tile, Payments payments) {
        List<Outcome.Share> shares = new ArrayList<>();
        for (TicketedOffer held : tile.ticketed()) {
            int site = tile.ordered()[held.site()];
            shares.add(held.toShare(
                    indexed.idOf(site), indexed.network().channels(), Math.round(payments.of(site, held.offer()))));
        }
        shares.sort(Comparator.comparing(Outcome.Share::site));
        List<String> ids = indexed.idsOf(tile.sites());
        Optimum.Figures figures = tile.figures();
        return figures == null
                ? new Outcome.Tile(ids, tile.drawn(), List.copyOf(shares), null, null, null)
                : new Outcome.Tile(
                        ids, tile.drawn(), List.copyOf(shares), figures.rho(), figures.alpha(), figures.lpValue());
    }
}
