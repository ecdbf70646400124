package dev.bandlot.mechanism.lottery;

import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A range as linear rows over all allowed bundles, named or not. Each site's total is at most 1. Every other row belongs to
 * a site and a {@link BundleMixture} of its channels, and limits what the earlier sites' shares put on those. There are too many
 * rows and shares to list, so a polytope finds the ones that matter.
 */
interface Polytope {

    /** Less than this is rounding. */
    double TOLERANCE = 2e-9;

    /** Rows that a point breaks, the worst first, and by how much it breaks that one. */
    record Breach(int site, List<BundleMixture> rows, double excess) {}

    LoadGraph links();

    /** The right side of every row. */
    double limit();

    /** Whether a site's own shares count, in full, in its rows. */
    boolean countsOwnShares();

    boolean hasWholeShares();

    /** What a unit of the sender's channels puts in the receiver's row. */
    double coefficient(LoadGraph.Link link, BundleMixture held, BundleMixture row);

    /** At most so many of the site's rows that the program's amounts break; null if they break none. */
    @Nullable
    Breach breach(int site, RestrictedMaster program, int most);

    /** All the bid's offers, if they are few enough to be columns from the start. */
    @Nullable
    List<Offer> listed(Valuation valuation);

    /** The best few shares, best first, at the prices that the program's prices come to for a site that is not listed. */
    List<RangeColumn> demand(int site, Valuation valuation, RestrictedMaster program, int count);
}
