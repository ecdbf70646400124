package dev.bandlot.trading.sequences;

import dev.bandlot.auction.Bid;
import dev.bandlot.testing.TestMarket;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Bids in each language, on the channels that the test's markets sell. */
final class RandomBids {

    private RandomBids() {}

    /** Now and then it is in a language that the terms do not take. */
    static Bid of(String site, Terms terms, Random random) {
        Bid bid = inAnyLanguage(site, terms.channels, random);
        return terms.takes(bid) || random.nextInt(8) == 0 ? bid : of(site, terms, random);
    }

    /** For one channel, which is the given one if the terms take no bid by count. */
    static Bid aboveReserves(String site, int channel, Terms terms) {
        long value = 1000;
        return Stream.of(
                        new Bid.ByCount(site, List.of(value)),
                        new Bid.Additive(site, Map.of(channel, value)),
                        TestMarket.bid(site, value, channel))
                .filter(terms::takes)
                .findFirst()
                .orElseThrow();
    }

    private static Bid inAnyLanguage(String site, int channels, Random random) {
        LongSupplier value = () -> 1 + random.nextInt(random.nextBoolean() ? 5 : 1000);
        int first = 1 + random.nextInt(channels);
        int second = first % channels + 1;
        return switch (random.nextInt(4)) {
            case 0 -> new Bid.ByCount(site, List.of(value.getAsLong(), value.getAsLong()));
            case 1 -> new Bid.Additive(site, Map.of(first, value.getAsLong(), second, value.getAsLong()));
            case 2 ->
                new Bid.Xor(
                        site,
                        List.of(
                                new Bid.Offer(
                                        List.of(Math.min(first, second), Math.max(first, second)), value.getAsLong()),
                                new Bid.Offer(List.of(second), value.getAsLong())));
            default -> TestMarket.bid(site, value.getAsLong(), first);
        };
    }
}
