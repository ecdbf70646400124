package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Site;
import dev.bandlot.trading.award.AwardView;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the test knows of a lease, from its award and the requests that were acknowledged since. */
final class Tenancy {

    final String id;
    final String path;

    /** The round that sold it; null if it was imported. */
    final Sale sale;

    final int fromHour;
    final int toHour;

    /** The site with the contours that it was sold, imported or last varied with. */
    Site sold;

    /** Those that it must keep out of. */
    List<Sale.Zone> zones;

    /** Each channel, with its power where the auction chose one. */
    final Map<Integer, Double> powers = new TreeMap<>();

    Holding holding;

    /** Counts the changes, each of which must void the offers that were made before it. */
    int changes;

    boolean ended;

    Tenancy(AwardView award, Sale sale, Site sold, Holding holding) {
        this(
                award.id().toString(),
                sale,
                sold,
                holding,
                sale.fromHour,
                sale.toHour,
                award.channels(),
                award.powersDbm());
    }

    Tenancy(
            String id,
            Sale sale,
            Site sold,
            Holding holding,
            int fromHour,
            int toHour,
            List<Integer> channels,
            List<Double> powersDbm) {
        this.id = id;
        path = "/leases/" + id;
        this.sale = sale;
        this.sold = sold;
        this.holding = holding;
        this.fromHour = fromHour;
        this.toHour = toHour;
        zones = sale == null ? List.of() : sale.zonesAtClose;
        for (int i = 0; i < channels.size(); i++) {
            powers.put(channels.get(i), powersDbm == null ? null : powersDbm.get(i));
        }
    }

    List<Integer> channels() {
        return List.copyOf(powers.keySet());
    }

    boolean runsIn(int hour) {
        return fromHour <= hour && hour < toHour;
    }

    /**
     * As it stands now, so that a site which moved or left its network under its lease is caught too, but with the contours
     * that the lease was sold with.
     */
    Site site() {
        Site now = holding.definition;
        if (now.transmitters() == null) {
            return now;
        }
        assertThat(sold.transmitters())
                .map(each -> each.withContours(null, null))
                .hasSameElementsAs(now.transmitters());
        return now.withTransmitters(sold.transmitters());
    }

    @Override
    public String toString() {
        return "lease " + id + " of " + holding.id + " on " + channels() + " in hours " + fromHour + " to " + toHour;
    }
}
