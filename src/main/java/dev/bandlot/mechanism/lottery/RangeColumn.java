package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.value.Offer;

/**
 * A column of a range's program: an offer, which stands for all the bundles of the blend.
 *
 * @param whole whether it counts in full against every later neighbour, and not by its channels
 */
record RangeColumn(int site, Offer offer, BundleMixture channels, boolean whole) {

    /** Breaks the tie in favour of selling when a bid just meets the reserve. */
    static final double LEAST_VALUE = 1e-5;

    static RangeColumn of(int site, Offer offer, boolean whole) {
        return new RangeColumn(site, offer, BundleMixture.of(offer.bundle(), offer.channels()), whole);
    }

    double value() {
        return Math.max(LEAST_VALUE, (double) offer.net());
    }
}
