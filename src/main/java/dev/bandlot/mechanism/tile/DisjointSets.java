package dev.bandlot.mechanism.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Disjoint sets of numbers from 0 (union–find). */
public final class DisjointSets {

    private final int[] parents;

    public DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    public int find(int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** The united group keeps the host's root. */
    public void join(int host, int guest) {
        parents[find(guest)] = find(host);
    }

    /** The given numbers, group by group, in their own order. */
    public List<int[]> split(int[] members) {
        return byLabel(members, this::find);
    }

    /** The members that share a label, each group and the groups in the order given. */
    public static List<int[]> byLabel(int[] members, IntUnaryOperator label) {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int member : members) {
            groups.computeIfAbsent(label.applyAsInt(member), unused -> new ArrayList<>())
                    .add(member);
        }
        List<int[]> result = new ArrayList<>();
        for (List<Integer> group : groups.values()) {
            int[] array = new int[group.size()];
            Arrays.setAll(array, group::get);
            result.add(array);
        }
        return result;
    }
}
