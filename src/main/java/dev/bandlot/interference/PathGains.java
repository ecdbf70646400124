package dev.bandlot.interference;

import dev.bandlot.interference.geometry.PairwiseDistances;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The path gains between links: the share of one link's power that reaches another link's receiver. */
final class PathGains {

    /** With up to this many links the gains are cached, in a matrix of at most 32 MB. */
    private static final int MOST_CACHED_LINKS = 2048;

    @FunctionalInterface
    private interface Formula {
        double gain(int from, int to);
    }

    private final Formula once;
    private final Formula eachTime;
    private final IntFunction<int[]> neighbours;
    private final double[] own;
    private final AtomicReferenceArray<double @Nullable []> rows;

    PathGains(Sinr model, Layout layout) {
        own = new double[layout.size()];
        List<Sinr.PathLoss> losses = model.pathLosses();
        if (losses == null) {
            LinkEnds links = LinkEnds.of(layout);
            PowerLaw law = new PowerLaw(
                    Decibels.toRatio(-model.referenceLossDb()), Objects.requireNonNull(model.pathLossExponent()));
            PairwiseDistances distances = new PairwiseDistances(links.senders(), links.receivers());
            int[] everyone = layout.activeSites();
            // Gains that are computed only once use the exact formula, because ties in orderings
            // and cuts depend on the last bit. The others use the fast approximation.
            once = (from, to) -> law.slowlyAt(distances.between(from, to));
            eachTime = (from, to) -> from == to ? own[from] : law.at(distances.between(from, to));
            neighbours = link -> everyone;
        } else {
            SparsePairMatrix matrix = new SparsePairMatrix(losses.stream()
                    .map(loss -> new SparsePairMatrix.Entry(
                            layout.indexOf(loss.from()), layout.indexOf(loss.to()), Decibels.toRatio(-loss.lossDb())))
                    .toList());
            int[][] active = new int[layout.size()][];
            Arrays.setAll(
                    active,
                    link -> Arrays.stream(matrix.neighbours(link))
                            .filter(layout::isActive)
                            .toArray());
            once = matrix::weight;
            eachTime = once;
            neighbours = link -> active[link];
        }
        Arrays.setAll(own, link -> once.gain(link, link));
        rows = new AtomicReferenceArray<>(layout.size() <= MOST_CACHED_LINKS ? layout.size() : 0);
    }

    double own(int link) {
        return own[link];
    }

    double between(int from, int to) {
        if (rows.length() == 0) {
            return eachTime.gain(from, to);
        }
        double[] row = rows.get(from);
        if (row == null) {
            row = new double[own.length];
            Arrays.setAll(row, other -> once.gain(from, other));
            rows.set(from, row);
        }
        return row[to];
    }

    int[] neighbours(int link) {
        return neighbours.apply(link);
    }
}
