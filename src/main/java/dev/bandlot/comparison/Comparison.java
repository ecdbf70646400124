package dev.bandlot.comparison;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.mechanism.ClearingOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What each mechanism makes of the same sites, bids and seed.
 *
 * @param upperBound the least of the bounds that the mechanisms proved; absent if none finished
 */
public record Comparison(@Nullable Long upperBound, List<Entry> mechanisms) {
    public static final int DEFAULT_TILE_SIZE = 40;
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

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
     * The two Lavi-Swamy ranges keep the auction's own tile size, if it is a Lavi-Swamy auction with one.
     *
     * @param tileSize for tiled VCG; null for the auction's own if it is tiled VCG, and otherwise the default
     * @param timeLimit for each mechanism. It is checked between solves, and the work budget bounds each solve.
     * @throws InvalidInputException if the auction is not valid
     */
    public static Comparison of(
            Auction auction, @Nullable Integer tileSize, ClearingOptions options, Duration timeLimit) {
        Mechanism own = auction.rules().mechanism();
        Integer lotteryTiles = own instanceof Mechanism.LaviSwamy ? own.tileSize() : null;
        Integer exactTiles = tileSize == null && own instanceof Mechanism.Vcg ? own.tileSize() : tileSize;
        Map<String, Mechanism> mechanisms = new LinkedHashMap<>();
        mechanisms.put("paper", new Mechanism.LaviSwamy(Mechanism.Range.PAPER, lotteryTiles));
        mechanisms.put("tight", new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, lotteryTiles));
        mechanisms.put("tiled-vcg", new Mechanism.Vcg(Objects.requireNonNullElse(exactTiles, DEFAULT_TILE_SIZE)));
        mechanisms.put("vcg", new Mechanism.Vcg(null));

        // Greedy goes first because it refuses a faulty auction soonest.
        Trial greedy = Trial.greedy(auction);
        List<Trial> trials = new ArrayList<>();
        mechanisms.forEach(
                (name, mechanism) -> trials.add(Trial.of(name, auction.withMechanism(mechanism), options, timeLimit)));
        trials.add(greedy);
        Long bound = trials.stream()
                .map(Trial::upperBound)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new Comparison(
                bound, trials.stream().map(trial -> trial.against(bound)).toList());
    }
}
