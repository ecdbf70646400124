package dev.bandlot.interference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binary conflicts between sites numbered from 0, each edge with the channels that it concerns. */
public final class ConflictGraph {

    private final int[][] neighbours;
    private final ChannelRule[][] rules;

    private ConflictGraph(int[][] neighbours, ChannelRule[][] rules) {
        this.neighbours = neighbours;
        this.rules = rules;
    }

    /** How many sites it has, with or without conflicts. */
    public int size() {
        return neighbours.length;
    }

    /** The sites that conflict with this one, in increasing order. Callers must not change the array. */
    public int[] neighbours(int site) {
        return neighbours[site];
    }

    /** The rule from the site to the neighbour at this position of {@link #neighbours}. */
    public ChannelRule ruleAt(int site, int position) {
        return rules[site][position];
    }

    /** The rule from the holder to the other site, or null if the two do not conflict. */
    public @Nullable ChannelRule rule(int holder, int neighbour) {
        int position = Arrays.binarySearch(neighbours[holder], neighbour);
        return position < 0 ? null : rules[holder][position];
    }

    /** Whether the two sites cannot hold these bundles at once. */
    public boolean clash(int first, ChannelSet firstHolds, int second, ChannelSet secondHolds) {
        ChannelRule rule = rule(first, second);
        return rule != null && rule.clash(firstHolds, secondHolds);
    }

    /** Whether every conflict holds alike on all channels. */
    public boolean isPlain(ChannelSet allChannels) {
        return distinctRules().stream().allMatch(rule -> rule.isPlain(allChannels));
    }

    /** The different rules that occur. */
    public Set<ChannelRule> distinctRules() {
        Set<ChannelRule> distinct = new HashSet<>();
        ChannelRule last = null;
        for (ChannelRule[] ofSite : rules) {
            for (ChannelRule rule : ofSite) {
                if (!rule.equals(last)) {
                    distinct.add(rule);
                    last = rule;
                }
            }
        }
        return distinct;
    }

    /** For each site, the neighbours with which it cannot share this channel. */
    public int[][] onChannel(int channel) {
        int[][] graph = new int[size()][];
        for (int site = 0; site < size(); site++) {
            int[] kept = new int[neighbours[site].length];
            int count = 0;
            for (int at = 0; at < kept.length; at++) {
                if (rules[site][at].same().contains(channel)) {
                    kept[count++] = neighbours[site][at];
                }
            }
            graph[site] = count == kept.length ? neighbours[site] : Arrays.copyOf(kept, count);
        }
        return graph;
    }

    /** The conflicts among these sites, renumbered by their position in the array. */
    public ConflictGraph among(int[] sites) {
        long[] sorted = new long[sites.length];
        for (int i = 0; i < sites.length; i++) {
            sorted[i] = pack(sites[i], i);
        }
        Arrays.sort(sorted);
        int[][] kept = new int[sites.length][];
        ChannelRule[][] keptRules = new ChannelRule[sites.length][];
        for (int i = 0; i < sites.length; i++) {
            long[] found = neighboursAmong(sites[i], sorted);
            kept[i] = new int[found.length];
            keptRules[i] = new ChannelRule[found.length];
            for (int at = 0; at < found.length; at++) {
                kept[i][at] = high(found[at]);
                keptRules[i][at] = rules[sites[i]][(int) found[at]];
            }
        }
        return new ConflictGraph(kept, keptRules);
    }

    /** Pairs of a neighbour's new number and its place among the site's neighbours, in order. */
    private long[] neighboursAmong(int site, long[] numberedSites) {
        long[] found = new long[neighbours[site].length];
        int count = 0;
        for (int at = 0; at < found.length; at++) {
            int index = Arrays.binarySearch(numberedSites, pack(neighbours[site][at], 0));
            index = index < 0 ? ~index : index;
            if (index < numberedSites.length && high(numberedSites[index]) == neighbours[site][at]) {
                found[count++] = pack((int) numberedSites[index], at);
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    /** A builder that starts with all these conflicts. Adding to it leaves this graph as it is. */
    public Builder toBuilder() {
        Builder builder = new Builder(size());
        for (int site = 0; site < size(); site++) {
            for (int at = 0; at < neighbours[site].length && neighbours[site][at] < site; at++) {
                builder.add(site, neighbours[site][at], rules[site][at]);
            }
        }
        return builder;
    }

    /** Two numbers in one, so that pairs sort without boxing. */
    private static long pack(int high, int low) {
        return ((long) high << Integer.SIZE) | low;
    }

    private static int high(long packed) {
        return (int) (packed >> Integer.SIZE);
    }

    /** Collects edges in any order. A pair may be added many times; its rules are united. */
    public static final class Builder {

        private final long[][] entries;
        private final int[] degrees;
        private final List<ChannelRule> known = new ArrayList<>();
        private final Map<ChannelRule, Integer> codes = new HashMap<>();

        private final Map<List<Integer>, Integer> unions = new HashMap<>();

        /** The last rule added, cached with its codes because consecutive edges usually share a rule. */
        private @Nullable ChannelRule lastRule;

        private int lastCode;
        private int lastReversal;

        /** Starts with no conflicts among this many sites. */
        public Builder(int sites) {
            entries = new long[sites][0];
            degrees = new int[sites];
        }

        /** Records the rule, and its reverse as the neighbour sees it. */
        public void add(int holder, int neighbour, ChannelRule rule) {
            if (!rule.equals(lastRule)) {
                lastRule = rule;
                lastCode = codeOf(rule);
                lastReversal = codeOf(rule.reversed());
            }
            append(holder, neighbour, lastCode);
            append(neighbour, holder, lastReversal);
        }

        /** The graph of all that was added, which does not depend on the order of adding. */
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
                    int other = high(list[i]);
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
            entries[site][degrees[site]++] = pack(other, code);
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
