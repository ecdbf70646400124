package dev.bandlot.trading.bidding;

import dev.bandlot.platform.access.Brokers;
import dev.bandlot.trading.credit.Earmarks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/**
 * Decides which standing bids the earmarks of an opening round cover. A broker's bids are taken in the order in which
 * their sites were registered, and each enters if it fits what is left.
 *
 * <p>Bids from before a reissue of the broker's key stay out, whatever they are worth. The new key could otherwise
 * measure them, by choosing the earmark or a standing bid beside them and seeing which enter.
 */
@Component
class StandingBidCover {

    private final Brokers brokers;
    private final Earmarks earmarks;
    private final BidTotals totals;
    private final UncoveredBids uncovered;

    StandingBidCover(Brokers brokers, Earmarks earmarks, BidTotals totals, UncoveredBids uncovered) {
        this.brokers = brokers;
        this.earmarks = earmarks;
        this.totals = totals;
        this.uncovered = uncovered;
    }

    /** Finish it in the transaction that opens the round. */
    Opening beginOpening(UUID round, BidTerms terms) {
        return new Opening(round, terms);
    }

    final class Opening {

        private final UUID round;
        private final BidTerms terms;
        private final Map<UUID, Budget> budgets = new HashMap<>();

        private Opening(UUID round, BidTerms terms) {
            this.round = round;
            this.terms = terms;
        }

        /** @param otherLimit asked only of a bid that is covered, which counts only if that takes it too */
        boolean tryEnter(StandingBid standing, Predicate<StandingBid> otherLimit) {
            if (!terms.requiresCredit()) {
                return otherLimit.test(standing);
            }
            Budget budget = budgets.computeIfAbsent(
                    standing.site().brokerId(),
                    broker -> new Budget(earmarks.find(round, broker).orElse(0L), brokers.keyGenerationOf(broker)));
            long cost = terms.costs().highestOf(standing.bid());
            boolean enters = budget.covers(standing, cost) && otherLimit.test(standing);
            budget.exposure += enters ? cost : 0;
            return enters;
        }

        void finish() {
            budgets.forEach((broker, budget) -> {
                totals.store(round, broker, new BidTotals.Total(budget.exposure, budget.keyGeneration));
                if (!budget.leftOut.isEmpty()) {
                    uncovered.store(
                            round,
                            broker,
                            budget.keyGeneration,
                            new UncoveredBids.Report(budget.leftOut, budget.unfit, budget.outdated));
                }
            });
        }
    }

    private static final class Budget {

        private final long earmark;
        private final int keyGeneration;
        private final List<String> leftOut = new ArrayList<>();
        private long exposure;
        private int unfit;
        private int outdated;

        Budget(long earmark, int keyGeneration) {
            this.earmark = earmark;
            this.keyGeneration = keyGeneration;
        }

        /** Notes a bid that it does not cover. With no earmark even a bid of 0 stays out, so the bid count does not show it. */
        boolean covers(StandingBid standing, long cost) {
            if (standing.keyGeneration() < keyGeneration) {
                outdated++;
            } else if (earmark == 0 || exposure + cost > earmark) {
                unfit++;
            } else {
                return true;
            }
            if (leftOut.size() < UncoveredBids.MOST_NAMED) {
                leftOut.add(standing.site().name());
            }
            return false;
        }
    }
}
