package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Caller;

/** Works out contours while a request waits, for a change that cannot be judged without them. */
public interface InstantContours {

    /**
     * The definition with contours on the market's present basis.
     *
     * @param site whose contours in force serve for the antennas that stay, if they are on that basis
     */
    ContouredSite workOut(Caller caller, Market market, Site definition, RegisteredSite site);
}
