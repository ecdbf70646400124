package dev.bandlot.mechanism.lottery;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The paper's LP (1), and its weighted form: the load on each site and channel is at most ρ. */
final class PaperPolytope extends LoadPolytope {

    private final double[] limits;

    PaperPolytope(PaperGraph graph, double rho, Symmetry symmetry) {
        super(graph.size(), graph, symmetry);
        int rows = graph.size();
        for (int site = 1; site < graph.size(); site++) {
            loadRows[site] = IntStream.range(rows, rows + symmetry.classCount()).toArray();
            factors[site] = IntStream.range(0, symmetry.classCount())
                    .mapToDouble(index -> 1.0 / symmetry.members(index).length)
                    .toArray();
            rows += symmetry.classCount();
        }
        limits = new double[rows];
        Arrays.setAll(limits, row -> row < graph.size() ? 1 : rho);
    }

    @Override
    public double[] limits() {
        return limits;
    }
}
