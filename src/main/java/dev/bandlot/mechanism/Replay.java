package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.Tiling;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a published outcome by solving its tiles again, each beside the <em>published</em> winners of the earlier
 * ones. Another solver may break ties differently, so it compares only what ties cannot change: the draw, each tile's
 * optimal value, the numbering of the tickets and the payments.
 */
public final class Replay {

    private static final int MOST_FAULTS = 20;
    /** The error allowed on an expected sum of money, beyond the rounding to tickets. */
    private static final double ABSOLUTE_ERROR = 1e-3;

    private static final double RELATIVE_ERROR = 1e-12;
    /** First-fit may leave a share a few tickets short. */
    private static final double TICKETS_OFF = 64;

    private final Entrants entrants;
    private final ClearingOptions options;
    private final Occupancy occupancy;

    private Replay(Entrants entrants, ClearingOptions options) {
        this.entrants = entrants;
        this.options = options;
        this.occupancy = entrants.occupancy();
    }

    /**
     * Where the outcome differs from what the auction must give, a sentence for each fault; empty if nowhere.
     *
     * @param engineVersion the {@link Clearing#ENGINE_VERSION} that made the outcome
     */
    public static List<String> faults(Auction auction, Outcome outcome, String engineVersion, ClearingOptions options) {
        Entrants entrants = Entrants.of(auction);
        List<String> faults = OutcomeCheck.faults(entrants, outcome);
        return faults.isEmpty()
                ? new Replay(entrants, options).run(outcome, Clearing.ENGINE_VERSION.equals(engineVersion))
                : faults;
    }

    private List<String> run(Outcome outcome, boolean sameEngine) {
        List<int[]> tiles = outcome.tiles().stream()
                .map(tile -> tile.sites().stream()
                        .mapToInt(entrants::numberOf)
                        .sorted()
                        .toArray())
                .toList();
        Integer tileSize = entrants.rules().mechanism().tileSize();
        // Another engine may cut differently, but not beyond the size, nor in another order.
        List<int[]> expected = sameEngine || tileSize == null
                ? entrants.tiles()
                : Tiling.inOrder(entrants.network(), tiles, entrants.seed());
        for (int index = 0; index < tiles.size(); index++) {
            if (!Arrays.equals(tiles.get(index), expected.get(index))
                    || (tileSize != null && tiles.get(index).length > tileSize)) {
                return List.of(name(index, outcome) + " is not the tile that the rules and the seed give");
            }
        }
        List<List<String>> faults = Stream.<List<String>>generate(ArrayList::new)
                .limit(tiles.size())
                .toList();
        try (TileRunner runner = new TileRunner(options)) {
            runner.runAll(
                    entrants,
                    tiles,
                    (index, onSite) -> replay(
                            tiles.get(index),
                            outcome.tiles().get(index),
                            onSite,
                            fault -> faults.get(index).add(name(index, outcome) + ": " + fault)));
        }
        return faults.stream().flatMap(List::stream).limit(MOST_FAULTS).toList();
    }

    private void replay(int[] sites, Outcome.Tile published, Runnable onSite, Consumer<String> faults) {
        if (published.drawn() != entrants.seed().ticket(entrants.idOf(sites[0]))) {
            faults.accept("the drawn ticket is not the seed's");
        }
        Tile tile = Tile.of(entrants.rules(), entrants.network(), occupancy, sites);
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, tile.size()).forEach(site -> numbers.put(tile.idOf(site), site));
        List<TicketedOffer> ticketed = published.shares().stream()
                .map(share -> new TicketedOffer(
                        Objects.requireNonNull(numbers.get(share.site())),
                        Offer.of(
                                tile.channels().setOf(share.channels()),
                                share.value(),
                                entrants.rules().reservePerChannel()),
                        share.tickets()))
                .toList();
        Optimum optimum = entrants.optimise(tile, options.workBudget());
        double[] values = new double[tile.size()];
        double[] errors = new double[tile.size()];
        for (TicketedOffer held : ticketed) {
            double net = (double) held.offer().net();
            values[held.site()] += net * ((double) held.ticketCount() / Outcome.TICKETS);
            errors[held.site()] +=
                    entrants.rules().mechanism() instanceof Mechanism.Vcg ? 0 : net * TICKETS_OFF / Outcome.TICKETS;
        }
        double error = ABSOLUTE_ERROR + RELATIVE_ERROR * optimum.value();
        if (Math.abs(Arrays.stream(values).sum() - optimum.value())
                > error + Arrays.stream(errors).sum()) {
            faults.accept("its expected welfare is not the optimum of its range");
        } else if (!optimum.wouldNumber(ticketed)) {
            faults.accept("its tickets are not numbered as the mechanism numbers them");
        } else if (!agree(optimum.figures(), published)) {
            faults.accept("its rho, alpha or lpValue is not that of its range");
        } else {
            double[] marginals = Payments.marginals(optimum, ticketed, tile.size(), onSite);
            for (int i = 0; i < ticketed.size(); i++) {
                int site = ticketed.get(i).site();
                Offer offer = ticketed.get(i).offer();
                // Where no tie intervenes, the replay knows the site's value better than the tickets do.
                boolean untied = Math.abs(values[site] - optimum.valueOf(site)) <= errors[site];
                double value = untied ? optimum.valueOf(site) : values[site];
                double slack =
                        value > 0 ? (ABSOLUTE_ERROR + (untied ? 0 : errors[site])) * (double) offer.net() / value : 0;
                if (Math.abs((double) published.shares().get(i).payment() - Payments.of(offer, value, marginals[site]))
                        > 0.5 + slack) {
                    faults.accept("the payment of site '" + tile.idOf(site) + "' for channels "
                            + published.shares().get(i).channels() + " is not its VCG price");
                }
            }
        }
        IntStream.range(0, ticketed.size())
                .filter(i -> published.shares().get(i).holds(published.drawn()))
                .mapToObj(ticketed::get)
                .forEach(held ->
                        occupancy.add(tile.sites()[held.site()], held.offer().bundle()));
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

    private static String name(int index, Outcome outcome) {
        return "tile " + index + " (of site '"
                + outcome.tiles().get(index).sites().get(0) + "')";
    }
}
