package dev.bandlot.mechanism.tile;

import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Channels;
import dev.bandlot.interference.ConflictGraph;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A partition of the channels into classes of interchangeable ones, built by partition refinement. It starts as one
 * class, and each bid or constraint that treats some channels differently splits it. Solvers use the classes to exploit
 * that symmetry.
 */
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

    /** Separates channels that have different conflict graphs. Conflicts between two different channels are ignored. */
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
