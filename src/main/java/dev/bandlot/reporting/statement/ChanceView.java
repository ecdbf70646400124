package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Outcome;
import dev.bandlot.trading.award.Chance;
import java.util.List;

/**
 * A bid's lottery, and how the draw fell.
 *
 * @param probability of winning any bundle
 * @param drawn the ticket drawn in its tile, out of {@code ticketCount}
 */
record ChanceView(
        String site,
        double probability,
        double expectedValue,
        double expectedPayment,
        long ticketCount,
        long drawn,
        boolean won,
        List<Bundle> bundles) {
    /** @param payment due only if this bundle is won */
    record Bundle(
            List<Integer> channels,
            long value,
            long payment,
            double probability,
            List<Outcome.TicketRange> tickets,
            boolean won) {}

    static ChanceView of(Chance chance) {
        List<Bundle> bundles = chance.shares().stream()
                .map(share -> new Bundle(
                        share.channels(),
                        share.value(),
                        share.payment(),
                        share.probability(),
                        share.tickets(),
                        share.holds(chance.drawn())))
                .toList();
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
                bundles);
    }
}
