package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.List;

/**
 * The range of Hoefer, Kesselheim and Vöcking: the polytope of their LP, scaled down by their approximation factor α.
 * Both ρ ({@link InductiveIndependence}) and α are computed from the tile alone, so no bid affects the range.
 */
final class PaperRange implements LotteryRange {

    private final Tile tile;
    private final PaperGraph graph;
    private final double rho;

    PaperRange(Tile tile, Work work) {
        this.tile = tile;
        this.graph = new PaperGraph(tile);
        this.rho = InductiveIndependence.of(tile, graph, work);
    }

    /** α/ρ: 8 times the channel factor. Under weights it is twice that, times ⌈log₂ n⌉ for Algorithm 3. */
    static double alphaPerRho(Tile tile) {
        int passes = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(tile.size() - 1));
        return 8 * channelFactor(tile) * (tile.network().weighted() ? 2 * passes : 1);
    }

    /** For k channels: √k if all are interchangeable, and otherwise k. */
    private static double channelFactor(Tile tile) {
        boolean alike = tile.network().symmetric()
                && tile.layers().stream()
                        .allMatch(weighted -> weighted.holders().isEmpty());
        return alike ? Math.sqrt(tile.channels().count()) : tile.channels().count();
    }

    double rho() {
        return rho;
    }

    @Override
    public double scale() {
        return alphaPerRho(tile) * rho;
    }

    @Override
    public Polytope polytope() {
        return LoadPolytope.ofThePaper(tile, graph.links(), rho);
    }

    @Override
    public List<TicketedOffer> number(List<TicketQuota> quotas, Work work) {
        return new ConvexDecomposition(quotas, rounding(quotas, work)::allocate, work).ticketed();
    }

    DerandomisedRounding rounding(List<TicketQuota> quotas, Work work) {
        double divisor = (tile.network().weighted() ? 4 : 2) * channelFactor(tile) * rho;
        double[] chances = quotas.stream()
                .mapToDouble(quota -> (double) quota.tickets() / Outcome.TICKETS * scale() / divisor)
                .toArray();
        return new DerandomisedRounding(
                QuotaConflicts.among(quotas, graph, work),
                quotas,
                chances,
                tile.channels().count(),
                tile.network().weighted());
    }
}
