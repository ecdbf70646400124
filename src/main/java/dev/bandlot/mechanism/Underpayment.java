package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Winners that together pay far less than the losing bids which they displace offered. VCG prices each winner as if the
 * others stayed, so two that keep out one rival can each pay next to nothing; in the field's terms, the outcome lies far
 * outside the core. Two accounts of one owner can bring that about on purpose. It is found after clearing, and changes no
 * award or price.
 *
 * @param owners those of the winners, in their natural order
 * @param sites their winning sites in the connected component where this happens
 * @param paid the reserve for what those won, and the part of the owners' prices that arises in that component
 * @param offered the reserve for that, and what a feasible allocation without them gains the others beyond their reserves.
 *     The best such allocation may gain more.
 */
public record Underpayment(List<String> owners, List<String> sites, long paid, long offered) {
    /**
     * The worst cases, the largest shortfall first, with no owner in two. A lottery has none, since there a bid can lose to
     * the draw alone. The search is a heuristic, and can miss a case; see {@link UnderpaymentSearch}.
     *
     * @param outcome the auction's, which must have passed {@link OutcomeCheck}
     * @param ownerOf whose a site is, by its id. Where brokers are priced, it must be the same for all sites of a broker.
     */
    public static List<Underpayment> allIn(Auction auction, Outcome outcome, UnaryOperator<String> ownerOf) {
        return isSoughtUnder(auction.rules().mechanism())
                ? new UnderpaymentSearch(IndexedAuction.of(auction), outcome, ownerOf).run()
                : List.of();
    }

    /** False if {@link #allIn} finds none, whatever the bids. */
    public static boolean isSoughtUnder(Mechanism mechanism) {
        return !(mechanism instanceof Mechanism.LaviSwamy);
    }
}
