package dev.bandlot.trading.market;

import dev.bandlot.platform.domain.Caller;
import java.util.List;

/** What the variation of sites asks of the package that knows their leases. */
public interface VariationRules {

    /** Refuses unless the site holds a lease. */
    void requireLease(RegisteredSite site);

    /**
     * Refuses these changes, taken together, if they would harm a lease or a zone or break a cap.
     *
     * @return each way in which a site would outgrow what one of its leases was granted for
     */
    List<String> check(Market market, List<SiteProposal> variations);

    /** All that {@link #check} reads but the market's sites, to tell whether an earlier check still holds. */
    List<Object> stateOf(Market market);

    /** Called with the market locked, as checked variations come into force. A regulator's caller has approved them. */
    void record(Caller caller, Market market, List<SiteProposal> variations);
}
