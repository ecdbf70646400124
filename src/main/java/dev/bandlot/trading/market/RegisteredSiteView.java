package dev.bandlot.trading.market;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Versioned;
import dev.bandlot.platform.domain.Warnings;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param site the definition in force or, until the first approval, the proposed one
 * @param proposal a change that awaits its contours or approval
 * @param contours only in a market with {@code propagation}
 */
record RegisteredSiteView(
        @JsonUnwrapped Site site,
        UUID brokerId,
        int revision,
        boolean approved,
        @Nullable Site proposal,
        @Nullable ContourView contours,
        @Nullable List<String> warnings)
        implements Versioned {

    static RegisteredSiteView of(RegisteredSite site, Market market, Warnings warnings) {
        Site definition = site.definition();
        String basis = market.contourBasis();
        return new RegisteredSiteView(
                definition == null ? site.latest() : definition,
                site.brokerId(),
                site.revision(),
                definition != null,
                definition == null ? null : site.proposal(),
                basis == null ? null : ContourView.of(site, basis),
                warnings.forAnswer());
    }
}
