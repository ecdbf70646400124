package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The model whose conflicts are listed explicitly, each on any shared channel or between two named channels. */
public record Graph(List<Conflict> conflicts) implements Model {

    /** With {@code channels}, the first site on the first channel excludes the second on the second. */
    public record Conflict(List<String> sites, @Nullable List<Integer> channels) {}

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        for (int i = 0; i < conflicts.size(); i++) {
            Problems here = problems.at("conflicts").at(i);
            ModelChecks.requirePair(conflicts.get(i).sites(), here.at("sites"));
            List<Integer> named = conflicts.get(i).channels();
            if (named != null && named.size() != 2) {
                here.add("channels", "must name exactly two channels, one for each site");
            } else if (named != null) {
                named.forEach(channel -> ModelChecks.requireKnown(channel, channels, here.at("channels")));
            }
        }
    }

    @Override
    public void checkReferences(Map<String, Site> sites, Problems problems) {
        for (int i = 0; i < conflicts.size(); i++) {
            for (String site : conflicts.get(i).sites()) {
                ModelChecks.requireKnown(
                        site, sites, problems.at("conflicts").at(i).at("sites"));
            }
        }
    }

    @Override
    public Graph restrictedTo(Set<String> sites) {
        return new Graph(conflicts.stream()
                .filter(conflict -> sites.containsAll(conflict.sites()))
                .toList());
    }

    @Override
    public void describe(Layout layout, ChannelSet channels, NetworkBuilder network) {
        ChannelRule anyShared = ChannelRule.sameChannel(channels);
        Map<List<String>, List<int[]>> channelPairs = new HashMap<>();
        for (Conflict conflict : conflicts) {
            List<Integer> named = conflict.channels();
            if (named == null) {
                add(conflict.sites(), anyShared, layout, network);
            } else {
                int[] pair = named.stream().mapToInt(layout.channels()::indexOf).toArray();
                channelPairs
                        .computeIfAbsent(conflict.sites(), unused -> new ArrayList<>())
                        .add(pair);
            }
        }
        channelPairs.forEach((sites, pairs) -> add(sites, ChannelRule.of(pairs), layout, network));
    }

    private static void add(List<String> sites, ChannelRule rule, Layout layout, NetworkBuilder network) {
        network.addConflict(layout.indexOf(sites.get(0)), layout.indexOf(sites.get(1)), rule);
    }
}
