package dev.bandlot.trading.zone;

import dev.bandlot.auction.Rules;
import java.time.Instant;
import java.util.List;

/** Some of a market's zones, in the order of their ids. */
public record ZoneSet(List<StoredZone> all) {

    /** Indexes them, to find what they bar a site from under these rules. */
    public BarredChannelFinder under(Rules rules) {
        return new BarredChannelFinder(all, rules);
    }

    List<Long> ids() {
        return all.stream().map(StoredZone::id).toList();
    }

    ZoneSet during(Instant start, Instant end) {
        return new ZoneSet(all.stream()
                .filter(stored -> stored.zone().holdsDuring(start, end))
                .toList());
    }
}
