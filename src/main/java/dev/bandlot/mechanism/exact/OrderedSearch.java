package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.ordered.OrderedProblem;
import dev.bandlot.mechanism.ordered.OrderedSolver;
import dev.bandlot.mechanism.ordered.RunPlacement;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.BandOrder;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Searches a tile whose range is ordered, by handing it to {@code mechanism.ordered} with the sites that are left out put back. */
final class OrderedSearch {
    private final OrderedProblem ordered;

    /** By site of the problem, its position in the order. */
    private final int[] positions;

    private final int sitesInOrder;

    OrderedSearch(WinnerDetermination problem) {
        Tile tile = problem.tile();
        BandOrder order = Objects.requireNonNull(tile.order());
        sitesInOrder = order.size();
        positions = new int[problem.size()];
        @Nullable Valuation[] valuations = new Valuation[sitesInOrder];
        for (int site = 0, position = 0; site < positions.length; position++) {
            if (order.sites()[position] == tile.sites()[site]) {
                valuations[position] = problem.valuation(site);
                positions[site++] = position;
            }
        }
        ordered = new OrderedProblem(
                order,
                valuations,
                Objects.requireNonNullElse(
                        tile.rules().maxChannelsPerBroker(), tile.channels().count()));
    }

    void narrow(PrimalDualBounds bounds, Work work) {
        OrderedSolver.solve(
                ordered,
                new OrderedSolver.Findings() {
                    @Override
                    public long gap() {
                        return bounds.bound() - bounds.value();
                    }

                    @Override
                    public void offer(@Nullable Offer[] offers) {
                        bounds.offer(allocationOf(offers));
                    }

                    @Override
                    public void limit(long bound) {
                        bounds.limit(bound);
                    }

                    @Override
                    public void limit(double bound) {
                        bounds.limit(bound);
                    }
                },
                work);
    }

    /** See {@link RunPlacement#filled}. */
    Allocation filled(Allocation start) {
        return allocationOf(RunPlacement.filled(ordered, offersOf(start)));
    }

    /** See {@link RunPlacement#moved}. */
    Allocation moved(Allocation start, IntFunction<ChannelSet> wishes) {
        return allocationOf(RunPlacement.moved(
                ordered, offersOf(start), position -> wishes.apply(Arrays.binarySearch(positions, position))));
    }

    private Allocation allocationOf(@Nullable Offer[] offers) {
        return Allocation.of(positions.length, site -> offers[positions[site]]);
    }

    private @Nullable Offer[] offersOf(Allocation allocation) {
        @Nullable Offer[] offers = new Offer[sitesInOrder];
        allocation.forEach((offer, site) -> offers[positions[site]] = offer);
        return offers;
    }
}
