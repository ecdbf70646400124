package dev.bandlot.mechanism;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.auto.AutoSearch;
import dev.bandlot.mechanism.auto.ComponentOptima;
import dev.bandlot.mechanism.tile.AutoRange;
import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Clears a round under {@code auto}. Each component becomes one tile of the outcome, and each broker pays
 * W₋ᵦ − (W − V), split over its sites in proportion to their values less the reserve. {@link AutoSearch} says why the
 * range is independent of the bids.
 */
final class AutoClearing {

    private final IndexedAuction indexed;
    private final AutoSearch solves;

    /** @param range gives the cuts of a component */
    AutoClearing(IndexedAuction indexed, Function<int[], List<Cut>> range, TileRunner runner) {
        this.indexed = indexed;
        long budget = ((Mechanism.Auto) indexed.rules().mechanism()).workBudget();
        List<int[]> components = runner.finish(runner.start(indexed::tiles));
        DoubleConsumer progress = runner.progressOver(components.size(), indexed.sites().length);
        solves = runner.finish(runner.start(() -> AutoSearch.of(components, range, indexed, budget, progress)));
        progress.accept(1);
    }

    AutoClearing(IndexedAuction indexed, TileRunner runner) {
        this(indexed, rangeOf(indexed), runner);
    }

    private static Function<int[], List<Cut>> rangeOf(IndexedAuction indexed) {
        AutoRange cuts = new AutoRange(indexed.rules(), indexed.network(), indexed.seed(), indexed.sites().length);
        return sites -> cuts.of(sites, (int)
                Arrays.stream(sites).map(indexed::payerOf).distinct().count());
    }

    AutoSearch solves() {
        return solves;
    }

    Outcome outcome(TileRunner runner) {
        Map<Integer, Offer> winners = new TreeMap<>();
        solves.components().forEach(component -> winners.putAll(component.winners()));
        Map<Integer, Long> payments = new HashMap<>();
        byPayer(winners).forEach((payer, own) -> {
            long value = netOf(own);
            payments.putAll(split(
                    solves.estimateWithout(payer).reached() - (solves.estimate().reached() - value), own));
        });
        List<Outcome.Tile> tiles = solves.components().stream()
                .map(component -> tileOf(component.sites(), winners, payments))
                .toList();
        DrawnAwards awards = DrawnAwards.of(indexed, tiles);
        int[] fenced = solves.components().stream()
                .flatMapToInt(component -> Arrays.stream(component.fenced()))
                .sorted()
                .toArray();
        long upperBound = upperBound(runner);
        return new Outcome(
                awards.welfare(),
                awards.revenue(),
                upperBound,
                tiles,
                awards.list(),
                solves.gapBelow(upperBound),
                indexed.idsOf(fenced));
    }

    Map<Integer, Map<Integer, Offer>> byPayer(Map<Integer, Offer> winners) {
        Map<Integer, Map<Integer, Offer>> byPayer = new TreeMap<>();
        winners.forEach((site, offer) -> byPayer.computeIfAbsent(indexed.payerOf(site), unused -> new TreeMap<>())
                .put(site, offer));
        return byPayer;
    }

    static long netOf(Map<Integer, Offer> winners) {
        return winners.values().stream().mapToLong(Offer::net).sum();
    }

    /** Each site's payment: its reserve and its part of the broker's price. */
    static Map<Integer, Long> split(long price, Map<Integer, Offer> own) {
        long[] parts = Payments.split(
                price, own.values().stream().mapToLong(Offer::net).toArray());
        Map<Integer, Long> payments = new HashMap<>();
        own.forEach((site, offer) -> payments.put(site, offer.value() - offer.net() + parts[payments.size()]));
        return payments;
    }

    private Outcome.Tile tileOf(int[] sites, Map<Integer, Offer> winners, Map<Integer, Long> payments) {
        List<Outcome.Share> shares = new ArrayList<>();
        for (int site : sites) {
            Offer offer = winners.get(site);
            if (offer != null) {
                shares.add(TicketedOffer.certain(site, offer)
                        .toShare(
                                indexed.idOf(site),
                                indexed.network().channels(),
                                Objects.requireNonNull(payments.get(site))));
            }
        }
        return new Outcome.Tile(
                indexed.idsOf(sites),
                indexed.seed().ticket(indexed.idOf(sites[0])),
                List.copyOf(shares),
                null,
                null,
                null);
    }

    /** The solve of a whole component bounds it best, unless a reserve or stand-in powers keep some allocations out. */
    long upperBound(TileRunner runner) {
        boolean solvesBound =
                indexed.rules().reservePerChannel() == 0 && !indexed.network().controlsPower();
        long proved = 0;
        List<ComponentOptima> unproved = new ArrayList<>();
        List<ComponentOptima> others = new ArrayList<>();
        for (ComponentOptima component : solves.components()) {
            if (!solvesBound || !component.isWhole()) {
                others.add(component);
            } else if (component.estimate().isProved()) {
                proved += component.estimate().bound();
            } else {
                unproved.add(component);
            }
        }
        long searched = unproved.stream()
                .mapToLong(component -> component.estimate().bound())
                .sum();
        return proved + Math.min(searched, boundOn(unproved, runner)) + boundOn(others, runner);
    }

    private long boundOn(List<ComponentOptima> components, TileRunner runner) {
        int[] sites = components.stream()
                .flatMapToInt(component -> Arrays.stream(component.sites()))
                .sorted()
                .toArray();
        return sites.length == 0 ? 0 : runner.finish(runner.start(() -> UpperBound.of(indexed, sites, Engine.CURRENT)));
    }
}
