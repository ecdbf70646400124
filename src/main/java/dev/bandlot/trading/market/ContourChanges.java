package dev.bandlot.trading.market;

import java.util.List;
import java.util.UUID;

/**
 * What other settings or terrain would do to the sites in force. The dry run has a time limit, so in a large market it covers
 * a sample: the holders of leases first, and then other sites at random.
 *
 * @param sitesInReach those whose contours would be worked out again
 * @param sitesTried how many of those the other figures cover
 * @param largestChanges a few, the largest first
 * @param newLeaseConflictCount the pairs of sites whose running leases would conflict, if they did not keep their contours
 * @param newLeaseConflicts the first of those pairs
 */
public record ContourChanges(
        int sites,
        int sitesInReach,
        int sitesTried,
        int sitesChanged,
        List<Change> largestChanges,
        int newLeaseConflictCount,
        List<List<String>> newLeaseConflicts) {

    /** @param changeMeters the most by which a radius of either contour would grow or shrink */
    public record Change(String site, UUID brokerId, double changeMeters, Radii before, Radii after) {}

    /** The longest radius of each contour, over all of a site's transmitters. */
    public record Radii(double serviceMeters, double interferenceMeters) {}
}
