package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.Loss;
import dev.bandlot.trading.award.SiteLottery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bid's lottery, and how the draw fell.
 *
 * @param probability of winning any bundle
 * @param drawn the ticket drawn in its tile, out of {@code ticketCount}
 * @param lostBecause absent for a winner, and in rounds that release 1.0.0 published
 * @param lostToOwnSites a few of the broker's own sites that won or hold a channel which this one bid for, and shut it
 * @param group the one that its account was priced with, if any
 */
record ChanceView(
        String site,
        double probability,
        double expectedValue,
        double expectedPayment,
        long ticketCount,
        long drawn,
        boolean won,
        @Nullable Loss lostBecause,
        @Nullable List<String> lostToOwnSites,
        @Nullable String group,
        List<Bundle> bundles) {
    /**
     * @param payment due only if this bundle is won
     * @param reserve where brokers are priced, the reserve for its channels
     * @param partOfPrice where brokers are priced, the rest of the payment
     */
    record Bundle(
            List<Integer> channels,
            long value,
            long payment,
            @Nullable Long reserve,
            @Nullable Long partOfPrice,
            double probability,
            List<Outcome.TicketRange> tickets,
            boolean won) {

        static Bundle of(Outcome.Share share, SiteLottery chance) {
            Long perChannel = chance.reservePerChannel();
            Long reserve =
                    perChannel == null ? null : perChannel * share.channels().size();
            return new Bundle(
                    share.channels(),
                    share.value(),
                    share.payment(),
                    reserve,
                    reserve == null ? null : share.payment() - reserve,
                    share.probability(),
                    share.tickets(),
                    share.holds(chance.drawn()));
        }
    }

    static ChanceView of(SiteLottery chance) {
        List<Bundle> bundles =
                chance.shares().stream().map(share -> Bundle.of(share, chance)).toList();
        return new ChanceView(
                chance.site(),
                Math.min(1, bundles.stream().mapToDouble(Bundle::probability).sum()),
                bundles.stream()
                        .mapToDouble(bundle -> bundle.probability() * (double) bundle.value())
                        .sum(),
                bundles.stream()
                        .mapToDouble(bundle -> bundle.probability() * (double) bundle.payment())
                        .sum(),
                Outcome.TICKETS,
                chance.drawn(),
                bundles.stream().anyMatch(Bundle::won),
                chance.loss(),
                chance.lostToOwnSites(),
                chance.group(),
                bundles);
    }
}
