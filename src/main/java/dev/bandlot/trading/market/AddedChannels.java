package dev.bandlot.trading.market;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.Model;
import dev.bandlot.interference.PerChannel;
import dev.bandlot.interference.WeightedGraph;
import dev.bandlot.platform.domain.Warnings;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The channels that a market gains. None can be removed or renumbered, since sites, bids, zones and leases name them.
 *
 * @param numbers in rising order
 */
record AddedChannels(List<Integer> numbers) {

    /** @param wanted all the channels that the market is to have; null leaves them as they are */
    static AddedChannels of(Rules before, @Nullable List<Integer> wanted) {
        if (wanted == null) {
            return new AddedChannels(List.of());
        }
        if (wanted.size() > Limits.CHANNELS) {
            throw new InvalidInputException("channels", "must list 1 to " + Limits.CHANNELS + " channels");
        }
        Problems problems = new Problems();
        Set<Integer> added = new TreeSet<>();
        wanted.stream()
                .filter(channel -> !added.add(channel))
                .findFirst()
                .ifPresent(channel -> problems.add("channels", "names channel " + channel + " twice"));
        before.channels().stream().filter(channel -> !added.remove(channel)).toList().stream()
                .findFirst()
                .ifPresent(channel -> problems.add(
                        "channels",
                        "lacks channel " + channel
                                + "; list the market's channels too, since it can gain channels but never lose one",
                        ErrorCode.of("channel-left-out").with("channel", channel)));
        problems.throwIfAny();
        return new AddedChannels(List.copyOf(added));
    }

    /** @param likeChannel under a per-channel model, the channel whose group the new ones join */
    Rules addTo(Rules before, @Nullable Integer likeChannel, Warnings warnings) {
        Model model = Model.of(before.interference());
        boolean needsGroup = !numbers.isEmpty() && hasGroups(model);
        if (needsGroup && (likeChannel == null || !before.channels().contains(likeChannel))) {
            throw new InvalidInputException(
                    "likeChannel",
                    "must name one of the market's channels, whose group of the per-channel model the new ones join");
        }
        if (likeChannel != null && !hasGroups(model)) {
            throw new InvalidInputException("likeChannel", "is for a market whose model is per-channel");
        }
        if (numbers.isEmpty()) {
            return before;
        }
        if (ListedSites.partsOf(model).anyMatch(AddedChannels::listsByChannel)) {
            warnings.add(
                    "The model lists conflicts or weights for named channels, and none of those holds on a new channel.");
        }
        return before.withChannels(after(before.channels()))
                .withInterference(likeChannel == null ? model : joining(model, likeChannel));
    }

    private List<Integer> after(List<Integer> channels) {
        return Stream.concat(channels.stream(), numbers.stream()).sorted().toList();
    }

    private Model joining(Model model, int likeChannel) {
        if (model instanceof PerChannel grouped) {
            return new PerChannel(grouped.groups().stream()
                    .map(group -> group.channels().contains(likeChannel)
                            ? new PerChannel.Group(after(group.channels()), joining(group.interference(), likeChannel))
                            : group)
                    .toList());
        }
        return model instanceof AdjacentChannel combined
                ? new AdjacentChannel(joining(combined.sameChannel(), likeChannel), combined.adjacentChannel())
                : model;
    }

    private static boolean hasGroups(Model model) {
        return model instanceof PerChannel
                || (model instanceof AdjacentChannel combined && hasGroups(combined.sameChannel()));
    }

    private static boolean listsByChannel(Interference model) {
        return model instanceof Graph graph
                ? graph.conflicts().stream().anyMatch(conflict -> conflict.channels() != null)
                : model instanceof WeightedGraph weighted
                        && weighted.weights().stream().anyMatch(weight -> weight.channel() != null);
    }
}
