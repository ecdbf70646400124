package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.value.Offer;

/**
 * A column of a range's LP: a site's offer, averaged over a mixture of bundles that all have the offer's value.
 *
 * @param whole true if it has coefficient 1 in every row of every later neighbour; false if it counts by the load that
 *     its channels put on each row
 */
record RangeColumn(int site, Offer offer, BundleMixture channels, boolean whole) {

    /** The least objective coefficient. It breaks the tie in favour of selling when a bid just meets the reserve. */
    static final double LEAST_VALUE = 1e-5;

    static RangeColumn of(int site, Offer offer, boolean whole) {
        return new RangeColumn(site, offer, BundleMixture.of(offer.bundle(), offer.channels()), whole);
    }

    double value() {
        return Math.max(LEAST_VALUE, (double) offer.net());
    }
}
