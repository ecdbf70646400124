package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.WeightedChannels;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The default range: a polytope in which every point is a lottery over feasible allocations, so it needs no scaling by
 * α. It is a {@link WindowPolytope} for contiguous bundles, and a {@link LoadPolytope} otherwise.
 *
 * <p>Additive interference is first made binary: each receiver ignores its weakest interferers while their weights sum
 * to less than 1, and conflicts with the rest. All of this is computed from the tile alone, so no bid affects the
 * range.
 */
final class TightRange implements LotteryRange {

    private final Tile tile;
    private final ConflictGraph conflicts;

    TightRange(Tile tile) {
        this.tile = tile;
        this.conflicts = tile.layers().isEmpty() ? tile.conflicts() : madeBinary(tile);
    }

    private static ConflictGraph madeBinary(Tile tile) {
        ConflictGraph.Builder conflicts = tile.conflicts().toBuilder();
        for (WeightedChannels weighted : tile.layers()) {
            ChannelRule rule = ChannelRule.sameChannel(weighted.channels());
            IntPredicate present = site -> tile.spaces()[site].open().intersects(weighted.channels());
            IntStream.range(0, tile.size()).filter(present).forEach(receiver -> {
                Work.stopIfCancelled();
                int[] senders = Arrays.stream(weighted.neighbours(receiver))
                        .filter(present)
                        .toArray();
                BitSet ignored = WeightedChannels.weakestThatFit(senders, sender -> weighted.weight(sender, receiver));
                Arrays.stream(senders)
                        .filter(sender -> !ignored.get(sender))
                        .forEach(sender -> conflicts.add(sender, receiver, rule));
            });
        }
        return conflicts.build();
    }

    @Override
    public Polytope polytope() {
        LoadGraph links = LoadGraph.of(conflicts, tile.channels().count(), List.of());
        return tile.spaces()[0].contiguous() ? new WindowPolytope(tile, links) : LoadPolytope.ofAnyShape(tile, links);
    }

    @Override
    public double scale() {
        return 1;
    }

    @Override
    public List<TicketedOffer> number(List<TicketQuota> quotas, Work work) {
        return FirstFitDecomposition.number(quotas, conflicts);
    }

    /**
     * Whether this range provably contains the paper's. Under binary conflicts, with bundles of at most s channels, it
     * contains the paper's LP divided by 1 + ρ·s. That contains the paper's range if 1 + s is at most α/ρ.
     */
    boolean containsPaperRange() {
        int widest =
                Arrays.stream(tile.spaces()).mapToInt(BundleSpace::widest).max().orElse(0);
        return !tile.network().weighted() && 1 + widest <= PaperRange.alphaPerRho(tile);
    }
}
