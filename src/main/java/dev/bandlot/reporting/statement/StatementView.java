package dev.bandlot.reporting.statement;

import dev.bandlot.trading.round.Round;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** One broker's totals in a published round. Nothing of any rival's goes into them. */
record StatementView(
        UUID roundId,
        UUID marketId,
        Instant closedAt,
        int bids,
        int awards,
        int channels,
        long value,
        long payment,
        double expectedValue,
        double expectedPayment) {
    static StatementView of(Round round, List<ChanceView> own) {
        List<ChanceView.Bundle> won = own.stream()
                .flatMap(chance -> chance.bundles().stream())
                .filter(ChanceView.Bundle::won)
                .toList();
        return new StatementView(
                round.id(),
                round.marketId(),
                round.closing().orElseThrow().closedAt(),
                own.size(),
                won.size(),
                won.stream().mapToInt(bundle -> bundle.channels().size()).sum(),
                won.stream().mapToLong(ChanceView.Bundle::value).sum(),
                won.stream().mapToLong(ChanceView.Bundle::payment).sum(),
                own.stream().mapToDouble(ChanceView::expectedValue).sum(),
                own.stream().mapToDouble(ChanceView::expectedPayment).sum());
    }
}
