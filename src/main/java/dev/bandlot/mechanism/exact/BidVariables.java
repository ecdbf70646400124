package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import dev.bandlot.solver.IntegerProgram;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One site's bid as 0/1 variables: one for each offer, or for a compact bid of any shape one for each channel and width. */
final class BidVariables {

    private final @Nullable CompactValuation compact;
    private final List<Offer> offers;
    private final int first;
    private final int end;
    /** For each channel, the variables whose sum says whether the site holds it. */
    private final int[][] holding;

    BidVariables(Valuation valuation, BundleSpace space, IntegerProgram program) {
        compact = valuation instanceof CompactValuation bid && !space.contiguous() ? bid : null;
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
        } else {
            addCompact(compact, holding, program);
        }
        end = program.values().size();
    }

    private static void addCompact(CompactValuation bid, int[][] holding, IntegerProgram program) {
        int[] widths = Arrays.stream(bid.widths())
                .map(width -> program.addVariable(bid.valueOfWidth(width)))
                .toArray();
        Arrays.setAll(
                holding,
                channel -> bid.wanted().contains(channel)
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

    int[] all() {
        return IntStream.range(first, end).toArray();
    }

    int[] holding(int channel) {
        return holding[channel];
    }

    void encode(Offer offer, BitSet chosen) {
        if (compact == null) {
            chosen.set(first + offers.stream().map(Offer::bundle).toList().indexOf(offer.bundle()));
        } else {
            chosen.set(first + Arrays.binarySearch(compact.widths(), offer.channels().length));
            Arrays.stream(offer.channels()).forEach(channel -> chosen.set(holding[channel][0]));
        }
    }

    @Nullable
    Offer decode(BitSet chosen) {
        int variable = chosen.nextSetBit(first);
        if (variable < 0 || variable >= end) {
            return null;
        }
        return compact == null
                ? offers.get(variable - first)
                : compact.offerFor(compact.wanted().filter(channel -> chosen.get(holding[channel][0])));
    }
}
