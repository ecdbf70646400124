package dev.bandlot.mechanism;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.PowerControl;
import dev.bandlot.interference.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks that no ticket of any tile, beside the incumbents and the earlier tiles' winners, breaks the interference
 * model. Under power control it checks the true SINR of every winner at the awarded powers.
 */
final class FeasibilityCheck {

    /** Between 1 and {@link Weights#LIMIT}, so that rounding in the running sums can mislead neither way. */
    private static final double FULL = 1 - 1e-10;

    /** @param before the same site's share before this one */
    private record Placed(
            int site,
            ChannelSet bundle,
            Outcome.Share share,
            @Nullable Placed before) {}

    private record Change(long ticket, int site, int sign) {}

    /** By site, whether it sends on one channel, and if so what it hears there. */
    private record Air(boolean[] sending, double[] heard) {}

    private final Network network;
    private final Consumer<String> faults;
    private final ChannelSet[] held;

    /** By site, its last share so far in the tile at hand. */
    private final @Nullable Placed[] latest;

    /** For each channel with weights; absent for the others. */
    private final Map<Integer, Air> airs = new HashMap<>();

    FeasibilityCheck(Network network, Consumer<String> faults) {
        this.network = network;
        this.faults = faults;
        this.held = new ChannelSet[network.layout().size()];
        this.latest = new Placed[held.length];
        Arrays.fill(held, ChannelSet.EMPTY);
        for (Incumbent incumbent : network.layout().incumbents()) {
            goOnAir(numberOf(incumbent.site()), network.channels().setOf(incumbent.channels()));
        }
    }

    /** Call it for each tile in turn. */
    void checkTile(Outcome.Tile tile) {
        List<Placed> shares = new ArrayList<>(tile.shares().size());
        for (Outcome.Share share : tile.shares()) {
            int site = numberOf(share.site());
            Placed placed = new Placed(site, network.channels().setOf(share.channels()), share, latest[site]);
            checkConflicts(placed);
            latest[site] = placed;
            shares.add(placed);
        }
        if (sumsWeights()) {
            shares.stream()
                    .flatMapToInt(placed -> Arrays.stream(placed.bundle().toArray()))
                    .distinct()
                    .forEach(channel -> sweepTickets(channel, shares));
        }
        for (Placed placed : shares) {
            latest[placed.site()] = null;
            if (placed.share().holds(tile.drawn())) {
                goOnAir(placed.site(), placed.bundle());
            }
        }
    }

    void checkPowers(List<Outcome.Award> awards) {
        if (network.controlsPower()) {
            Arrays.stream(network.channels().all().toArray()).forEach(channel -> checkPowers(channel, awards));
        }
    }

    private boolean sumsWeights() {
        return network.weighted() && !network.controlsPower();
    }

    private void checkConflicts(Placed placed) {
        for (Placed own = placed.before(); own != null; own = own.before()) {
            if (overlap(own.share(), placed.share())) {
                faults.accept(name(placed.site()) + " can win two bundles at once");
            }
        }
        int[] around = network.conflicts().neighbours(placed.site());
        for (int at = 0; at < around.length; at++) {
            ChannelSet shut = network.conflicts().ruleAt(placed.site(), at).shutBy(placed.bundle());
            boolean clash = shut.intersects(held[around[at]]);
            for (Placed other = latest[around[at]]; other != null; other = other.before()) {
                clash |= shut.intersects(other.bundle()) && overlap(placed.share(), other.share());
            }
            if (clash) {
                faults.accept(
                        name(placed.site()) + " and " + name(around[at]) + " conflict but can be on the air together");
            }
        }
    }

    private static boolean overlap(Outcome.Share first, Outcome.Share second) {
        int i = 0;
        int j = 0;
        while (i < first.tickets().size() && j < second.tickets().size()) {
            if (first.tickets().get(i).end() <= second.tickets().get(j).start()) {
                i++;
            } else if (second.tickets().get(j).end() <= first.tickets().get(i).start()) {
                j++;
            } else {
                return true;
            }
        }
        return false;
    }

