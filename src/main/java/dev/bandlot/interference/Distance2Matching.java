package dev.bandlot.interference;

import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.geometry.CartesianPoint;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The distance-2 matching model, in which each link is an edge of the disk graph of its nodes. Links conflict when they
 * share a node or an edge joins them, which is when a disk at an end of one meets a disk at an end of the other.
 */
public record Distance2Matching() implements PairwiseModel {

    @Override
    public void checkSite(Site site, Problems problems) {
        double length = ModelChecks.requireLink(site, this, problems);
        Double atSender = senderRange(site);
        Double atReceiver = receiverRange(site);
        ModelChecks.require(atSender, "senderRangeMeters", site, this, problems);
        ModelChecks.require(atReceiver, "receiverRangeMeters", site, this, problems);
        if (atSender != null && atReceiver != null && length > atSender + atReceiver) {
            problems.add("receiver", "the disks at the two ends of link '" + site.id() + "' do not meet");
        }
    }

    @Override
    public double[] sizes(Layout layout) {
        double[] sums = layout.numbers(Distance2Matching::senderRange);
        double[] atReceivers = layout.numbers(Distance2Matching::receiverRange);
        Arrays.setAll(sums, link -> sums[link] + atReceivers[link]);
        return sums;
    }

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        List<CartesianPoint[]> ends = LinkEnds.of(layout).ends();
        double[][] radii = {
            layout.numbers(Distance2Matching::senderRange), layout.numbers(Distance2Matching::receiverRange)
        };
        NearbyPairs.forEach(
                ends,
                link -> 2 * Math.max(radii[0][link], radii[1][link]),
                (first, second) -> meet(ends, radii, first, second),
                pairs);
    }

    private static boolean meet(List<CartesianPoint[]> ends, double[][] radii, int first, int second) {
        for (int one = 0; one < 2; one++) {
            for (int other = 0; other < 2; other++) {
                if (ends.get(one)[first].beyond(ends.get(other)[second], radii[one][first] + radii[other][second])
                        <= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable Double senderRange(Site site) {
        return site.senderRangeMeters() == null ? site.rangeMeters() : site.senderRangeMeters();
    }

    private static @Nullable Double receiverRange(Site site) {
        return site.receiverRangeMeters() == null ? site.rangeMeters() : site.receiverRangeMeters();
    }
}
