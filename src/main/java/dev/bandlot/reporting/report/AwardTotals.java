package dev.bandlot.reporting.report;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.trading.award.AwardView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What takes a pass over a round's awards. It is stored with the round, so a field added later must be optional. */
record AwardTotals(Mechanism mechanism, Report.@Nullable Prices prices, Report.Use use, List<BrokerShare> brokers) {
    /**
     * @param awards with their money
     * @param bidders how many sites of each broker took part
     */
    static AwardTotals of(Rules rules, List<Incumbent> incumbents, List<AwardView> awards, Map<UUID, Integer> bidders) {
        return new AwardTotals(
                rules.mechanism(),
                Report.Prices.of(awards),
                use(rules, incumbents, awards),
                shares(awards, bidders, rules.termsOrNone().groupsByAccount()));
    }

    static double priceOf(AwardView award) {
        return (double) Objects.requireNonNull(award.payment())
                / award.channels().size();
    }

    private static Report.Use use(Rules rules, List<Incumbent> incumbents, List<AwardView> awards) {
        Map<Integer, DoubleSummaryStatistics> prices = new TreeMap<>();
        rules.channels().forEach(channel -> prices.put(channel, new DoubleSummaryStatistics()));
        awards.forEach(award -> award.channels()
                .forEach(channel -> Objects.requireNonNull(prices.get(channel)).accept(priceOf(award))));
        Map<Integer, Integer> held = new HashMap<>();
        incumbents.forEach(lease -> lease.channels().forEach(channel -> held.merge(channel, 1, Integer::sum)));

        List<Report.Channel> channels = new ArrayList<>();
        prices.forEach((channel, paid) -> channels.add(new Report.Channel(
                channel,
                (int) paid.getCount(),
                held.getOrDefault(channel, 0),
                paid.getCount() == 0 ? null : paid.getAverage())));
        int[] reuse = channels.stream()
                .mapToInt(Report.Channel::winners)
                .filter(winners -> winners > 0)
                .toArray();
        return new Report.Use(
                channels.size(), reuse.length, Arrays.stream(reuse).average().orElse(0), channels);
    }

    private static List<BrokerShare> shares(
            List<AwardView> awards, Map<UUID, Integer> bidders, Map<String, String> groups) {
        Map<UUID, List<AwardView>> byBroker = awards.stream().collect(Collectors.groupingBy(AwardView::brokerId));
        int all = channelsIn(awards);
        List<BrokerShare> shares = new ArrayList<>();
        bidders.forEach((broker, count) -> {
            List<AwardView> won = byBroker.getOrDefault(broker, List.of());
            shares.add(new BrokerShare(
                    broker,
                    count,
                    won.size(),
                    channelsIn(won),
                    all == 0 ? 0 : (double) channelsIn(won) / all,
                    won.stream()
                            .mapToLong(award -> Objects.requireNonNull(award.value()))
                            .sum(),
                    won.stream()
                            .mapToLong(award -> Objects.requireNonNull(award.payment()))
                            .sum(),
                    groups.get(broker.toString())));
        });
        shares.sort(Comparator.comparingInt(BrokerShare::channels).reversed().thenComparing(BrokerShare::brokerId));
        return shares;
    }

    private static int channelsIn(List<AwardView> awards) {
        return awards.stream().mapToInt(award -> award.channels().size()).sum();
    }
}
