package dev.bandlot.interference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A sparse matrix with a number for each ordered pair of sites, which is 0 where none is given. */
final class SparsePairMatrix implements Weights {

    private static final Row NONE = new Row(new int[0], new double[0]);

    record Entry(int from, int to, double value) {}

    private record Row(int[] others, double[] outgoing) {}

    private final Map<Integer, Row> rows = new HashMap<>();

    SparsePairMatrix(List<Entry> entries) {
        Map<Integer, SortedMap<Integer, Double>> sums = new HashMap<>();
        // Adding in a fixed order keeps the sums independent of the order in the file.
        entries.stream().sorted(Comparator.comparingDouble(Entry::value)).forEachOrdered(entry -> {
            sums.computeIfAbsent(entry.from(), unused -> new TreeMap<>()).merge(entry.to(), entry.value(), Double::sum);
            sums.computeIfAbsent(entry.to(), unused -> new TreeMap<>()).putIfAbsent(entry.from(), 0.0);
        });
        sums.forEach((site, row) -> rows.put(
                site,
                new Row(
                        row.keySet().stream().mapToInt(Integer::intValue).toArray(),
                        row.values().stream().mapToDouble(Double::doubleValue).toArray())));
    }

    @Override
    public double weight(int from, int to) {
        Row row = rows.getOrDefault(from, NONE);
        int position = Arrays.binarySearch(row.others(), to);
        return position < 0 ? 0 : row.outgoing()[position];
    }

    @Override
    public int[] neighbours(int site) {
        return rows.getOrDefault(site, NONE).others();
    }
}
