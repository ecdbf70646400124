package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.EdgeCliqueCover;
import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.tile.ChannelCap;
import dev.bandlot.mechanism.tile.ChannelClasses;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.WeightedChannels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Winner determination as an integer program over {@link BidVariables}. It has a row for each clique and channel, a row
 * for each pair of channels that conflict across a rule, rows for each broker's cap, and a big-M knapsack row for the cumulative interference at
 * each receiver. Under weights it is a relaxation, and {@link #cutsAgainst} supplies lazy constraints.
 */
final class WinnerDeterminationProgram {

    /** Weights are multiplied by this and rounded down, so the program excludes no feasible allocation. */
    private static final long WEIGHT_SCALE = 100_000;

    private final Tile tile;
    private final int[] sites;
    private final IntegerProgram program = new IntegerProgram();
    private final BidVariables[] bids;

    /** For each variable that says whether a cap's group uses a channel, the variables that make it so. */
    private final Map<Integer, int[]> uses = new HashMap<>();

    private long entriesLeft;

    /**
     * Null if the rows between sites would have more entries than this, which a few bids of many wide offers can cause.
     */
    static @Nullable WinnerDeterminationProgram of(WinnerDetermination problem, long mostEntries) {
        if (Arrays.stream(problem.sites())
                .anyMatch(site -> problem.summary(site).listedChannels() > mostEntries)) {
            return null;
        }
        WinnerDeterminationProgram model = new WinnerDeterminationProgram(problem, mostEntries);
        return model.hasRoom() ? model : null;
    }

    private WinnerDeterminationProgram(WinnerDetermination problem, long mostEntries) {
        entriesLeft = mostEntries;
        tile = problem.tile();
        sites = problem.sites();
        bids = new BidVariables[tile.size()];
        Arrays.stream(sites).forEach(site -> bids[site] = new BidVariables(problem.valuation(site), program));
        ConflictGraph conflicts = problem.pairs();
        for (ChannelSet alike :
                new ChannelClasses(tile.channels()).separateBySharing(conflicts).classes()) {
            for (int[] clique : EdgeCliqueCover.of(conflicts.onChannel(alike.toArray()[0]))) {

                Arrays.stream(alike.toArray())
                        .takeWhile(unused -> hasRoom())
                        .forEach(channel -> addIfBinding(atMost(1, clique, channel)));
            }
        }
        addRulesAcrossChannels(conflicts);
        tile.cap().groups().stream().takeWhile(unused -> hasRoom()).forEach(this::addCap);
        for (WeightedChannels weighted : tile.choosesPowersFreely() ? List.<WeightedChannels>of() : tile.layers()) {
            Arrays.stream(weighted.channels().toArray()).forEach(channel -> addKnapsacks(weighted, channel));
        }
    }

    private boolean hasRoom() {
        return entriesLeft >= 0;
    }

    private void add(IntegerProgram.Row row) {
        entriesLeft -= row.variables().length;
        program.addRow(row);
    }

    IntegerProgram program() {
        return program;
    }

    int[] encode(Allocation awards) {
        int[] amounts = new int[program.values().size()];
        awards.forEach((offer, site) -> bids[site].encode(offer, amounts));
        uses.forEach((use, holding) -> amounts[use] =
                Arrays.stream(holding).map(variable -> amounts[variable]).max().orElseThrow());
        return amounts;
    }

    Allocation decode(int[] amounts) {
        return Allocation.of(sites.length, site -> bids[site].decode(amounts));
    }

    /**
     * Cover inequalities that cut off the allocation, each from a minimal set of sites that hold a channel and cannot
     * share it. Empty if the allocation is feasible.
     */
    List<IntegerProgram.Row> cutsAgainst(Allocation awards) {
        List<IntegerProgram.Row> cuts = new ArrayList<>();
        for (WeightedChannels weighted : tile.layers()) {
            for (int channel : weighted.channels().toArray()) {
                int[] sharing = awards.holdersOf(channel);
                while (sharing.length > 0 && !tile.canShare(weighted, sharing)) {
                    int[] cover = minimalCover(weighted, sharing);
                    Arrays.stream(weighted.channels().toArray())
                            .forEach(alike -> cuts.add(atMost(cover.length - 1, cover, alike)));
                    sharing = without(sharing, cover[0]);
                }
            }
        }
        return cuts;
    }

    private int[] minimalCover(WeightedChannels weighted, int[] sharing) {
        int[] cover = sharing;
        for (int site : sharing) {
            int[] rest = without(cover, site);
            cover = tile.canShare(weighted, rest) ? cover : rest;
        }
        return cover;
    }

    private static int[] without(int[] set, int member) {
        return Arrays.stream(set).filter(site -> site != member).toArray();
    }

    private void addRulesAcrossChannels(ConflictGraph conflicts) {
        for (int position = 0; position < sites.length; position++) {
            int[] around = conflicts.neighbours(position);
            for (int at = 0; at < around.length && around[at] < position; at++) {
                ChannelRule rule = conflicts.ruleAt(position, at);
                for (int channel = 0;
                        hasRoom()
                                && rule.crossesChannels()
                                && channel < tile.channels().count();
                        channel++) {
                    int[] own = bids[position].holding(channel);
                    for (int shut : rule.shutBy(ChannelSet.of(channel))
                            .without(ChannelSet.of(channel))
                            .toArray()) {
                        addIfBinding(IntegerProgram.Row.atMost(
                                1,
                                IntStream.concat(Arrays.stream(own), Arrays.stream(bids[around[at]].holding(shut)))
                                        .toArray()));
                    }
                }
            }
        }
    }

    /** A variable for each channel says whether the group uses it. Their sum is limited, by a big-M row if the centre may lose. */
    private void addCap(ChannelCap.Group group) {
        IntStream.Builder counted = IntStream.builder();
        for (int channel : tile.channels().all().without(group.leased()).toArray()) {
            int[] holding = atMost(1, group.members(), channel).variables();
            if (holding.length > 0) {
                int use = program.addVariable(0);
                uses.put(use, holding);
                counted.add(use);
                Arrays.stream(group.members())
                        .forEach(member -> add(twoSums(bids[member].holding(channel), new int[] {use}, -1, 0)));
            }
        }
        int[] used = counted.build().toArray();
        int room = group.limit() - group.leased().size();
        if (used.length > room) {
            add(
                    group.centre() == ChannelCap.LEASE
                            ? IntegerProgram.Row.atMost(room, used)
                            : twoSums(used, bids[group.centre()].winning(), used.length - room, used.length));
        }
    }

    /** The row in which the sum of the first variables, plus the sum of the second times the factor, is at most the limit. */
    private static IntegerProgram.Row twoSums(int[] plain, int[] scaled, long factor, long limit) {
        return new IntegerProgram.Row(
                IntStream.concat(Arrays.stream(plain), Arrays.stream(scaled)).toArray(),
                IntStream.range(0, plain.length + scaled.length)
                        .mapToLong(at -> at < plain.length ? 1 : factor)
                        .toArray(),
                limit);
    }

    private void addKnapsacks(WeightedChannels weighted, int channel) {
        for (int receiver : sites) {
            if (hasRoom() && bids[receiver].holding(channel).length > 0) {
                int[] senders = Arrays.stream(weighted.neighbours(receiver))
                        .filter(sender ->
                                weighted.weight(sender, receiver) < 1 && weighted.weight(receiver, sender) < 1)
                        .toArray();
                addKnapsack(
                        senders, sender -> weighted.weight(sender, receiver), bids[receiver].holding(channel), channel);
            }
        }
        weighted.holders().stream()
                .takeWhile(unused -> hasRoom())
                .forEach(
                        holder -> addKnapsack(sites, sender -> weighted.weightOn(holder, sender), new int[0], channel));
    }

    /** @param condition variables that switch the row on; with none it always holds */
    private void addKnapsack(int[] senders, IntToDoubleFunction weight, int[] condition, int channel) {
        Map<Integer, Long> entries = new TreeMap<>();
        long excess = 1 - WEIGHT_SCALE;
        for (int sender : senders) {
            long parts = (long) (weight.applyAsDouble(sender) * WEIGHT_SCALE);
            if (parts > 0 && bids[sender].holding(channel).length > 0) {
                excess += parts;
                Arrays.stream(bids[sender].holding(channel)).forEach(variable -> entries.put(variable, parts));
            }
        }
        if (excess > 0) {
            for (int variable : condition) {
                entries.put(variable, excess);
            }
            add(new IntegerProgram.Row(
                    entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    entries.values().stream().mapToLong(Long::longValue).toArray(),
                    WEIGHT_SCALE - 1 + (condition.length == 0 ? 0 : excess)));
        }
    }

    private IntegerProgram.Row atMost(int limit, int[] members, int channel) {
        return IntegerProgram.Row.atMost(
                limit,
                Arrays.stream(members)
                        .flatMap(site -> Arrays.stream(bids[site].holding(channel)))
                        .toArray());
    }

    private void addIfBinding(IntegerProgram.Row row) {
        if (row.variables().length > row.limit()) {
            add(row);
        }
    }
}
