package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.trading.award.AwardView;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Holds a market's running leases to its model and its zones. */
record LeaseCheck(
        Air air, Map<String, Holding> sites, Map<String, Sale> sales, TestMarket market, Consumer<String> count) {
    static final int HOURS = 8;
    static final List<Integer> CHANNELS = List.of(1, 2, 3);

    void check(List<AwardView> leases) {
        for (AwardView lease : leases) {
            assertThat(sites).as("the site of " + lease).containsKey(lease.site());
            assertThat(lease.brokerId().toString())
                    .isEqualTo(sites.get(lease.site()).owner.id());
            Sale sale = saleOf(lease);
            for (Sale.Zone zone : sale.zonesAtClose) {
                if (zone.fromHour() < sale.toHour
                        && sale.fromHour < zone.toHour()
                        && lease.channels().contains(zone.channel())) {
                    count.accept("leases under zones");
                    assertThat(air.reaches(siteOf(lease), zone.centre(), zone.radius()))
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

    private void checkOnAir(List<AwardView> leases, int hour, int channel) {
        List<Air.Sender> senders = leases.stream()
                .filter(lease -> saleOf(lease).fromHour <= hour && hour < saleOf(lease).toHour)
                .filter(lease -> lease.channels().contains(channel))
                .map(lease -> new Air.Sender(
                        siteOf(lease),
                        lease.powersDbm() == null
                                ? null
                                : lease.powersDbm().get(lease.channels().indexOf(channel))))
                .toList();
        assertThat(senders).map(sender -> sender.site().id()).doesNotHaveDuplicates();
        for (Air.Sender victim : senders) {
            Map<Boolean, List<Air.Sender>> byNetwork = senders.stream()
                    .filter(other -> !other.equals(victim))
                    .collect(Collectors.partitioningBy(other -> shareNetwork(other.site(), victim.site())));
            if (!byNetwork.get(true).isEmpty() && air.harms(byNetwork.get(true), victim)) {
                count.accept("leases that need their network");
            }
            List<Air.Sender> others = byNetwork.get(false);
            if (!others.isEmpty()) {
                count.accept("leases beside another");
            }
            assertThat(air.harms(others, victim))
                    .as(() -> others + " harm " + victim + " on channel " + channel + " in hour " + hour)
                    .isFalse();
        }
    }

    private Sale saleOf(AwardView lease) {
        return sales.get("/rounds/" + lease.roundId());
    }

    private boolean shareNetwork(Site one, Site other) {
        return one.network() != null
                && one.network().equals(other.network())
                && sites.get(one.id()).owner.equals(sites.get(other.id()).owner);
    }

    /**
     * As it stands now, so that a site which moved or left its network under its lease is caught too, but with the contours
     * that the lease was sold with.
     */
    private Site siteOf(AwardView lease) {
        Site now = sites.get(lease.site()).definition;
        if (air != Air.CONTOURS) {
            return now;
        }
        List<Transmitter> sold = saleOf(lease).soldTo(lease.site(), market).transmitters();
        assertThat(sold).map(each -> each.withContours(null, null)).hasSameElementsAs(now.transmitters());
        return now.withTransmitters(sold);
    }
}
