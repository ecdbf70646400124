package dev.bandlot.trading.market;

import dev.bandlot.auction.Site;

/** A definition with the contours that the service has worked out for it. */
public record ContouredSite(Site site, ContourOrigin origin) {}
