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

    /** The round that sold it. */
    final Sale sale;

    final int fromHour;
    final int toHour;

    /** The site as that round sold to it. */
    private final Site sold;

    /** Each channel, with its power where the auction chose one. */
    final Map<Integer, Double> powers = new TreeMap<>();

    Holding holding;

    /** Counts the changes, each of which must void the offers that were made before it. */
    int changes;

    boolean ended;

    Tenancy(AwardView award, Sale sale, Site sold, Holding holding) {
        id = award.id().toString();
        path = "/leases/" + id;
        this.sale = sale;
        this.sold = sold;
        this.holding = holding;
        fromHour = sale.fromHour;
        toHour = sale.toHour;
        for (int i = 0; i < award.channels().size(); i++) {
            powers.put(
                    award.channels().get(i),
                    award.powersDbm() == null ? null : award.powersDbm().get(i));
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