    /** Walks through the tickets, switching sites on and off. Sums only rise when one comes on, so it judges then. */
    private void sweepTickets(int channel, List<Placed> shares) {
        Weights weights = network.weights(channel);
        if (weights == null) {
            return;
        }
        List<Change> changes = new ArrayList<>();
        for (Placed placed : shares) {
            for (Outcome.TicketRange range :
                    placed.bundle().contains(channel) ? placed.share().tickets() : List.<Outcome.TicketRange>of()) {
                changes.add(new Change(range.start(), placed.site(), 1));
                // Whoever holds all tickets holds the drawn one, and stays on.
                if (range.end() - range.start() < Outcome.TICKETS) {
                    changes.add(new Change(range.end(), placed.site(), -1));
                }
            }
        }
        changes.sort(Comparator.comparingLong(Change::ticket).thenComparingInt(Change::sign));
        for (Change change : changes) {
            int drowned = switchSite(change.site(), channel, weights, change.sign());
            if (drowned >= 0) {
                faults.accept(name(drowned) + " gets too much interference on channel "
                        + network.channels().number(channel) + " on ticket " + change.ticket());
            }
        }
    }

    private void goOnAir(int site, ChannelSet bundle) {
        for (int channel : sumsWeights() ? bundle.toArray() : new int[0]) {
            Weights weights = network.weights(channel);
            if (weights != null && !airOn(channel).sending()[site]) {
                switchSite(site, channel, weights, 1);
            }
        }
        held[site] = bundle;
    }

    private Air airOn(int channel) {
        return airs.computeIfAbsent(channel, unused -> new Air(new boolean[held.length], new double[held.length]));
    }

    /** Returns a site that this one's coming on drowns, or -1. */
    private int switchSite(int site, int channel, Weights weights, int sign) {
        Air air = airOn(channel);
        boolean[] sending = air.sending();
        double[] sums = air.heard();
        int drowned = -1;
        sums[site] = 0;
        for (int other : weights.neighbours(site)) {
            if (sending[other] && other != site) {
                double outgoing = Math.min(1, weights.weight(site, other));
                sums[other] += sign * outgoing;
                sums[site] += Math.min(1, weights.weight(other, site));
                drowned = outgoing > 0 && sums[other] >= FULL ? other : drowned;
            }
        }
        sending[site] = sign > 0;
        return sign < 0 ? -1 : sums[site] >= FULL ? site : drowned;
    }

    private void checkPowers(int channel, List<Outcome.Award> awards) {
        PowerControl control = (PowerControl) Objects.requireNonNull(network.weights(channel));
        Integer number = network.channels().number(channel);
        Map<Integer, Double> powers = new TreeMap<>();
        for (Outcome.Award award : awards) {
            if (award.channels().contains(number)) {
                double power = Objects.requireNonNull(award.powersDbm())
                        .get(award.channels().indexOf(number));
                powers.put(numberOf(award.site()), power);
                if (control.exceedsCap(power)) {
                    faults.accept("site '" + award.site() + "' has a power above the cap on channel " + number);
                }
            }
        }
        for (Incumbent incumbent : network.layout().incumbents()) {
            if (incumbent.channels().contains(number)) {
                powers.put(
                        numberOf(incumbent.site()),
                        Objects.requireNonNull(incumbent.powersDbm())
                                .get(incumbent.channels().indexOf(number)));
            }
        }
        int[] links = powers.keySet().stream().mapToInt(Integer::intValue).toArray();
        for (int link : control.failingAtDbm(
                links, powers.values().stream().mapToDouble(Double::doubleValue).toArray())) {
            faults.accept(name(link) + " misses its SINR on channel " + number);
        }
    }

    private int numberOf(String site) {
        return network.layout().indexOf(site);
    }

    private String name(int site) {
        return "site '" + network.layout().site(site).id() + "'";
    }
}
