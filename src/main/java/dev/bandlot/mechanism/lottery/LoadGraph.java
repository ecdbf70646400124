package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The directed graph that says which sites' columns have entries in which sites' rows. Each link runs from an earlier
 * site in the ordering to a later one. Two sites may have several links, whose loads add up.
 *
 * @param incoming for each site, the links from earlier sites
 * @param outgoing for each site, the links to later sites
 * @param crossChannels whether any rule lets a channel block a different channel
 */
record LoadGraph(Link[][] incoming, Link[][] outgoing, boolean crossChannels) {

    /** {@code forward} maps the sender's channels to loads on the receiver's, and {@code backward} is its transpose. */
    record Link(int sender, int receiver, ChannelLoadMap forward, ChannelLoadMap backward, double weight) {}

    /** A link of weight 1 for each conflict, plus the other links given. */
    static LoadGraph of(ConflictGraph conflicts, int channels, List<Link> others) {
        Map<ChannelRule, ChannelLoadMap> known = new HashMap<>();
        List<Link> all = new ArrayList<>(others);
        ChannelRule lastRule = null;
        ChannelLoadMap forward = null;
        boolean crossChannels = false;
        for (int site = 0; site < conflicts.size(); site++) {
            Work.stopIfCancelled();
            int[] around = conflicts.neighbours(site);
            for (int at = around.length - 1; at >= 0 && around[at] > site; at--) {
                if (forward == null || !conflicts.ruleAt(site, at).equals(lastRule)) {
                    lastRule = conflicts.ruleAt(site, at);
                    forward = known.computeIfAbsent(lastRule, rule -> new ChannelLoadMap(rule, channels));
                }
                ChannelLoadMap backward = forward;
                if (forward.crossesChannels()) {
                    crossChannels = true;
                    backward = known.computeIfAbsent(
                            Objects.requireNonNull(conflicts.rule(around[at], site)),
                            rule -> new ChannelLoadMap(rule, channels));
                }
                all.add(new Link(site, around[at], forward, backward, 1));
            }
        }
        return new LoadGraph(bySite(all, conflicts.size(), true), bySite(all, conflicts.size(), false), crossChannels);
    }

    private static Link[][] bySite(List<Link> all, int sites, boolean byReceiver) {
        int[] counts = new int[sites];
        for (Link link : all) {
            counts[byReceiver ? link.receiver() : link.sender()]++;
        }
        Link[][] lists = new Link[sites][];
        for (int site = 0; site < sites; site++) {
            lists[site] = new Link[counts[site]];
        }
        for (Link link : all) {
            int site = byReceiver ? link.receiver() : link.sender();
            lists[site][--counts[site]] = link;
        }
        return lists;
    }

    int size() {
        return incoming.length;
    }
}
