package dev.bandlot.study.comparison;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.mechanism.ClearingOptions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What each mechanism makes of the same sites, bids and seed.
 *
 * @param upperBound the least of the bounds that the mechanisms proved; absent if none finished
 */
public record Comparison(@Nullable Long upperBound, List<Entry> mechanisms) {
    /**
     * One mechanism's figures, or in {@code unfinished} why it has none.
     *
     * @param name paper, tight, tiled-vcg, vcg or greedy
     * @param mechanism absent for greedy, which is not truthful and sets no prices
     * @param shareOfBound expected welfare over the comparison's bound
     */
    public record Entry(
            String name,
            @Nullable Mechanism mechanism,
            @Nullable Long expectedWelfare,
            @Nullable Long welfare,
            @Nullable Long expectedRevenue,
            @Nullable Long revenue,
            @Nullable Double shareOfBound,
            double seconds,
            @Nullable String unfinished) {}

    /**
     * How far a comparison goes.
     *
     * @param tileSize for tiled VCG; null for the auction's own if it is tiled VCG, and otherwise the default
     * @param timeLimit for each mechanism. A native solve that is under way then runs on in the background, up to its
     *     work budget.
     * @param largestExact whole-market VCG is tried only if no connected component has more sites
     */
    public record Settings(@Nullable Integer tileSize, Duration timeLimit, int largestExact) {
        public static final int DEFAULT_TILE_SIZE = 40;
        public static final Settings DEFAULT = new Settings(null, Duration.ofSeconds(60), 200);
    }

    /**
     * The two Lavi-Swamy ranges keep the auction's own tile size, if it is a Lavi-Swamy auction with one.
     *
     * @throws InvalidInputException if the auction is not valid
     */
    public static Comparison of(Auction auction, Settings settings, ClearingOptions options) {
        Mechanism own = auction.rules().mechanism();
        Integer lotteryTiles = own instanceof Mechanism.LaviSwamy ? own.tileSize() : null;
        Integer exactTiles =
                settings.tileSize() == null && own instanceof Mechanism.Vcg ? own.tileSize() : settings.tileSize();
        BiFunction<String, Mechanism, Trial> run =
                (name, mechanism) -> Trial.of(name, auction.withMechanism(mechanism), options, settings.timeLimit());

        // Greedy goes first because it refuses a faulty auction soonest.
        Trial greedy = Trial.greedy(auction);
        Trial paper = run.apply("paper", new Mechanism.LaviSwamy(Mechanism.Range.PAPER, lotteryTiles));
        Trial tight = run.apply("tight", new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, lotteryTiles));
        Trial tiled = run.apply(
                "tiled-vcg", new Mechanism.Vcg(Objects.requireNonNullElse(exactTiles, Settings.DEFAULT_TILE_SIZE)));
        int largest =
                lotteryTiles == null ? tight.largestTile() : auction.bids().size();
        Trial whole = largest <= settings.largestExact()
                ? run.apply("vcg", new Mechanism.Vcg(null))
                : Trial.unfinished(
                        "vcg",
                        auction.withMechanism(new Mechanism.Vcg(null)),
                        0,
                        "not tried: one solve could hold " + largest + " sites, and the limit is "
                                + settings.largestExact());

        List<Trial> trials = List.of(paper, tight, tiled, whole, greedy);
        Long bound = trials.stream()
                .map(Trial::upperBound)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new Comparison(
                bound, trials.stream().map(trial -> trial.against(bound)).toList());
    }
}
