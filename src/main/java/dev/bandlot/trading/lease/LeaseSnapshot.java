package dev.bandlot.trading.lease;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Weights;
import dev.bandlot.trading.award.Incumbents;
import dev.bandlot.trading.award.Lease;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A market's live leases at their sites, before or after a change. Only leases that run at the same time meet. */
final class LeaseSnapshot {

    /** Keeps sums finite, so that more interference can be told from as much. */
    private static final double HEAVIEST = 1e6;

    /** The same weights give slightly different sums in another order. */
    private static final double ROUNDING = 1e-9;

    private record Placed(Lease lease, int site, ChannelSet channels) {
        boolean isSold() {
            return lease.origin() != null;
        }
    }

    /** By site first, so that a pair reads the same in a dry run, whose ids are not the final ones. */
    private static final Comparator<Placed> IN_ORDER = Comparator.comparingInt(Placed::site)
            .thenComparing(placed -> placed.lease().id());

    private final Function<List<Incumbent>, Network> networkOf;
    private final Network network;
    private final @Nullable Integer cap;
    private final Instant now;
    private final List<Placed> all;
    private final Map<UUID, Placed> byId = new HashMap<>();
    private final Map<Integer, List<Placed>> bySite;

    /** The leases of the sites that hold one channel at different powers, each in its own period. */
    private final Set<Lease> atSeveralPowers;

    /** By those of them that run at a time. */
    private final Map<List<Lease>, Network> networksByRunning = new HashMap<>();

