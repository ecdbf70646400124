package dev.bandlot.interference;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The share of one link's power that reaches another link's receiver. */
final class PathGains {

    /** Up to here the whole matrix, 32 MB, is kept once worked out. */
    private static final int MOST_CACHED_LINKS = 2048;

    @FunctionalInterface
    private interface Formula {
        double gain(int from, int to);
    }

    private final Formula formula;
    private final IntFunction<int[]> neighbours;
    private final double[] own;
    private final AtomicReferenceArray<double @Nullable []> rows;

    PathGains(Sinr model, Layout layout) {
        List<Sinr.PathLoss> losses = model.pathLosses();
        if (losses == null) {
            Links links = Links.of(layout);
            double atOneMeter = Decibels.toRatio(-model.referenceLossDb());
            double exponent = Objects.requireNonNull(model.pathLossExponent());
            int[] everyone = layout.activeSites();
            formula = (from, to) -> atOneMeter
                    / StrictMath.pow(Math.max(1, links.senders()[from].distanceTo(links.receivers()[to])), exponent);
            neighbours = link -> everyone;
        } else {
            PairTable table = new PairTable(losses.stream()
                    .map(loss -> new PairTable.Entry(
                            layout.indexOf(loss.from()), layout.indexOf(loss.to()), Decibels.toRatio(-loss.lossDb())))
                    .toList());
            int[][] active = new int[layout.size()][];
            Arrays.setAll(
                    active,
                    link -> Arrays.stream(table.neighbours(link))
                            .filter(layout::isActive)
                            .toArray());
            formula = table::weight;
            neighbours = link -> active[link];
        }
        own = new double[layout.size()];
        Arrays.setAll(own, link -> formula.gain(link, link));
        rows = new AtomicReferenceArray<>(layout.size() <= MOST_CACHED_LINKS ? layout.size() : 0);
    }

    double own(int link) {
        return own[link];
    }

    double between(int from, int to) {
        if (rows.length() == 0) {
            return formula.gain(from, to);
        }
        double[] row = rows.get(from);
        if (row == null) {
            row = new double[own.length];
            Arrays.setAll(row, other -> formula.gain(from, other));
            rows.set(from, row);
        }
        return row[to];
    }

    int[] neighbours(int link) {
        return neighbours.apply(link);
    }
}
