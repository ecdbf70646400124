package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.Rules;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.solver.Work;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the constraints of an {@link OrderedRange}, for sites whose order and windows are fixed. */
final class RunConstraints {
    private final Rules rules;
    private final Network network;
    private final Occupancy incumbents;
    private final List<SiteWindows.Slot> slots;
    private final int[] sites;
    private final DifferenceConstraints.Builder constraints = new DifferenceConstraints.Builder();

    RunConstraints(Rules rules, Network network, Occupancy incumbents, List<SiteWindows.Slot> slots) {
        this.rules = rules;
        this.network = network;
        this.incumbents = incumbents;
        this.slots = slots;
        sites = slots.stream().mapToInt(SiteWindows.Slot::site).toArray();
    }

    BandOrder toOrder() {
        for (SiteWindows.Slot slot : slots) {
            constraints.add(
                    constraints.addVariable(slot.from(), slot.to()),
                    constraints.addVariable(slot.from(), slot.to()),
                    0);
        }
        addPrecedences();
        for (ChannelCap.Group group :
                ChannelCap.of(rules, network, incumbents, sites).groups()) {
            if (group.centre() == ChannelCap.LEASE || !slots.get(group.centre()).isEmpty()) {
                addWindow(group);
            }
        }
        return new BandOrder(sites, constraints.build());
    }

    /** A precedence is left out where it follows from two others, which more than halves the flow problems. */
    private void addPrecedences() {
        ConflictGraph conflicts = network.conflicts().among(sites);
        int[][] kept = new int[sites.length][];
        int[] impliedFor = new int[sites.length];
        Arrays.fill(impliedFor, -1);
        for (int site = sites.length - 1; site >= 0; site--) {
            Work.stopIfCancelled();
            IntStream.Builder direct = IntStream.builder();
            for (int later : conflicts.neighbours(site)) {
                if (later > site && overlap(slots.get(site), slots.get(later))) {
                    if (impliedFor[later] != site) {
                        direct.add(later);
                        constraints.add(BandOrder.endOf(site), BandOrder.startOf(later), 0);
                    }
                    for (int beyond : kept[later]) {
                        impliedFor[beyond] = site;
                    }
                }
            }
            kept[site] = direct.build().toArray();
        }
    }

    private static boolean overlap(SiteWindows.Slot first, SiteWindows.Slot second) {
        return Math.max(first.from(), second.from()) < Math.min(first.to(), second.to());
    }

    /** The new variable is the first channel of a window that holds the group's leases and runs, empty runs too. */
    private void addWindow(ChannelCap.Group group) {
        int[] leased = group.leased().toArray();
        int last = network.channels().count() - group.limit();
        int window = leased.length == 0
                ? constraints.addVariable(0, last)
                : constraints.addVariable(
                        Math.max(0, leased[leased.length - 1] + 1 - group.limit()), Math.min(last, leased[0]));
        for (int member : group.members()) {
            if (!slots.get(member).isEmpty()) {
                constraints.add(window, BandOrder.startOf(member), 0);
                constraints.add(BandOrder.endOf(member), window, group.limit());
            }
        }
    }
}
