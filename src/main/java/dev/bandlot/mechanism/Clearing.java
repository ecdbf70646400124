package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.solver.LotteryBudget;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Clears an auction. It is a pure function: the same auction gives the same outcome, whatever the order of its lists and
 * however many threads run.
 *
 * <p>Every mechanism maximises declared welfare over a range and charges VCG prices over that same range, which makes
 * bidding one's true values best in expectation for whoever is priced: a site, or a broker with all its sites. The tiles,
 * their order and their ranges are made in {@code mechanism.tile} from the network, the rules, the seed and the earlier
 * tiles' winners, none of which a payer in the tile can change by what it bids. Where brokers pay, no tile follows another.
 */
public final class Clearing {

    /** Changes in each release in which the same auction could give another outcome. */
    public static final String ENGINE_VERSION = "3";

    private Clearing() {}

    /** As {@link #clear(Auction, ClearingOptions)}, with {@link ClearingOptions#defaults()}. */
    public static Outcome clear(Auction auction) {
        return clear(auction, ClearingOptions.defaults());
    }

    /**
     * Validates the auction, chooses its winners and payments by its own mechanism, and checks the result.
     *
     * @throws InvalidInputException if the auction breaks its own rules or a limit
     * @throws ClearingException if a solve is not proved optimal, which never happens under {@code auto}, or the outcome
     *     fails its check
     */
    public static Outcome clear(Auction auction, ClearingOptions options) {
        return clearThen(auction, options, (indexed, outcome) -> outcome);
    }

    /** Hands the checked outcome on with the indexed auction, whose network is costly to build again. */
    static <T> T clearThen(Auction auction, ClearingOptions options, BiFunction<IndexedAuction, Outcome, T> next) {
        try (TileRunner runner = new TileRunner(options)) {
            IndexedAuction indexed = runner.run(() -> IndexedAuction.of(auction));
            Outcome outcome = auction.rules().mechanism() instanceof Mechanism.Auto
                    ? AutoClearing.clear(indexed, runner)
                    : TileClearing.clear(
                            indexed, new LotteryBudget(options.workBudget(), indexed.sites().length), runner);
            List<String> faults = runner.run(() -> OutcomeCheck.faults(indexed, outcome));
            if (!faults.isEmpty()) {
                throw new ClearingException("the outcome failed its check: " + faults.get(0));
            }
            return next.apply(indexed, outcome);
        }
    }

    /**
     * Clears the auction, and converts the checked outcome.
     *
     * @deprecated Apply the conversion to the result of {@link #clear(Auction, ClearingOptions)}.
     */
    @Deprecated(since = "1.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public static <T> T clear(Auction auction, ClearingOptions options, Function<Outcome, T> conversion) {
        return conversion.apply(clear(auction, options));
    }
}
