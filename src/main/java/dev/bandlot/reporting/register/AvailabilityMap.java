package dev.bandlot.reporting.register;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.formats.zones.Zone;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Contours;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Distance2Disk;
import dev.bandlot.interference.Distance2Matching;
import dev.bandlot.interference.Lots;
import dev.bandlot.interference.Models;
import dev.bandlot.interference.Reach;
import dev.bandlot.interference.ReachIndex;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.market.ListedLots;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says what is free at a place. It knows no site without a lease, and no bid. It serves one thread at a time. */
final class AvailabilityMap {

    private static final int MOST_LISTED = 100;

    /** The models under which a site keeps others off the ground that it covers, and off no other. */
    private static final Set<Class<?>> BY_GROUND =
            Set.of(Disk.class, Distance2Disk.class, Distance2Matching.class, Contours.class);

    private record Hold(Availability.State state, Instant from, Instant until) {}

    private final Rules rules;
    private final List<PlacedLease> leases;
    private final RegisterFiles files;
    private final Footprints footprints;
    private final List<Zone> zones;
    private final ReachIndex zoneIndex;
    private final List<Lots.Lot> lots;
    private final List<Reach> lotReaches;
    private final ReachIndex lotIndex;
    private final @Nullable Reach region;
    private final Map<String, List<Integer>> leasesOfLot = new HashMap<>();
    private final Map<Integer, List<Integer>> leasesOfChannel = new HashMap<>();

    AvailabilityMap(
            Rules rules, @Nullable Area region, List<PlacedLease> leases, List<Zone> zones, RegisterFiles files) {
        this.rules = rules;
        this.leases = leases;
        this.files = files;
        this.footprints = new Footprints(rules, leases);
        this.zones = zones;
        this.zoneIndex = new ReachIndex(zones.stream().map(Zone::reach).toList());
        this.lots = ListedLots.of(rules);
        this.lotReaches = lots.stream().map(lot -> reachOf(lot.area())).toList();
        this.lotIndex = new ReachIndex(lotReaches);
        this.region = region == null ? null : reachOf(region);
        for (int i = 0; i < leases.size(); i++) {
            String lot = leases.get(i).site().lot();
            if (lot != null) {
                leasesOfLot.computeIfAbsent(lot, unused -> new ArrayList<>()).add(i);
            }
            for (int channel : leases.get(i).lease().channels()) {
                leasesOfChannel
                        .computeIfAbsent(channel, unused -> new ArrayList<>())
                        .add(i);
            }
        }
    }

    Availability at(Position point, Instant now) {
        Reach spot = Reach.of(Site.transmitter("", point, 0));
        List<Lots.Lot> lotsHere = Arrays.stream(lotIndex.near(spot))
                .filter(i -> lotReaches.get(i).meets(spot))
                .mapToObj(lots::get)
                .toList();
        boolean outside = region != null && !region.meets(spot);
        boolean everyLotIsDrawn = lots.stream().allMatch(lot -> lot.area() != null);
        return answer(footprints.at(point), spot, lotsHere, now, (model, isLeasedSomewhere) -> {
            if (outside) {
                return Availability.State.OUTSIDE;
            } else if (model instanceof Lots) {
                return !lotsHere.isEmpty()
                        ? Availability.State.FREE
                        : everyLotIsDrawn ? Availability.State.OUTSIDE : Availability.State.UNKNOWN;
            }
            return model instanceof Complete || BY_GROUND.contains(model.getClass()) || !isLeasedSomewhere
                    ? Availability.State.FREE
                    : Availability.State.UNKNOWN;
        });
    }

    /** A zone counts if it meets any part of the lot, as it does in a round. */
    Availability onLot(String id, Instant now) {
        int lot = IntStream.range(0, lots.size())
                .filter(i -> lots.get(i).id().equals(id))
                .findAny()
                .orElseThrow(() -> new InvalidInputException("lot", "is no lot of this market"));
        return answer(
                new TreeMap<>(),
                lotReaches.get(lot),
                List.of(lots.get(lot)),
                now,
                (model, isLeasedSomewhere) -> model instanceof Lots || model instanceof Complete || !isLeasedSomewhere
                        ? Availability.State.FREE
                        : Availability.State.UNKNOWN);
    }

