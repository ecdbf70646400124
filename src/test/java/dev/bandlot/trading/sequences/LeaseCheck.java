package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.trading.award.AwardView;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Holds a market's running leases to its model and its zones. */
record LeaseCheck(Air air, Map<String, Holding> sites, Map<String, Sale> sales, Consumer<String> count) {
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
            List<Air.Sender> others =
                    senders.stream().filter(other -> !other.equals(victim)).toList();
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

    /** As it stands now, so that a site which moved under its lease is caught too. */
    private Site siteOf(AwardView lease) {
        return sites.get(lease.site()).definition;
    }
}
