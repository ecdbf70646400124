package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problems;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.trading.market.ContourState;
import dev.bandlot.trading.market.RegisteredSite;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides whether a broker may place these bids for these sites. */
final class BidChecks {

    private BidChecks() {}

    static void require(
            Caller broker, BidTerms terms, List<Bid> bids, Map<String, RegisteredSite> sites, Submission submission) {
        Problems problems = new Problems();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < bids.size(); i++) {
            Bid bid = bids.get(i);
            RegisteredSite site = sites.get(bid.site());
            Problems here = submission.at(problems, i);
            if (site == null) {
                here.add(
                        "site",
                        "unknown site '" + bid.site() + "'",
                        ErrorCode.of("site-unknown").with("site", bid.site()));
            } else if (site.requireOwner(broker).definition() == null) {
                throw new ConflictException(
                        "Site '" + site.name() + "' cannot bid" + whyNotInForce(site.contours()),
                        ErrorCode.of("site-not-in-force").with("site", site.name()));
            } else if (!seen.add(bid.site())) {
                here.add("site", "'" + bid.site() + "' bids twice; put its offers in one bid");
            } else {
                terms.checkBundles(bid, Objects.requireNonNull(site.definition()), here);
                // Check the pending definition too, so that approving it cannot make the bid
                // invalid.
                if (site.proposal() != null && problems.count() == 0) {
                    terms.checkBundles(bid, site.proposal(), here);
                }
            }
        }
        problems.throwIfAny();
    }

    private static String whyNotInForce(ContourState contours) {
        if (contours.isWaiting()) {
            return " until its contours are ready. They are being worked out.";
        }
        return contours.isRefused() ? ". " + contours.refusal() : " until the regulator has approved it.";
    }

    /** How bids were sent. An error in a single bid names just the field; one in an array names the index too. */
    enum Submission {
        SINGLE,
        ARRAY;

        Problems at(Problems problems, int index) {
            return this == SINGLE ? problems : problems.at(index);
        }
    }
}
