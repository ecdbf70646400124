package dev.bandlot.interference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Binary conflicts between sites numbered from 0, each edge with the channels that it concerns. */
public final class ConflictGraph {

    private final int[][] neighbours;
    private final ChannelRule[][] rules;

    private ConflictGraph(int[][] neighbours, ChannelRule[][] rules) {
        this.neighbours = neighbours;
        this.rules = rules;
    }

    public int size() {
        return neighbours.length;
    }

    /** In increasing order. Callers must not change the array. */
    public int[] neighbours(int site) {
        return neighbours[site];
    }

    /** What the site shuts for the neighbour at this position of {@link #neighbours}. */
    public ChannelRule ruleAt(int site, int position) {
        return rules[site][position];
    }

    public @Nullable ChannelRule rule(int holder, int neighbour) {
        int position = Arrays.binarySearch(neighbours[holder], neighbour);
        return position < 0 ? null : rules[holder][position];
    }

    public boolean clash(int first, ChannelSet firstHolds, int second, ChannelSet secondHolds) {
        ChannelRule rule = rule(first, second);
        return rule != null && rule.clash(firstHolds, secondHolds);
    }

    /** Whether every conflict holds alike on all channels. */
    public boolean isPlain(ChannelSet allChannels) {
        for (ChannelRule[] ofSite : rules) {
            for (ChannelRule rule : ofSite) {
                if (!rule.isPlain(allChannels)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The different rules that occur. */
    public Set<ChannelRule> distinctRules() {
        Set<ChannelRule> distinct = new HashSet<>();
        Arrays.stream(rules).forEach(ofSite -> Collections.addAll(distinct, ofSite));
        return distinct;
    }

    /** For each site, the neighbours with which it cannot share this channel. */
    public int[][] onChannel(int channel) {
        int[][] graph = new int[size()][];
        Arrays.setAll(
                graph,
                site -> IntStream.range(0, rules[site].length)
                        .filter(at -> rules[site][at].same().contains(channel))
                        .map(at -> neighbours[site][at])
                        .toArray());
        return graph;
    }

    /** The conflicts among these sites, renumbered by their position in the array. */
    public Builder among(int[] sites) {
        Map<Integer, Integer> positions = new HashMap<>();
        for (int i = 0; i < sites.length; i++) {
            positions.put(sites[i], i);
        }
        Builder builder = new Builder(sites.length);
        for (int i = 0; i < sites.length; i++) {
            int[] around = neighbours[sites[i]];
            for (int at = 0; at < around.length; at++) {
                Integer other = around[at] > sites[i] ? positions.get(around[at]) : null;
                if (other != null) {
                    builder.add(i, other, rules[sites[i]][at]);
                }
            }
        }
        return builder;
    }

    /** Collects edges. A pair may be added many times; its rules are united. */
    public static final class Builder {

        private final long[][] entries;
        private final int[] degrees;
        private final List<ChannelRule> known = new ArrayList<>();
        private final Map<ChannelRule, Integer> codes = new HashMap<>();
        private final Map<Integer, Integer> reversals = new HashMap<>();
        private final Map<List<Integer>, Integer> unions = new HashMap<>();

        public Builder(int sites) {
            entries = new long[sites][0];
            degrees = new int[sites];
        }

        public void add(int holder, int neighbour, ChannelRule rule) {
            int code = codeOf(rule);
            append(holder, neighbour, code);
            append(neighbour, holder, reversals.computeIfAbsent(code, unused -> codeOf(rule.reversed())));
        }

        public ConflictGraph build() {
            int[][] neighbours = new int[entries.length][];
            ChannelRule[][] rules = new ChannelRule[entries.length][];
            for (int site = 0; site < entries.length; site++) {
                long[] list = entries[site];
                Arrays.sort(list, 0, degrees[site]);
                int[] others = new int[degrees[site]];
                ChannelRule[] theirRules = new ChannelRule[degrees[site]];
                int count = 0;
                for (int i = 0; i < degrees[site]; i++) {
                    int other = (int) (list[i] >> Integer.SIZE);
                    int code = (int) list[i];
                    if (count > 0 && others[count - 1] == other) {
                        code = unionOf(codeOf(theirRules[--count]), code);
                    }
                    others[count] = other;
                    theirRules[count++] = known.get(code);
                }
                neighbours[site] = Arrays.copyOf(others, count);
                rules[site] = Arrays.copyOf(theirRules, count);
            }
            return new ConflictGraph(neighbours, rules);
        }

        private void append(int site, int other, int code) {
            if (degrees[site] == entries[site].length) {
                entries[site] = Arrays.copyOf(entries[site], 2 * degrees[site] + 2);
            }
            entries[site][degrees[site]++] = ((long) other << Integer.SIZE) | code;
        }

        private int unionOf(int first, int second) {
            return unions.computeIfAbsent(
                    List.of(first, second), unused -> codeOf(known.get(first).or(known.get(second))));
        }

        private int codeOf(ChannelRule rule) {
            return codes.computeIfAbsent(rule, fresh -> {
                known.add(fresh);
                return known.size() - 1;
            });
        }
    }
}
