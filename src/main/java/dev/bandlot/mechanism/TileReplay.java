package dev.bandlot.mechanism;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.solver.LotteryBudget;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the tiles of Lavi–Swamy or VCG again, each beside the <em>published</em> winners of the earlier ones. Another
 * solver may break ties differently, so it compares only what ties cannot change: that each lottery lies in its range and
 * has the optimal value there, the numbering of the tickets, and the payments.
 */
final class TileReplay {

    /** The error allowed on an expected sum of money, beyond the rounding to tickets. */
    private static final double ABSOLUTE_ERROR = 1e-3;

    private static final double RELATIVE_ERROR = 1e-12;
    /** First-fit may leave a share a few tickets short. */
    private static final double TICKETS_OFF = 64;

    /** Either a fault, or what the payments need. */
    private record Replayed(@Nullable String fault, List<Payments.Account> accounts) {}

    private final IndexedAuction indexed;
    private final Outcome outcome;
    private final LotteryBudget budget;
    private final Occupancy occupancy;

    TileReplay(IndexedAuction indexed, Outcome outcome, long workBudget) {
        this.indexed = indexed;
        this.outcome = outcome;
        this.budget = new LotteryBudget(workBudget, indexed.sites().length);
        this.occupancy = indexed.occupancy();
    }

    List<String> faults(List<int[]> tiles, TileRunner runner) {
        Replayed[] replayed = new Replayed[tiles.size()];
        runner.runAll(
                indexed,
                tiles,
                (index, onSite) -> replayed[index] =
                        replay(tiles.get(index), outcome.tiles().get(index), onSite));
        List<String> faults = IntStream.range(0, replayed.length)
                .filter(index -> replayed[index].fault() != null)
                .mapToObj(index -> Verifier.nameOfTile(index, outcome) + ": " + replayed[index].fault())
                .toList();
        return faults.isEmpty()
                ? wrongPayments(new Payments(indexed, Stream.of(replayed).flatMap(tile -> tile.accounts().stream())))
                : faults;
    }

    private Replayed replay(int[] sites, Outcome.Tile published, Runnable onSite) {
        Tile tile = indexed.tileOf(sites, occupancy);
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, tile.size()).forEach(site -> numbers.put(tile.idOf(site), site));
        List<TicketedOffer> ticketed = published.shares().stream()
                .map(share -> new TicketedOffer(
                        Objects.requireNonNull(numbers.get(share.site())), offerOf(share), share.tickets()))
                .toList();
        Optimum optimum = indexed.optimise(tile, budget);
        double[] values = new double[tile.size()];
        double[] errors = new double[tile.size()];
        for (TicketedOffer held : ticketed) {
            double net = (double) held.offer().net();
            values[held.site()] += net * ((double) held.ticketCount() / Outcome.TICKETS);
            errors[held.site()] +=
                    indexed.rules().mechanism() instanceof Mechanism.Vcg ? 0 : net * TICKETS_OFF / Outcome.TICKETS;
        }
        String fault = faultOf(
                published,
                tile,
                ticketed,
                optimum,
                Arrays.stream(values).sum(),
                Arrays.stream(errors).sum());
        List<Payments.Account> accounts = new ArrayList<>();
        List<int[]> payers = fault == null ? Payments.winningPayers(indexed, tile, ticketed) : List.of();
        double[] marginals = optimum.marginals(payers, onSite);
        for (int[] own : payers) {
            double value = Arrays.stream(own).mapToDouble(site -> values[site]).sum();
            double error = Arrays.stream(own).mapToDouble(site -> errors[site]).sum();
            // Where no tie intervenes, the replay knows the payer's value better than the tickets do.
            boolean untied = Math.abs(value - optimum.valueOf(own)) <= error;
            accounts.add(new Payments.Account(
                    indexed.payerOf(tile.sites()[own[0]]),
                    untied ? optimum.valueOf(own) : value,
                    marginals[accounts.size()],
                    ABSOLUTE_ERROR + (untied ? 0 : error)));
        }
        ticketed.stream()
                .filter(held -> held.holds(published.drawn()))
                .forEach(held ->
                        occupancy.add(tile.sites()[held.site()], held.offer().bundle()));
        return new Replayed(fault, accounts);
    }

    private static @Nullable String faultOf(
            Outcome.Tile published,
            Tile tile,
            List<TicketedOffer> ticketed,
            Optimum optimum,
            double value,
            double error) {
        if (Math.abs(value - optimum.value()) > ABSOLUTE_ERROR + RELATIVE_ERROR * optimum.value() + error) {
            return "its expected welfare is not the optimum of its range";
        }
        if (!ticketed.stream()
                        .allMatch(held -> tile.spaces()[held.site()]
                                .open()
                                .containsAll(held.offer().bundle()))
                || !optimum.hasInRange(ticketed)) {
            return "its lottery lies outside its range";
        }
        if (!optimum.wouldNumber(ticketed)) {
            return "its tickets are not numbered as the mechanism numbers them";
        }
        return agree(optimum.figures(), published) ? null : "its rho, alpha or lpValue is not that of its range";
    }

    private List<String> wrongPayments(Payments payments) {
        List<String> faults = new ArrayList<>();
        for (int index = 0; index < outcome.tiles().size(); index++) {
            for (Outcome.Share share : outcome.tiles().get(index).shares()) {
                int site = indexed.numberOf(share.site());
                Offer offer = offerOf(share);
                if (Math.abs((double) share.payment() - payments.of(site, offer))
                        > 0.5 + payments.errorOf(site, offer)) {
                    faults.add(Verifier.nameOfTile(index, outcome) + ": the payment of site '" + share.site()
                            + "' for channels " + share.channels() + " is not its VCG price");
                }
            }
        }
        return faults;
    }

    private Offer offerOf(Outcome.Share share) {
        return Offer.of(
                indexed.network().channels().setOf(share.channels()),
                share.value(),
                indexed.reserves()[indexed.numberOf(share.site())]);
    }

    private static boolean agree(Optimum.@Nullable Figures figures, Outcome.Tile published) {
        return figures == null
                ? published.rho() == null && published.alpha() == null && published.lpValue() == null
                : isNear(published.rho(), figures.rho())
                        && isNear(published.alpha(), figures.alpha())
                        && isNear(published.lpValue(), figures.lpValue());
    }

    private static boolean isNear(@Nullable Double published, double expected) {
        return published != null && Math.abs(published - expected) <= 1e-9 * Math.max(1, expected);
    }
}
