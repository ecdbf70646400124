package dev.bandlot.trading.clearing;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.trading.round.Round;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** A bean of this type may bar sites from channels, or fix their contours, as a round closes. It sees no bid's content, so it cannot harm truthfulness. */
public interface SiteRestriction {

    /** Does the slow work on an open round before the close takes its locks. The market may still change after it. */
    Prepared prepare(Round round, Rules rules);

    static Site barredAlso(Site site, List<Integer> channels) {
        Set<Integer> barred = new TreeSet<>(Objects.requireNonNullElse(site.barredChannels(), List.of()));
        return barred.addAll(channels) ? site.withBarredChannels(List.copyOf(barred)) : site;
    }

    /** The part that runs with the market locked. */
    interface Prepared {
        /** Returns the same sites in the same order, each with the {@code barredChannels} that it had and any that this adds. */
        List<Site> apply(Round round, List<Site> sites);
    }
}
