package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;

/**
 * The distance-2 disk model: transmitters conflict when their disks meet, or both meet a third site's, whether or not
 * that site bids.
 */
public record Distance2Disk() implements PairwiseModel {

    @Override
    public void checkSite(Site site, Problems problems) {
        ModelChecks.requireTransmitter(site, this, problems);
    }

    @Override
    public double[] sizes(Layout layout) {
        return new Disk().sizes(layout);
    }

    @Override
    public boolean takesAreas() {
        return true;
    }

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        GraphSquare.forEach(layout, edges -> new Disk().forEachConflict(layout, edges), pairs);
    }
}
