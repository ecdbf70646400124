package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.ConflictGraph;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits the channels into classes whose members nothing seen so far can tell apart. */
public final class ChannelClasses {

    private final int channels;
    private List<ChannelSet> classes;

    public ChannelClasses(Channels channels) {
        this.channels = channels.count();
        this.classes = List.of(channels.all());
    }

    public List<ChannelSet> classes() {
        return classes;
    }

    public ChannelClasses separate(ChannelSet some) {
        if (classes.size() < channels && splitsAny(some)) {
            classes = classes.stream()
                    .flatMap(members -> Stream.of(members.and(some), members.without(some)))
                    .filter(members -> !members.isEmpty())
                    .sorted()
                    .toList();
        }
        return this;
    }

    private boolean splitsAny(ChannelSet some) {
        for (ChannelSet members : classes) {
            if (some.intersects(members) && !some.containsAll(members)) {
                return true;
            }
        }
        return false;
    }

    public ChannelClasses separateAll() {
        classes = IntStream.range(0, channels).mapToObj(ChannelSet::of).toList();
        return this;
    }

    /** Separates channels on which the graph differs, minding only conflicts on a shared channel. */
    public ChannelClasses separateBySharing(ConflictGraph conflicts) {
        conflicts.distinctRules().forEach(rule -> separate(rule.same()));
        return this;
    }

    public ChannelClasses separateBy(ConflictGraph conflicts, List<WeightedChannels> layers) {
        layers.forEach(weighted -> separate(weighted.channels()));
        return conflicts.distinctRules().stream().anyMatch(ChannelRule::crossesChannels)
                ? separateAll()
                : separateBySharing(conflicts);
    }
}
