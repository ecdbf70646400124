package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One site's bid as binary variables of a {@link WinnerDeterminationProgram}. An XOR bid has one for each offer. A
 * compact bid has one for each channel and one for each width, unless its bundles are contiguous and few: then it too
 * has one for each offer, which gives a stronger LP relaxation.
 */
final class BidVariables {

    private static final int MOST_LISTED_RUNS = 200;

    private final @Nullable CompactValuation compact;
    private final List<Offer> offers;
    private final int first;
    private final int end;
    /** For each channel, the variables whose sum says whether the site holds it. */
    private final int[][] holding;
    /** For a compact contiguous bid, the variable that lets a bundle start at each channel. */
    private final Map<Integer, Integer> starts = new TreeMap<>();

    BidVariables(Valuation valuation, IntegerProgram program) {
        BundleSpace space = valuation.space();
        compact =
                valuation instanceof CompactValuation bid && (!space.contiguous() || bid.list(MOST_LISTED_RUNS) == null)
                        ? bid
                        : null;
        offers = compact == null ? Objects.requireNonNull(valuation.list(Integer.MAX_VALUE)) : List.of();
        first = program.values().size();
        holding = new int[space.channels().count()][];
        if (compact == null) {
            program.addRow(IntegerProgram.Row.atMost(
                    1,
                    offers.stream()
                            .mapToInt(offer -> program.addVariable(offer.net()))
                            .toArray()));
            Arrays.setAll(
                    holding,
                    channel -> IntStream.range(0, offers.size())
                            .filter(i -> offers.get(i).bundle().contains(channel))
                            .map(i -> first + i)
                            .toArray());
        } else if (space.contiguous()) {
            addChannelsAndWidths(compact, space.open(), program);
            requireOneRun(space, program);
        } else {
            addChannelsAndWidths(compact, compact.wanted(), program);
        }
        end = program.values().size();
    }

    private void addChannelsAndWidths(CompactValuation bid, ChannelSet channels, IntegerProgram program) {
        int[] widths = Arrays.stream(bid.widths())
                .map(width -> program.addVariable(bid.valueOfWidth(width)))
                .toArray();
        Arrays.setAll(
                holding,
                channel -> channels.contains(channel)
                        ? new int[] {program.addVariable(bid.netOfChannel(channel))}
                        : new int[0]);
        int[] all = IntStream.concat(
                        Arrays.stream(widths), Arrays.stream(holding).flatMapToInt(Arrays::stream))
                .toArray();
        long[] balance = IntStream.range(0, all.length)
                .mapToLong(i -> i < widths.length ? -bid.widths()[i] : 1)
                .toArray();
        program.addRow(IntegerProgram.Row.atMost(1, widths));
        program.addRow(new IntegerProgram.Row(all, balance, 0));
        program.addRow(new IntegerProgram.Row(
                all, Arrays.stream(balance).map(entry -> -entry).toArray(), 0));
    }

    /**
     * Enforces contiguity: a held channel either follows a held channel or is a start, and there is at most one start.
     */
    private void requireOneRun(BundleSpace space, IntegerProgram program) {
        for (int channel : space.open().toArray()) {
            int start = program.addVariable(0);
            starts.put(channel, start);
            boolean follows =
                    starts.containsKey(channel - 1) && space.channels().adjoinsNext(channel - 1);
            program.addRow(
                    follows
                            ? new IntegerProgram.Row(
                                    new int[] {holding[channel][0], start, holding[channel - 1][0]},
                                    new long[] {1, -1, -1},
                                    0)
                            : new IntegerProgram.Row(new int[] {holding[channel][0], start}, new long[] {1, -1}, 0));
        }
        program.addRow(IntegerProgram.Row.atMost(
                1, starts.values().stream().mapToInt(Integer::intValue).toArray()));
    }

    int[] holding(int channel) {
        return holding[channel];
    }

    /** The variables whose sum says whether the site wins anything. */
    int[] winning() {
        return IntStream.range(first, compact == null ? end : first + compact.widths().length)
                .toArray();
    }

    void encode(Offer offer, int[] amounts) {
        if (compact == null) {
            amounts[first + offers.stream().map(Offer::bundle).toList().indexOf(offer.bundle())] = 1;
            return;
        }
        amounts[first + Arrays.binarySearch(compact.widths(), offer.channels().length)] = 1;
        Arrays.stream(offer.channels()).forEach(channel -> amounts[holding[channel][0]] = 1);
        Optional.ofNullable(starts.get(offer.channels()[0])).ifPresent(start -> amounts[start] = 1);
    }

    @Nullable
    Offer decode(int[] amounts) {
        if (compact == null) {
            return IntStream.range(first, end)
                    .filter(variable -> amounts[variable] > 0)
                    .mapToObj(variable -> offers.get(variable - first))
                    .findFirst()
                    .orElse(null);
        }
        Offer offer = compact.offerFor(ChannelSet.of(IntStream.range(0, holding.length)
                .filter(channel -> holding[channel].length > 0 && amounts[holding[channel][0]] > 0)
                .toArray()));
        return offer.canWin() ? offer : null;
    }
}