    /** @param otherwise the state of a channel that nothing holds there now, from its model and whether it has any lease */
    private Availability answer(
            SortedMap<Integer, Set<Integer>> covering,
            Reach ground,
            List<Lots.Lot> lotsHere,
            Instant now,
            BiFunction<Interference, Boolean, Availability.State> otherwise) {
        for (Lots.Lot lot : lotsHere) {
            leasesOfLot
                    .getOrDefault(lot.id(), List.of())
                    .forEach(lease -> covering.put(
                            lease, new HashSet<>(leases.get(lease).lease().channels())));
        }
        leasesOfChannel.forEach((channel, holders) -> {
            if (Models.onChannel(rules.interference(), channel) instanceof Complete) {
                holders.forEach(lease -> covering.computeIfAbsent(lease, unused -> new HashSet<>())
                        .add(channel));
            }
        });
        covering.keySet().removeIf(lease -> !leases.get(lease).lease().endsAt().isAfter(now));
        List<Zone.Terms> zonesHere = Arrays.stream(zoneIndex.near(ground))
                .mapToObj(zones::get)
                .filter(zone ->
                        zone.holdsDuring(now, Instant.MAX) && zone.reach().meets(ground))
                .map(Zone::terms)
                .toList();
        Map<Integer, List<Hold>> holds = holdsByChannel(covering, zonesHere);
        List<Availability.Channel> channels = rules.channels().stream()
                .sorted()
                .map(channel -> stateOf(
                        channel,
                        holds.getOrDefault(channel, List.of()),
                        otherwise.apply(
                                Models.onChannel(rules.interference(), channel), leasesOfChannel.containsKey(channel)),
                        now))
                .toList();
        return new Availability(
                channels.stream()
                        .filter(each -> each.state() == Availability.State.FREE)
                        .map(Availability.Channel::channel)
                        .toList(),
                channels,
                covering.size(),
                covering.keySet().stream()
                        .limit(MOST_LISTED)
                        .map(lease -> StrictJson.read(files.entries().get(lease).json(), PublicLease.class))
                        .toList(),
                zonesHere.size(),
                zonesHere.stream()
                        .limit(MOST_LISTED)
                        .map(zone -> new Availability.Zone(zone.name(), zone.channels(), zone.from(), zone.until()))
                        .toList(),
                lotsHere.stream()
                        .limit(MOST_LISTED)
                        .map(lot -> new Availability.Lot(lot.id(), lot.name()))
                        .toList());
    }

    private Map<Integer, List<Hold>> holdsByChannel(Map<Integer, Set<Integer>> covering, List<Zone.Terms> zonesHere) {
        Map<Integer, List<Hold>> holds = new HashMap<>();
        BiConsumer<Collection<Integer>, Hold> add = (channels, hold) -> channels.forEach(channel ->
                holds.computeIfAbsent(channel, unused -> new ArrayList<>()).add(hold));
        covering.forEach((index, channels) -> {
            Lease lease = leases.get(index).lease();
            add.accept(channels, new Hold(Availability.State.LEASED, lease.startsAt(), lease.endsAt()));
        });
        zonesHere.forEach(zone -> add.accept(
                zone.channels(),
                new Hold(
                        Availability.State.PROTECTED,
                        Objects.requireNonNullElse(zone.from(), Instant.MIN),
                        Objects.requireNonNullElse(zone.until(), Instant.MAX))));
        return holds;
    }

    private static Availability.Channel stateOf(
            int channel, List<Hold> holds, Availability.State otherwise, Instant now) {
        List<Hold> inOrder =
                holds.stream().sorted(Comparator.comparing(Hold::from)).toList();
        Optional<Availability.State> held = inOrder.stream()
                .filter(hold -> !hold.from().isAfter(now))
                .map(Hold::state)
                .min(Comparator.naturalOrder());
        if (held.isEmpty()) {
            return new Availability.Channel(
                    channel,
                    otherwise,
                    otherwise == Availability.State.FREE && !inOrder.isEmpty()
                            ? inOrder.get(0).from()
                            : null);
        }
        Instant until = now;
        for (Hold hold : inOrder) {
            if (!hold.from().isAfter(until) && hold.until().isAfter(until)) {
                until = hold.until();
            }
        }
        return new Availability.Channel(channel, held.get(), until.equals(Instant.MAX) ? null : until);
    }

    private static Reach reachOf(@Nullable Area area) {
        return Reach.of(area == null ? Site.named("") : Site.covering("", area, null));
    }
}
