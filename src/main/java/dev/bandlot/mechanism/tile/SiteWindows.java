package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.solver.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Gives each site of an {@link OrderedRange} its window, which is one stretch of the channels that zones and leases leave it, and an
 * anchor within that. Rivals are put in the order of their anchors, so empty runs at the anchors meet every precedence. It reads no bid.
 */
final class SiteWindows {

    /** The channels from one up to another, and the anchor among them. A site that can win nothing has none. */
    record Slot(int site, int from, int to, int anchor) {
        boolean isEmpty() {
            return from == to;
        }
    }

    /** The lowest and the highest channel of a cap's group, among its leases and its anchors so far. */
    private record Span(int lowest, int highest) {}

    private final Network network;
    private final boolean contiguous;
    private final int channels;
    private final int widest;
    private final RivalChains chains;
    private final int[] sites;
    private final ChannelCap cap;
    private final ChannelSet[] open;

    SiteWindows(Rules rules, Network network, Occupancy incumbents, RivalChains chains) {
        this.network = network;
        this.chains = chains;
        contiguous = rules.bundles().shape() == BundleRules.Shape.CONTIGUOUS;
        channels = network.channels().count();
        widest = BundleSpace.widestUnder(rules, Site.named(""));
        sites = chains.sites();
        cap = ChannelCap.of(rules, network, incumbents, sites);
        open = new ChannelSet[sites.length];
        Arrays.setAll(open, at -> incumbents.unblocked(sites[at]).filter(channel -> capAllowsAlone(at, channel)));
    }

    private boolean capAllowsAlone(int at, int channel) {
        return cap.groupsOf(at).stream()
                .allMatch(group -> (group.centre() != at && group.centre() != ChannelCap.LEASE)
                        || group.leased().size() < group.limit()
                        || (group.leased().size() == group.limit()
                                && group.leased().contains(channel)));
    }

    /** Each site as near its place as its own holes allow. Under a cap, a broker's sites that meet may then lie too far apart. */
    List<Slot> nearTheirPlaces() {
        return IntStream.range(0, sites.length)
                .mapToObj(at -> slotOf(at, placeOf(at), new Span(0, channels - 1)))
                .toList();
    }

    /**
     * Anchors that keep to the cap, so that all constraints can be met and each site can win its anchor. The site that is pushed
     * farthest from where it wants to be is anchored first, which draws its broker's neighbours after it.
     *
     * @return nothing if that leaves some site none of its open channels
     */
    Optional<List<Slot>> withinTheCap() {
        Map<ChannelCap.Group, Span> spans = new HashMap<>();
        cap.groups().stream().filter(this::canBind).forEach(group -> spans.put(group, spanOf(group.leased())));
        Slot[] slots = new Slot[sites.length];
        int[] wanted =
                IntStream.range(0, sites.length).map(this::preferredPlaceOf).toArray();
        Arrays.setAll(slots, at -> slotOf(at, wanted[at], roomFor(at, spans)));
        TreeSet<Integer> waiting =
                new TreeSet<>(Comparator.<Integer>comparingInt(at -> -Math.abs(slots[at].anchor() - wanted[at]))
                        .thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, sites.length).filter(at -> !open[at].isEmpty()).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            Work.stopIfCancelled();
            int next = waiting.pollFirst();
            if (slots[next].isEmpty()) {
                return Optional.empty();
            }
            for (int member : anchor(next, slots[next].anchor(), spans)) {
                if (waiting.remove(member)) {
                    slots[member] = slotOf(member, wanted[member], roomFor(member, spans));
                    waiting.add(member);
                }
            }
        }
        return Optional.of(List.of(slots));
    }

    private boolean canBind(ChannelCap.Group group) {
        return group.centre() == ChannelCap.LEASE || !open[group.centre()].isEmpty();
    }

    private Span spanOf(ChannelSet leased) {
        int[] held = leased.toArray();
        return held.length == 0 ? new Span(channels, -1) : new Span(held[0], held[held.length - 1]);
    }

    /** Widens the spans of the site's groups to this channel, and returns the members of those that changed. */
    private int[] anchor(int at, int channel, Map<ChannelCap.Group, Span> spans) {
        IntStream.Builder affected = IntStream.builder();
        for (ChannelCap.Group group : cap.groupsOf(at)) {
            Span span = spans.get(group);
            if (span != null && (channel < span.lowest() || channel > span.highest())) {
                spans.put(group, new Span(Math.min(channel, span.lowest()), Math.max(channel, span.highest())));
                Arrays.stream(group.members()).forEach(affected);
            }
        }
        return affected.build().distinct().toArray();
    }

    /** The channels that would widen none of the site's groups past its limit. */
    private Span roomFor(int at, Map<ChannelCap.Group, Span> spans) {
        int lowest = 0;
        int highest = channels - 1;
        for (ChannelCap.Group group : cap.groupsOf(at)) {
            Span span = spans.get(group);
            if (span != null) {
                lowest = Math.max(lowest, span.highest() + 1 - group.limit());
                highest = Math.min(highest, span.lowest() - 1 + group.limit());
            }
        }
        return new Span(lowest, highest);
    }

    /** A site's place lies as far through the band as the site stands through its longest chain. */
    private int placeOf(int at) {
        return channels * (2 * chains.before(at) + 1) / (2 * chains.lengthThrough(at));
    }

    private int preferredPlaceOf(int at) {
        int[] preferred = network.preferred(sites[at]).toArray();
        return preferred.length == 0 ? placeOf(at) : preferred[preferred.length / 2];
    }

    /**
     * Of the stretches of open channels that reach into the room: the one that holds the site's preferred channels, or else the nearest
     * to the place that is as wide as the site's share of the band, or else the widest.
     */
    private Slot slotOf(int at, int place, Span room) {
        int share = Math.max(1, Math.min(widest, channels / chains.lengthThrough(at)));
        ChannelSet preferred = network.preferred(sites[at]);
        return stretchesOf(at, place, room).stream()
                .min(Comparator.<Slot, Boolean>comparing(
                                slot -> !preferred.intersects(ChannelSet.range(slot.from(), slot.to())))
                        .thenComparingInt(slot -> -Math.min(share, slot.to() - slot.from()))
                        .thenComparingInt(slot -> Math.abs(slot.anchor() - place)))
                .orElse(new Slot(sites[at], 0, 0, 0));
    }

    private List<Slot> stretchesOf(int at, int place, Span room) {
        List<Slot> stretches = new ArrayList<>();
        int from = -1;
        for (int channel : open[at].toArray()) {
            from = from < 0 ? channel : from;
            if (!open[at].contains(channel + 1)
                    || (contiguous && !network.channels().adjoinsNext(channel))) {
                int lowest = Math.max(from, room.lowest());
                int highest = Math.min(channel, room.highest());
                if (lowest <= highest) {
                    stretches.add(new Slot(sites[at], from, channel + 1, Math.max(lowest, Math.min(highest, place))));
                }
                from = -1;
            }
        }
        return stretches;
    }
}
