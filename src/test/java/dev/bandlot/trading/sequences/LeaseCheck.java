package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds a market's running leases to its model, its zones and, where one changes hands, its cap. */
record LeaseCheck(Stage stage) {
    static final int HOURS = 8;
    static final List<Integer> CHANNELS = List.of(1, 2, 3);

    void check(List<Tenancy> leases) {
        for (Tenancy lease : leases) {
            for (Sale.Zone zone : lease.sale.zonesAtClose) {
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
        for (int hour = 0; hour < HOURS; hour++) {
            for (int channel : CHANNELS) {
                checkOnAir(leases, hour, channel);
            }
        }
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

    private void checkOnAir(List<Tenancy> leases, int hour, int channel) {
        List<Air.Sender> senders = leases.stream()
                .filter(lease -> lease.runsIn(hour) && lease.channels().contains(channel))
                .map(lease -> new Air.Sender(lease.site(), lease.powers.get(channel)))
                .toList();
        assertThat(senders).map(sender -> sender.site().id()).doesNotHaveDuplicates();
        for (Air.Sender victim : senders) {
            Map<Boolean, List<Air.Sender>> byNetwork = senders.stream()
                    .filter(other -> !other.equals(victim))
                    .collect(Collectors.partitioningBy(other -> shareNetwork(other.site(), victim.site())));
            if (!byNetwork.get(true).isEmpty() && stage.air.harms(byNetwork.get(true), victim)) {
                stage.count("leases that need their network", 1);
            }
            List<Air.Sender> others = byNetwork.get(false);
            stage.count("leases beside another", others.isEmpty() ? 0 : 1);
            assertThat(stage.air.harms(others, victim))
                    .as(() -> others + " harm " + victim + " on channel " + channel + " in hour " + hour)
                    .isFalse();
        }
    }

    private boolean shareNetwork(Site one, Site other) {
        return one.network() != null
                && one.network().equals(other.network())
                && stage.sites.get(one.id()).owner.equals(stage.sites.get(other.id()).owner);
    }
}
