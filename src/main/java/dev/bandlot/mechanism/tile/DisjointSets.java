package dev.bandlot.mechanism.tile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0: union–find with path halving. */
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

    /** Merges two sets. The host's root becomes the root of the union. */
    public void join(int host, int guest) {
        parents[find(guest)] = find(host);
    }

    /** Groups the given numbers by their set, in the order of {@link #byLabel}. */
    public List<int[]> split(int[] members) {
        return byLabel(members, this::find);
    }

    /** Groups the members by label. Members keep their order, and groups are in the order of their first members. */
    public static List<int[]> byLabel(int[] members, IntUnaryOperator label) {
        Map<Integer, Integer> numbers = new HashMap<>(2 * members.length);
        int[] groupOf = new int[members.length];
        int[] sizes = new int[members.length];
        for (int i = 0; i < members.length; i++) {
            Integer known = numbers.putIfAbsent(label.applyAsInt(members[i]), numbers.size());
            groupOf[i] = known == null ? numbers.size() - 1 : known;
            sizes[groupOf[i]]++;
        }
        List<int[]> result = new ArrayList<>(numbers.size());
        for (int group = 0; group < numbers.size(); group++) {
            result.add(new int[sizes[group]]);
        }
        for (int i = members.length - 1; i >= 0; i--) {
            result.get(groupOf[i])[--sizes[groupOf[i]]] = members[i];
        }
        return result;
    }
}
