package dev.bandlot.interference;

import dev.bandlot.auction.Interference;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The models by the names that files and routes use. */
public final class Models {

    public static final Map<String, Class<? extends Model>> BY_NAME =
            Collections.unmodifiableMap(new TreeMap<>(Map.ofEntries(
                    Map.entry("disk", Disk.class),
                    Map.entry("contours", Contours.class),
                    Map.entry("lots", Lots.class),
                    Map.entry("complete", Complete.class),
                    Map.entry("graph", Graph.class),
                    Map.entry("distance-2-disk", Distance2Disk.class),
                    Map.entry("distance-2-civilized", Distance2Civilized.class),
                    Map.entry("protocol", Protocol.class),
                    Map.entry("ieee-802.11", Ieee80211.class),
                    Map.entry("distance-2-matching", Distance2Matching.class),
                    Map.entry("weighted-graph", WeightedGraph.class),
                    Map.entry("sinr", Sinr.class),
                    Map.entry("per-channel", PerChannel.class),
                    Map.entry("adjacent-channel", AdjacentChannel.class))));

    private Models() {}

    /** The model that keeps two sites on this one channel apart, which is no combination. */
    public static Interference onChannel(Interference model, int channel) {
        if (model instanceof AdjacentChannel adjacent) {
            return onChannel(adjacent.sameChannel(), channel);
        }
        if (model instanceof PerChannel perChannel) {
            PerChannel.Group group = perChannel.groups().stream()
                    .filter(each -> each.channels().contains(channel))
                    .findFirst()
                    .orElseThrow();
            return onChannel(group.interference(), channel);
        }
        return model;
    }

    /**
     * The value of {@code model} in JSON, such as {@code distance-2-disk}.
     *
     * @throws IllegalArgumentException if it is not one of the built-in models
     */
    public static String nameOf(Interference model) {
        return BY_NAME.entrySet().stream()
                .filter(entry -> entry.getValue().isInstance(model))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(model.getClass() + " is not in Models.BY_NAME"));
    }
}
