package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Clears an auction. It is a pure function: the same auction gives the same outcome, whatever the order of its lists and
 * however many threads run.
 *
 * <p>Each tile maximises declared welfare over a range and charges VCG prices over that same range, which makes bidding
 * one's true values best in expectation. The tiles, their order and their ranges are made in {@code mechanism.tile} from
 * the network, the rules, the seed and the earlier tiles' winners, none of which a site of the tile can change by what it
 * bids.
 */
public final class Clearing {

    /** Changes whenever the same auction could give another outcome. */
    public static final String ENGINE_VERSION = "1";

    private final Entrants entrants;
    private final ClearingOptions options;
    private final Occupancy occupancy;
    /** By site, the share that holds the drawn ticket. */
    private final Outcome.@Nullable Share[] won;

    private Clearing(Entrants entrants, ClearingOptions options) {
        this.entrants = entrants;
        this.options = options;
        this.occupancy = entrants.occupancy();
        this.won = new Outcome.Share[entrants.network().layout().size()];
    }

    /** As {@link #clear(Auction, ClearingOptions)}, with {@link ClearingOptions#defaults()}. */
    public static Outcome clear(Auction auction) {
        return clear(auction, ClearingOptions.defaults());
    }

    /**
     * Validates the auction, chooses its winners and payments by its own mechanism, and checks the result.
     *
     * @throws InvalidInputException if the auction breaks its own rules or a limit
     * @throws ClearingException if a solve is not proved optimal, or the outcome fails its check
     */
    public static Outcome clear(Auction auction, ClearingOptions options) {
        Entrants entrants = Entrants.of(auction);
        Outcome outcome = new Clearing(entrants, options).run();
        List<String> faults = OutcomeCheck.faults(entrants, outcome);
        if (!faults.isEmpty()) {
            throw new ClearingException("the outcome failed its check: " + faults.get(0));
        }
        return outcome;
    }

    private Outcome run() {
        try (TileRunner runner = new TileRunner(options)) {
            // Whole-market VCG finds the optimum itself, unless a reserve keeps some bids out.
            boolean optimal = entrants.rules().mechanism().equals(new Mechanism.Vcg(null))
                    && entrants.rules().reservePerChannel() == 0;
            CompletableFuture<Long> bound = runner.start(() -> optimal ? 0 : UpperBound.of(entrants));
            List<int[]> tiles = runner.finish(runner.start(entrants::tiles));
            Outcome.Tile[] cleared = new Outcome.Tile[tiles.size()];
            runner.runAll(entrants, tiles, (tile, onSite) -> cleared[tile] = clearTile(tiles.get(tile), onSite));
            List<Outcome.Award> awards = DrawnAwards.of(entrants.network(), occupancy, won);
            long welfare = awards.stream().mapToLong(Outcome.Award::value).sum();
            long revenue = awards.stream().mapToLong(Outcome.Award::payment).sum();
            return new Outcome(welfare, revenue, optimal ? welfare : runner.finish(bound), List.of(cleared), awards);
        }
    }

    private Outcome.Tile clearTile(int[] sites, Runnable onSite) {
        Tile tile = Tile.of(entrants.rules(), entrants.network(), occupancy, sites);
        Optimum optimum = entrants.optimise(tile, options.workBudget());
        List<TicketedOffer> ticketed = optimum.ticketed();
        double[] marginals = Payments.marginals(optimum, ticketed, tile.size(), onSite);
        long drawn = entrants.seed().ticket(entrants.idOf(sites[0]));
        List<Outcome.Share> shares = new ArrayList<>();
        for (TicketedOffer held : ticketed) {
            Offer offer = held.offer();
            long payment = Math.round(Payments.of(offer, optimum.valueOf(held.site()), marginals[held.site()]));
            Outcome.Share share = new Outcome.Share(
                    tile.idOf(held.site()),
                    tile.channels().numbersOf(offer.bundle()),
                    offer.value(),
                    payment,
                    List.copyOf(held.tickets()));
            shares.add(share);
            if (share.holds(drawn)) {
                occupancy.add(tile.sites()[held.site()], offer.bundle());
                won[tile.sites()[held.site()]] = share;
            }
        }
        shares.sort(Comparator.comparing(Outcome.Share::site));
        List<String> ids = Arrays.stream(sites).mapToObj(entrants::idOf).toList();
        Optimum.Figures figures = optimum.figures();
        return figures == null
                ? new Outcome.Tile(ids, drawn, List.copyOf(shares), null, null, null)
                : new Outcome.Tile(ids, drawn, List.copyOf(shares), figures.rho(), figures.alpha(), figures.lpValue());
    }
}
