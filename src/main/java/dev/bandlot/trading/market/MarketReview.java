package dev.bandlot.trading.market;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.interference.Lots;
import dev.bandlot.mechanism.Advice;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.trading.market.LimitCheck.NonCompliantSite;
import dev.bandlot.trading.market.Market.MarketView;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Adds warnings and non-compliant sites to the view of a market. Checking the sites' geometry is slow, so it runs after
 * the market's lock is released.
 */
@Service
public class MarketReview {
    private static final int MOST_IN_AN_ANSWER = 1000;

    private final Sites sites;
    private final LotAreas lotAreas;
    private final SharedSpectrum shared;
    private final ContourWork contours;

    MarketReview(Sites sites, LotAreas lotAreas, SharedSpectrum shared, ContourWork contours) {
        this.sites = sites;
        this.lotAreas = lotAreas;
        this.shared = shared;
        this.contours = contours;
    }

    /** The response to creating or changing the market. */
    MarketView of(Market market, boolean limitsChanged, Warnings warnings) {
        return of(market, limitsChanged, null, warnings);
    }

    /** The response to a dry run of the change, given the market that {@link MarketRegistry#tryChange} returned. */
    MarketView ofTrial(Market market, MarketChange change, Warnings warnings) {
        Propagation settings = change.propagation();
        return of(
                market,
                change.siteLimits() != null,
                settings == null ? null : contours.tryOut(market, settings, warnings),
                warnings);
    }

    private MarketView of(Market market, boolean limitsChanged, @Nullable ContourChanges changes, Warnings warnings) {
        Advice.withCodes(market.rules()).forEach(warnings::add);
        warnOfNetworks(market, warnings);
        market.siteLimits().warnOfGaps(market.rules(), warnings);
        market.paymentTerms().warnOfGaps(warnings);
        market.publicRegister().warnOfPrices(warnings);
        warnings.addAll(shared.warningsAbout(market));
        Set<String> drawn = lotAreas.squareMeters(market).keySet();
        market.reserveRates()
                .warnOfLots(
                        ListedLots.of(market.rules()).stream()
                                .map(Lots.Lot::id)
                                .filter(lot -> !drawn.contains(lot))
                                .toList(),
                        warnings);
        if (!limitsChanged) {
            return market.view(null, changes, warnings);
        }
        List<NonCompliantSite> found = nonCompliant(market);
        if (!found.isEmpty()) {
            warnings.add(
                    "These sites break the limits: "
                            + Warnings.quoteSome(
                                    found.stream().map(NonCompliantSite::site).toList())
                            + ". They go on bidding until they are changed or removed. GET /markets/" + market.id()
                            + "/non-compliant-sites lists them all.",
                    ErrorCode.of("sites-break-limits").with("count", found.size()));
        }
        return market.view(found.stream().limit(MOST_IN_AN_ANSWER).toList(), changes, warnings);
    }

    /** Warns if the market has networks, and a mechanism that would sell them little. */
    public void warnOfNetworks(Market market, Warnings warnings) {
        List<String> advice = Advice.aboutNetworks(market.rules());
        if (!advice.isEmpty() && sites.anyInNetwork(market.id())) {
            warnings.addAll(advice);
        }
    }

    List<NonCompliantSite> nonCompliant(Market market) {
        return new LimitCheck(market.siteLimits(), lotAreas.fill(market.id(), market.rules()))
                .nonCompliant(sites.all(market.id()));
    }
}
