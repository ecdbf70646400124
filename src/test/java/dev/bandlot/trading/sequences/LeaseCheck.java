package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds a market's running leases to its model, its zones and, where one changes hands, its cap. */
record LeaseCheck(Stage stage) {
    static final int HOURS = 8;
    /** All that a market may come to have. */
    static final List<Integer> CHANNELS = List.of(1, 2, 3, 4, 5);

    /** @param cause null where interference adds up, and all the others on the channel count */
    record Harm(Tenancy victim, Tenancy cause, int hour, int channel) {}

    void check(List<Tenancy> leases) {
        for (Tenancy lease : leases) {
            for (Sale.Zone zone : lease.zones) {
                if (zone.fromHour() < lease.toHour
                        && lease.fromHour < zone.toHour()
                        && lease.channels().contains(zone.channel())) {
                    stage.count("leases under zones", 1);
                    assertThat(stage.air.reaches(lease.site(), zone.centre(), zone.radius()))
                            .as(lease + " lies in " + zone)
                            .isFalse();
                }
            }
        }
        Set<Harm> harms = harmsAmong(leases);
        assertThat(harms).as("the interference among leases").isSubsetOf(stage.importedHarms);
        stage.importedHarms.retainAll(harms);
    }

    Set<Harm> harmsAmong(List<Tenancy> leases) {
        Set<Harm> harms = new HashSet<>();
        for (int hour = 0; hour < HOURS; hour++) {
            for (int channel : CHANNELS) {
                findOnAir(leases, hour, channel, harms);
            }
        }
        return harms;
    }

    /** The channels that count toward the cap round each lease in each of its hours, under today's groups. */
    Map<List<Object>, Set<Integer>> channelsRound(List<Tenancy> leases) {
        Map<List<Object>, Set<Integer>> held = new HashMap<>();
        for (Tenancy lease : stage.terms.cap == null ? List.<Tenancy>of() : leases) {
            Client owner = lease.holding.owner;
            List<Tenancy> met = leases.stream()
                    .filter(other -> stage.terms.countsAsOne(owner, other.holding.owner))
                    .filter(other -> other.holding == lease.holding || stage.air.meet(lease.site(), other.site()))
                    .toList();
            IntStream.range(lease.fromHour, lease.toHour)
                    .forEach(hour -> held.put(
                            List.of(lease.id, hour, stage.terms.grouped.contains(owner) ? "the group" : owner.id()),
                            met.stream()
                                    .filter(other -> other.runsIn(hour))
                                    .flatMap(other -> other.channels().stream())
                                    .collect(Collectors.toSet())));
        }
        return held;
    }

    /** What was over the cap before may stay so, and gain nothing. Both are from {@link #channelsRound}. */
    void checkCap(Map<List<Object>, Set<Integer>> before, Map<List<Object>, Set<Integer>> after) {
        after.forEach((place, channels) -> {
            if (channels.size() > stage.terms.cap) {
                assertThat(channels).as("over the cap round " + place).isSubsetOf(before.getOrDefault(place, Set.of()));
            }
        });
    }

    private void findOnAir(List<Tenancy> leases, int hour, int channel, Set<Harm> harms) {
        Map<Air.Sender, Tenancy> senders = new LinkedHashMap<>();
        List<Tenancy> onAir = leases.stream()
                .filter(lease -> lease.runsIn(hour) && lease.channels().contains(channel))
                .toList();
        assertThat(onAir).map(lease -> lease.holding.id).doesNotHaveDuplicates();
        onAir.forEach(lease -> senders.put(new Air.Sender(lease.site(), lease.powers.get(channel)), lease));
        senders.forEach((victim, lease) -> {
            Map<Boolean, List<Air.Sender>> byNetwork = senders.keySet().stream()
                    .filter(other -> !other.equals(victim))
                    .collect(Collectors.partitioningBy(other -> shareNetwork(other.site(), victim.site())));
            if (!byNetwork.get(true).isEmpty() && stage.air.harms(byNetwork.get(true), victim)) {
                stage.count("leases that need their network", 1);
            }
            List<Air.Sender> others = byNetwork.get(false);
            stage.count("leases beside another", others.isEmpty() ? 0 : 1);
            if (stage.air.isPairwise()) {
                others.stream()
                        .filter(other -> stage.air.harms(List.of(other), victim))
                        .forEach(other -> harms.add(new Harm(lease, senders.get(other), hour, channel)));
            } else if (stage.air.harms(others, victim)) {
                harms.add(new Harm(lease, null, hour, channel));
            }
        });
    }

    private boolean shareNetwork(Site one, Site other) {
        return one.network() != null
                && one.network().equals(other.network())
                && stage.sites.get(one.id()).owner.equals(stage.sites.get(other.id()).owner);
    }
}
