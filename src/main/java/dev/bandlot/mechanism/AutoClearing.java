package dev.bandlot.mechanism;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.auto.AutoResult;
import dev.bandlot.mechanism.auto.AutoSearch;
import dev.bandlot.mechanism.auto.ComponentRange;
import dev.bandlot.mechanism.auto.ComponentResult;
import dev.bandlot.mechanism.tile.AutoRange;
import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.mechanism.tile.OrderedRange;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Clears a round under {@code auto}. Each component becomes one tile of the outcome. Each broker pays W₋ᵦ − (W − V), split
 * over its sites in proportion to their values less the reserve, and the allocation behind W₋ᵦ is published as evidence.
 * {@link AutoSearch} says why the range is independent of the bids.
 */
final class AutoClearing {

    private final IndexedAuction indexed;
    private final AutoResult result;
    private final Map<Integer, Offer> winners = new TreeMap<>();
    private final long upperBound;

    /** Runs all the searches. */
    AutoClearing(IndexedAuction indexed, List<ComponentRange> ranges, TileRunner runner) {
        this.indexed = indexed;
        long budget = ((Mechanism.Auto) indexed.rules().mechanism()).workBudget();
        DoubleConsumer progress = runner.progressOver(ranges.size(), indexed.sites().length);
        // The search of a whole component gives its best bound, unless a reserve or stand-in powers keep some
        // allocations out.
        boolean unrestricted = !indexed.hasReserve() && !indexed.network().controlsPower();
        Predicate<ComponentRange> boundedBySearch = range -> unrestricted && range.isWhole();
        CompletableFuture<Long> boundElsewhere = runner.start(() ->
                cliqueBoundOn(ranges.stream().filter(boundedBySearch.negate()).toList(), indexed));
        result = runner.run(() -> AutoSearch.run(ranges, indexed, budget, progress));
        progress.accept(1);
        result.components().forEach(component -> winners.putAll(component.winners()));
        upperBound = runner.run(() -> boundOfSearched(
                        indexed,
                        result.components().stream()
                                .filter(component -> boundedBySearch.test(component.range()))
                                .toList()))
                + runner.finish(boundElsewhere);
    }

    static Outcome clear(IndexedAuction indexed, TileRunner runner) {
        List<ComponentRange> ranges = runner.run(() -> ComponentRange.allOf(indexed.tiles(), cutsOf(indexed)));
        return runner.run(new AutoClearing(indexed, ranges, runner)::outcome);
    }

    /** The range of {@code auto}, as the cuts of each component. */
    static Function<int[], List<Cut>> cutsOf(IndexedAuction indexed) {
        AutoRange range = new AutoRange(indexed.rules(), indexed.network(), indexed.seed(), indexed.sites().length);
        OrderedRange ordered = new OrderedRange(indexed.rules(), indexed.network(), indexed.seed(), indexed::payerOf);
        return sites -> ordered.of(sites)
                .map(List::of)
                .orElseGet(() -> range.of(sites, (int)
                        Arrays.stream(sites).map(indexed::payerOf).distinct().count()));
    }

    AutoResult result() {
        return result;
    }

    long upperBound() {
        return upperBound;
    }

    long gap() {
        return result.gapBelow(upperBound);
    }

    /** Of the best allocation found, with no reserve taken off. */
    long welfare() {
        return winners.values().stream().mapToLong(Offer::value).sum();
    }

    Outcome outcome() {
        Map<Integer, Long> payments = new HashMap<>();
        List<Outcome.Evidence> evidence = new ArrayList<>();
        BrokerAwards.byPayer(indexed, winners).forEach((payer, own) -> {
            long price =
                    result.intervalWithout(payer).reached() - (result.interval().reached() - BrokerAwards.netOf(own));
            payments.putAll(BrokerAwards.split(price, own));
            if (price > 0) {
                evidence.add(new Outcome.Evidence(indexed.idOf(own.firstKey()), changesWithout(payer)));
            }
        });
        List<Outcome.Tile> tiles = result.components().stream()
                .map(component -> tileOf(component.range().sites(), payments))
                .toList();
        DrawnAwards awards = DrawnAwards.of(indexed, tiles);
        int[] fenced = result.components().stream()
                .flatMapToInt(component -> Arrays.stream(component.fenced()))
                .sorted()
                .toArray();
        return new Outcome(
                awards.welfare(),
                awards.revenue(),
                upperBound,
                tiles,
                awards.list(),
                gap(),
                indexed.idsOf(fenced),
                List.copyOf(evidence));
    }

    private List<Outcome.Change> changesWithout(int payer) {
        return result.bundlesWithout(payer).entrySet().stream()
                .filter(change -> indexed.payerOf(change.getKey()) != payer)
                .map(change -> new Outcome.Change(
                        indexed.idOf(change.getKey()),
                        indexed.network().channels().numbersOf(change.getValue())))
                .toList();
    }

    private Outcome.Tile tileOf(int[] sites, Map<Integer, Long> payments) {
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

    private static long boundOfSearched(IndexedAuction indexed, List<ComponentResult> components) {
        long proved = 0;
        long searched = 0;
        List<ComponentRange> unproved = new ArrayList<>();
        for (ComponentResult component : components) {
            if (component.interval().isProved()) {
                proved += component.interval().bound();
            } else {
                searched += component.interval().bound();
                unproved.add(component.range());
            }
        }
        return proved + Math.min(searched, cliqueBoundOn(unproved, indexed));
    }

    private static long cliqueBoundOn(List<ComponentRange> components, IndexedAuction indexed) {
        int[] sites = components.stream()
                .flatMapToInt(range -> Arrays.stream(range.sites()))
                .sorted()
                .toArray();
        return sites.length == 0 ? 0 : UpperBound.of(indexed, sites);
    }
}
