package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code maxChannelsPerBroker} asks of some sites, which go by their position among themselves. It holds only the groups
 * that could pass the cap, so it is empty in a market with no cap, and wherever no broker's sites meet. It reads no bid.
 */
public final class ChannelCap {
    /** The centre of a group that lies round a lease, and so always counts. */
    public static final int LEASE = -1;

    public static final ChannelCap NONE = new ChannelCap(List.of(), 0);

    /**
     * A site and its broker's sites that it meets. While the centre holds a channel, all of them hold at most the limit.
     *
     * @param members those that bid, the centre among them
     * @param leased the channels of those that are incumbents
     */
    public record Group(int centre, int[] members, ChannelSet leased, int limit) {
        /** All the group's channels, or none while its centre holds nothing and the cap does not apply to it. */
        ChannelSet counted(IntFunction<ChannelSet> held) {
            if (centre != LEASE && held.apply(centre).isEmpty()) {
                return ChannelSet.EMPTY;
            }
            ChannelSet all = leased;
            for (int member : members) {
                all = all.or(held.apply(member));
            }
            return all;
        }
    }

    private final List<Group> groups;
    private final List<List<Group>> groupsBySite = new ArrayList<>();

    private ChannelCap(List<Group> groups, int sites) {
        this.groups = groups;
        for (int site = 0; site < sites && !groups.isEmpty(); site++) {
            groupsBySite.add(new ArrayList<>());
        }
        groups.forEach(group -> Arrays.stream(group.members())
                .forEach(site -> groupsBySite.get(site).add(group)));
    }

    /** @param sites their numbers in the network. Other sites that bid are taken to win nothing. */
    public static ChannelCap of(Rules rules, Network network, Occupancy incumbents, int[] sites) {
        Integer cap = rules.maxChannelsPerBroker();
        if (cap == null || cap >= network.channels().count()) {
            return NONE;
        }
        Map<Integer, Integer> positions = new HashMap<>();
        Set<Integer> centres = new LinkedHashSet<>();
        for (int site : sites) {
            positions.put(site, positions.size());
            centres.add(site);
            Arrays.stream(network.ownMeetings().neighbours(site))
                    .filter(other -> !incumbents.heldBy(other).isEmpty())
                    .forEach(centres::add);
        }
        int widest = BundleSpace.widestUnder(rules, Site.named(""));
        List<Group> groups = new ArrayList<>();
        for (int centre : centres) {
            ChannelSet leased = leasedAround(centre, network, incumbents);
            int[] members = around(centre, network)
                    .filter(positions::containsKey)
                    .map(positions::get)
                    .toArray();
            int position = positions.getOrDefault(centre, LEASE);
            int limit = position == LEASE ? Math.max(cap, leased.size()) : cap;
            if (leased.size() + (long) widest * members.length > limit) {
                groups.add(new Group(position, members, leased, limit));
            }
        }
        return new ChannelCap(groups, sites.length);
    }

    /**
     * The channels that the site may add round its broker's leases. Where a cut divides the bidders round one lease among tiles,
     * which must not affect each other, they all keep to the leased channels and the nearest others that the cap leaves room for.
     */
    static ChannelSet openInTile(Rules rules, Network network, Occupancy incumbents, int site, IntPredicate inTile) {
        ChannelSet open = network.channels().all();
        for (int lease : network.ownMeetings().neighbours(site)) {
            if (!incumbents.heldBy(lease).isEmpty()
                    && around(lease, network)
                            .anyMatch(other -> incumbents.heldBy(other).isEmpty() && !inTile.test(other))) {
                int[] leased = leasedAround(lease, network, incumbents).toArray();
                open = open.and(ChannelSet.of(IntStream.range(
                                0, network.channels().count())
                        .boxed()
                        .sorted(Comparator.comparingInt(channel -> Arrays.stream(leased)
                                .map(held -> Math.abs(held - channel))
                                .min()
                                .orElseThrow()))
                        .limit(Math.max(leased.length, Objects.requireNonNull(rules.maxChannelsPerBroker())))
                        .mapToInt(Integer::intValue)
                        .toArray()));
            }
        }
        return open;
    }

    private static IntStream around(int centre, Network network) {
        return IntStream.concat(
                IntStream.of(centre), Arrays.stream(network.ownMeetings().neighbours(centre)));
    }

    private static ChannelSet leasedAround(int centre, Network network, Occupancy incumbents) {
        return around(centre, network).mapToObj(incumbents::heldBy).reduce(ChannelSet.EMPTY, ChannelSet::or);
    }

    public List<Group> groups() {
        return groups;
    }

    /** The groups of which this site is a member. */
    public List<Group> groupsOf(int site) {
        return groups.isEmpty() ? List.of() : groupsBySite.get(site);
    }

    public boolean isEmpty() {
        return groups.isEmpty();
    }

    /** The cap on these sites alone, renumbered by their position in the array, while the others win nothing. */
    public ChannelCap among(int[] sites) {
        if (isEmpty()) {
            return this;
        }
        int[] positions = new int[groupsBySite.size()];
        Arrays.fill(positions, -1);
        IntStream.range(0, sites.length).forEach(position -> positions[sites[position]] = position);
        List<Group> kept = new ArrayList<>();
        for (Group group : groups) {
            int[] members = Arrays.stream(group.members())
                    .map(site -> positions[site])
                    .filter(site -> site >= 0)
                    .toArray();
            boolean canBind = members.length > 1
                    || (members.length == 1 && !group.leased().isEmpty());
            if (canBind && (group.centre() == LEASE || positions[group.centre()] >= 0)) {
                kept.add(new Group(
                        group.centre() == LEASE ? LEASE : positions[group.centre()],
                        members,
                        group.leased(),
                        group.limit()));
            }
        }
        return new ChannelCap(kept, sites.length);
    }

    /** A group that would pass its limit if the site held this bundle in place of its own, or null if none would. */
    public @Nullable Group brokenBy(int site, ChannelSet bundle, IntFunction<ChannelSet> held) {
        for (Group group : groupsOf(site)) {
            if (group.counted(member -> member == site ? bundle : held.apply(member))
                            .size()
                    > group.limit()) {
                return group;
            }
        }
        return null;
    }
}
