package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.propagation.Propagation;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** What markets and sites ask of the package that works out contours. */
public interface ContourWork {

    /** Called with the market locked, once some of the broker's sites wait for contours. */
    void queueUploads(UUID market, UUID broker);

    /** Adds to each site the earlier contours that its leases keep, since rounds take those too. It is for checking limits. */
    UnaryOperator<Site> withKeptContours(UUID market);

    /** Gives a locked market these settings, and has its sites' contours worked out again. */
    void adopt(Market market, Propagation settings, Warnings warnings);

    /** Gives a detached market these settings, and says what {@link #adopt} would change. It takes seconds. */
    ContourChanges tryOut(Market market, Propagation settings, Warnings warnings);
}
