package dev.bandlot.mechanism;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.auto.AutoSearch;
import dev.bandlot.mechanism.auto.ComponentOptima;
import dev.bandlot.mechanism.exact.OptimumInterval;
import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Checks a feasible outcome of {@code auto} against a second clearing: that it lies in the range, and that its welfare,
 * each broker's price and its gap are those that the search finds. Ties may be broken either way. Where a native solver
 * ran out of work, another platform's may have stopped elsewhere, so figures need then agree only within the gap.
 */
final class AutoReplay {

    /** How much a published gap may exceed, or fall short of, one that is not the same on every platform. */
    private static final long GAP_FACTOR = 2;

    private final IndexedAuction indexed;
    private final Outcome outcome;
    private final AutoClearing again;
    private final AutoSearch solves;
    private final List<String> faults = new ArrayList<>();
    private final Map<Integer, Offer> winners = new TreeMap<>();
    private final Map<Integer, Long> payments = new HashMap<>();

    AutoReplay(IndexedAuction indexed, Outcome outcome, AutoClearing again) {
        this.indexed = indexed;
        this.outcome = outcome;
        this.again = again;
        this.solves = again.solves();
        for (Outcome.Award award : outcome.awards()) {
            int site = indexed.numberOf(award.site());
            winners.put(
                    site,
                    Offer.of(
                            indexed.network().channels().setOf(award.channels()),
                            award.value(),
                            indexed.rules().reservePerChannel()));
            payments.put(site, award.payment());
        }
    }

    List<String> faults(TileRunner runner) {
        long gap = Objects.requireNonNull(outcome.gap());
        long upperBound = again.upperBound(runner);
        long provedGap = solves.gapBelow(upperBound);
        long leeway = solves.isPortable() ? 0 : gap;
        checkRange();
        if (solves.isPortable() ? gap != provedGap : gap > GAP_FACTOR * provedGap || gap < provedGap / GAP_FACTOR) {
            faults.add("gap is not the one that the search proves");
        }
        if (!agrees(AutoClearing.netOf(winners), solves.estimate(), leeway)) {
            faults.add("the welfare is not the optimum of the range, as nearly as the search finds it");
        }
        if (faults.isEmpty()) {
            again.byPayer(winners).forEach((payer, own) -> checkPrice(payer, own, leeway));
        }
        if (Math.abs(outcome.upperBound() - upperBound) > leeway) {
            faults.add(Replay.WRONG_BOUND);
        }
        return faults;
    }

    private static boolean agrees(long published, OptimumInterval found, long leeway) {
        return published <= found.bound() && Math.abs(published - found.reached()) <= leeway;
    }

    private void checkRange() {
        List<String> published = Objects.requireNonNull(outcome.fenced());
        Set<String> fenced = new HashSet<>(published);
        for (int index = 0; index < solves.components().size(); index++) {
            ComponentOptima component = solves.components().get(index);
            int[] shutOut = Arrays.stream(component.sites())
                    .filter(site -> fenced.contains(indexed.idOf(site)))
                    .toArray();
            if (component.cuts().stream()
                    .noneMatch(cut -> Arrays.equals(cut.fenced(), shutOut) && holdsTheWinners(cut))) {
                faults.add(Replay.name(index, outcome)
                        + ": its winners and fenced sites are not those of any of its cuts");
            }
        }
    }

    private boolean holdsTheWinners(Cut cut) {
        return Arrays.stream(cut.fenced()).noneMatch(winners::containsKey)
                && cut.tiles().stream().allMatch(this::holdsTheWinners);
    }

    /** Binary conflicts have been checked already. What remains is the room that the tile must leave to the others. */
    private boolean holdsTheWinners(Tile tile) {
        IntFunction<ChannelSet> held = site -> {
            Offer offer = winners.get(tile.sites()[site]);
            return offer == null ? ChannelSet.EMPTY : offer.bundle();
        };
        return IntStream.range(0, tile.size())
                        .allMatch(site -> tile.spaces()[site].open().containsAll(held.apply(site)))
                && tile.layers().stream()
                        .allMatch(weighted -> Arrays.stream(weighted.channels().toArray())
                                .allMatch(channel -> tile.canShare(
                                        weighted,
                                        IntStream.range(0, tile.size())
                                                .filter(site -> held.apply(site).contains(channel))
                                                .toArray())));
    }

    private void checkPrice(int payer, Map<Integer, Offer> own, long leeway) {
        long price = 0;
        for (Map.Entry<Integer, Offer> won : own.entrySet()) {
            price += Objects.requireNonNull(payments.get(won.getKey()))
                    - (won.getValue().value() - won.getValue().net());
        }
        long without = price + AutoClearing.netOf(winners) - AutoClearing.netOf(own);
        String whose = "the payment of the broker of site '"
                + indexed.idOf(own.keySet().iterator().next()) + "'";
        if (!agrees(without, solves.estimateWithout(payer), leeway)) {
            faults.add(whose + " is not its VCG price");
        } else if (!payments.entrySet()
                .containsAll(AutoClearing.split(price, own).entrySet())) {
            faults.add(whose + " is not split in proportion to value");
        }
    }
}