    /** @param sites all of the market's, since under some models two sites conflict through a third that holds nothing */
    LeaseSnapshot(Rules rules, List<Site> sites, List<Lease> leases, Instant now) {
        Rules among = rules.withInterference(rules.interference().among(sites));
        List<Incumbent> holders = Incumbents.of(leases);
        this.networkOf = some -> Network.of(among, sites, id -> false, some);
        this.network = networkOf.apply(holders);
        Set<String> unsteady = holders.stream()
                .filter(holder -> holder.peakPowersDbm() != null)
                .map(Incumbent::site)
                .collect(Collectors.toSet());
        this.atSeveralPowers = leases.stream()
                .filter(lease -> unsteady.contains(lease.site()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        this.cap = rules.maxChannelsPerBroker();
        this.now = now;
        this.all = leases.stream()
                .map(lease -> new Placed(
                        lease,
                        network.layout().indexOf(lease.site()),
                        network.channels().setOf(lease.channels())))
                .toList();
        all.forEach(placed -> byId.put(placed.lease().id(), placed));
        this.bySite = all.stream().collect(Collectors.groupingBy(Placed::site));
    }

    /**
     * The conflicts that the earlier snapshot did not have, or had less badly. A pair is listed once.
     *
     * @param earlier asked only if there is a conflict
     */
    Stream<LeaseConflict> conflictsSince(Supplier<LeaseSnapshot> earlier) {
        return all.stream()
                .flatMap(placed -> Stream.of(
                                newPairs(placed, earlier), newOverload(placed, earlier), newExcess(placed, earlier))
                        .flatMap(found -> found));
    }

    private Stream<LeaseConflict> newPairs(Placed placed, Supplier<LeaseSnapshot> earlier) {
        return at(placed.site(), network.conflicts().neighbours(placed.site()))
                .filter(other -> IN_ORDER.compare(placed, other) < 0 && clash(placed, other))
                .filter(other -> !earlier.get().hadClash(placed, other))
                .map(other -> new LeaseConflict(
                        LeaseConflict.Kind.INTERFERENCE,
                        placed.lease(),
                        List.of(other.lease()),
                        placed.isSold() || other.isSold()));
    }

    /** One site's leases clash where they grant a channel twice. */
    private boolean clash(Placed first, Placed second) {
        return first.lease().overlaps(second.lease())
                && (first.site() == second.site()
                        ? first.channels().intersects(second.channels())
                        : network.conflicts().clash(first.site(), first.channels(), second.site(), second.channels()));
    }

    /** A channel that one site held twice harmed nobody, so it is a new clash once two sites hold it. */
    private boolean hadClash(Placed first, Placed second) {
        Placed one = byId.get(first.lease().id());
        Placed other = byId.get(second.lease().id());
        return one != null
                && other != null
                && (one.site() == other.site()) == (first.site() == second.site())
                && clash(one, other);
    }

    private Stream<LeaseConflict> newOverload(Placed placed, Supplier<LeaseSnapshot> earlier) {
        return gravest(Arrays.stream(network.weighted() ? placed.channels().toArray() : new int[0])
                .boxed()
                .flatMap(channel -> newOverloads(placed, channel, earlier)));
    }

    private Stream<LeaseConflict> newOverloads(Placed placed, int channel, Supplier<LeaseSnapshot> earlier) {
        List<Placed> heard = heardBy(placed, channel);
        if (turningPoints(placed, heard, List.of()).stream().allMatch(time -> load(placed, channel, heard, time) < 1)) {
            return Stream.empty();
        }
        Weights weights = Objects.requireNonNull(network.weights(channel));
        List<Placed> strongestFirst = heard.stream()
                .sorted(Comparator.comparingDouble(other -> -weights.weight(other.site(), placed.site())))
                .toList();
        List<Placed> imported = heard.stream().filter(other -> !other.isSold()).toList();
        Predicate<Instant> drownedByImported =
                time -> imported.stream().anyMatch(runningAt(time)) && load(placed, channel, imported, time) >= 1;
        List<Placed> heardEarlier =
                earlier.get().around(placed, same -> earlier.get().heardBy(same, channel));
        return turningPoints(placed, heard, heardEarlier).stream()
                .filter(time -> {
                    double load = load(placed, channel, heard, time);
                    return load >= 1
                            && load > earlier.get().loadAt(placed.lease().id(), channel, time) * (1 + ROUNDING);
                })
                .map(time -> conflict(
                        LeaseConflict.Kind.INTERFERENCE, placed, strongestFirst, time, drownedByImported.test(time)));
    }

    /** One stands for all of a lease's channels and times, so one among imported leases must not hide one with a sold lease. */
    private static Stream<LeaseConflict> gravest(Stream<LeaseConflict> ofOneLease) {
        return ofOneLease.reduce((kept, next) -> !kept.concernsSold() && next.concernsSold() ? next : kept).stream();
    }

    private List<Placed> heardBy(Placed placed, int channel) {
        Weights weights = network.weights(channel);
        return weights == null
                ? List.of()
                : at(placed.site(), weights.neighbours(placed.site()))
                        .filter(other -> other.site() != placed.site()
                                && other.channels().contains(channel)
                                && weights.weight(other.site(), placed.site()) > 0)
                        .toList();
    }

    private double loadAt(UUID lease, int channel, Instant time) {
        Placed placed = byId.get(lease);
        return placed == null ? 0 : load(placed, channel, heardBy(placed, channel), time);
    }

    /** The share of its tolerance that is used up. Noise alone uses all of it where the site cannot be heard. */
    private double load(Placed placed, int channel, List<Placed> heard, Instant time) {
        Weights weights = networkAt(time).weights(channel);
        return weights == null
                ? 0
                : (weights.usable(placed.site()) ? 0 : 1)
                        + heard.stream()
                                .filter(runningAt(time))
                                .mapToInt(Placed::site)
                                .distinct()
                                .mapToDouble(site -> Math.min(HEAVIEST, weights.weight(site, placed.site())))
                                .sum();
    }

    /** A network has the least favourable of a site's powers, which would both invent conflicts and hide new ones behind them. */
    private Network networkAt(Instant time) {
        if (atSeveralPowers.isEmpty()) {
            return network;
        }
        return networksByRunning.computeIfAbsent(
                atSeveralPowers.stream().filter(lease -> lease.runsAt(time)).toList(),
                unused -> networkOf.apply(Incumbents.of(all.stream()
                        .map(Placed::lease)
                        .filter(lease -> lease.runsAt(time) || !atSeveralPowers.contains(lease))
                        .toList())));
    }

    private Stream<LeaseConflict> newExcess(Placed placed, Supplier<LeaseSnapshot> earlier) {
        if (cap == null) {
            return Stream.empty();
        }
        int most = cap;
        List<Placed> met = metBy(placed);
        if (turningPoints(placed, met, List.of()).stream()
                .allMatch(time -> union(met, time).size() <= most)) {
            return Stream.empty();
        }
        return gravest(turningPoints(placed, met, earlier.get().around(placed, earlier.get()::metBy)).stream()
                .filter(time -> {
                    ChannelSet held = union(met, time);
                    return held.size() > most
                            && !earlier.get()
                                    .heldRound(placed, brokerOf(placed), time)
                                    .containsAll(held);
                })
                .map(time -> conflict(LeaseConflict.Kind.CAP, placed, met, time, false)));
    }

    /** The leases that count toward the cap round its site, itself among them. */
    private List<Placed> metBy(Placed placed) {
        return at(placed.site(), network.ownMeetings().neighbours(placed.site()))
                .toList();
    }

    /** What counted round the same lease in this snapshot, if the same broker held it. */
    private ChannelSet heldRound(Placed later, String broker, Instant time) {
        Placed placed = byId.get(later.lease().id());
        return placed == null || !brokerOf(placed).equals(broker) ? ChannelSet.EMPTY : union(metBy(placed), time);
    }

    private String brokerOf(Placed placed) {
        return Objects.requireNonNull(network.layout().site(placed.site()).broker());
    }

    /** The leases round the same lease in this snapshot, or none if it is new. */
    private List<Placed> around(Placed later, Function<Placed, List<Placed>> finder) {
        Placed same = byId.get(later.lease().id());
        return same == null ? List.of() : finder.apply(same);
    }

    /**
     * The times in its period at which it or one of the others starts or ends. The ends count, since an older conflict
     * excuses a new one only for as long as it lasts.
     */
    private List<Instant> turningPoints(Placed placed, List<Placed> others, List<Placed> earlierOthers) {
        return Stream.of(List.of(placed), others, earlierOthers)
                .flatMap(List::stream)
                .flatMap(each -> Stream.of(each.lease().startsAt(), each.lease().endsAt()))
                .map(time -> time.isBefore(now) ? now : time)
                .filter(placed.lease()::runsAt)
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<Placed> at(int site, int[] neighbours) {
        return IntStream.concat(IntStream.of(site), Arrays.stream(neighbours).filter(other -> other != site))
                .boxed()
                .flatMap(each -> bySite.getOrDefault(each, List.of()).stream());
    }

    private static ChannelSet union(List<Placed> some, Instant time) {
        return some.stream().filter(runningAt(time)).map(Placed::channels).reduce(ChannelSet.EMPTY, ChannelSet::or);
    }

    private static Predicate<Placed> runningAt(Instant time) {
        return placed -> placed.lease().runsAt(time);
    }

    /** @param drownedByImported whether the sold ones among the others make no difference */
    private static LeaseConflict conflict(
            LeaseConflict.Kind kind, Placed placed, List<Placed> others, Instant time, boolean drownedByImported) {
        List<Placed> running = others.stream()
                .filter(runningAt(time))
                .filter(other -> !other.lease().id().equals(placed.lease().id()))
                .toList();
        return new LeaseConflict(
                kind,
                placed.lease(),
                running.stream().map(Placed::lease).toList(),
                placed.isSold() || (!drownedByImported && running.stream().anyMatch(Placed::isSold)));
    }
}
