package dev.bandlot.reporting.statement;

import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.round.Round;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One broker's totals in a published round. Nothing of any rival's goes into them.
 *
 * @param losses how many of its bids lost for each reason
 * @param split where brokers are priced, and this one holds a ticket
 * @param group the one that it was priced with, if any. The figures are still those of its own sites.
 * @param lostToOwnSites how many of its bids lost with one of its own sites in their way, if any did
 * @param lostChannels by site, those that its lease has since lost while it went on. The totals still count them.
 */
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
        double expectedPayment,
        Map<String, Long> losses,
        @Nullable Split split,
        @Nullable String group,
        @Nullable Integer lostToOwnSites,
        @Nullable Map<String, List<Integer>> lostChannels,
        @Nullable List<String> warnings) {

    /**
     * The broker's one price, and how it falls on its sites: each bundle pays its reserve, and {@code rate} times its value
     * over that. Under a lottery the sums are expectations.
     */
    record Split(double reserve, double valueOverReserve, double price, double rate) {
        static @Nullable Split of(List<ChanceView.Bundle> bundles) {
            double reserve = 0;
            double value = 0;
            double price = 0;
            for (ChanceView.Bundle bundle : bundles) {
                Long floor = bundle.reserve();
                if (floor == null) {
                    return null;
                }
                reserve += bundle.probability() * (double) floor;
                value += bundle.probability() * (double) (bundle.value() - floor);
                price += bundle.probability() * (double) (bundle.payment() - floor);
            }
            return bundles.isEmpty() ? null : new Split(reserve, value, price, value == 0 ? 0 : price / value);
        }
    }

    static StatementView of(Round round, List<ChanceView> own) {
        List<ChanceView.Bundle> held =
                own.stream().flatMap(chance -> chance.bundles().stream()).toList();
        List<ChanceView.Bundle> won =
                held.stream().filter(ChanceView.Bundle::won).toList();
        List<String> selfExcluded = own.stream()
                .filter(chance -> chance.lostToOwnSites() != null)
                .map(ChanceView::site)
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
                own.stream().mapToDouble(ChanceView::expectedPayment).sum(),
                own.stream()
                        .flatMap(chance -> Stream.ofNullable(chance.lostBecause()))
                        .collect(Collectors.groupingBy(Names::of, TreeMap::new, Collectors.counting())),
                Split.of(held),
                own.isEmpty() ? null : own.get(0).group(),
                selfExcluded.isEmpty() ? null : selfExcluded.size(),
                null,
                selfExcluded.isEmpty() ? null : List.of(adviseNetwork(selfExcluded)));
    }

    StatementView withLostChannels(Map<String, List<Integer>> lost) {
        return new StatementView(
                roundId,
                marketId,
                closedAt,
                bids,
                awards,
                channels,
                value,
                payment,
                expectedValue,
                expectedPayment,
                losses,
                split,
                group,
                lostToOwnSites,
                lost.isEmpty() ? null : lost,
                warnings);
    }

    private static String adviseNetwork(List<String> sites) {
        return Warnings.quoteSome(sites) + " lost to your own sites, which hold channels that were bid for there."
                + " If you coordinate these sites yourself, give them the same \"network\", and they no longer conflict.";
    }
}
