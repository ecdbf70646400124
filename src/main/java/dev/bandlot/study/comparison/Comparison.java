package dev.bandlot.study.comparison;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Validator;
import dev.bandlot.mechanism.ClearingOptions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The welfare, revenue and time of each mechanism on the same sites, bids and seed.
 *
 * @param upperBound the least of the bounds that the mechanisms proved; absent if none finished
 */
public record Comparison(@Nullable Long upperBound, List<Entry> mechanisms) {
    private static final String TAKES_NO_CAP = "not tried: it takes no cap, and this auction has maxChannelsPerBroker";

    /**
     * One mechanism's figures, or in {@code unfinished} why it has none.
     *
     * @param name paper, tight, tiled-vcg, vcg, greedy, tight-brokers or auto, in that order
     * @param mechanism absent for greedy, which is not truthful and sets no prices; and for auto, since a client that was
     *     generated from release 1.0.0 would refuse the whole answer over a type that it does not know
     * @param shareOfBound expected welfare over the comparison's bound
     * @param gap of auto's outcome
     * @param fenced how many sites auto shut out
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
            @Nullable String unfinished,
            @Nullable Long gap,
            @Nullable Integer fenced) {}

    /**
     * How far a comparison goes.
     *
     * @param tileSize for tiled VCG; null for the auction's own if it is tiled VCG, and otherwise the default
     * @param timeLimit for each mechanism. It ends a solve at once, but not the search for conflicts that comes before.
     * @param largestExact whole-market VCG is tried only if no connected component has more sites
     */
    public record Settings(@Nullable Integer tileSize, Duration timeLimit, int largestExact) {
        public static final int DEFAULT_TILE_SIZE = 40;
        public static final Settings DEFAULT = new Settings(null, Duration.ofSeconds(60), 200);
    }

    /**
     * The two Lavi-Swamy ranges that price sites keep the auction's own tile size, if it is a Lavi-Swamy auction with one,
     * and auto keeps its work budget. Nothing runs on after the call.
     *
     * @throws InvalidInputException if the auction is not valid
     */
    public static Comparison of(Auction auction, Settings settings, ClearingOptions options) {
        Mechanism own = auction.rules().mechanism();
        Integer lotteryTiles = own instanceof Mechanism.LaviSwamy ? own.tileSize() : null;
        Integer exactTiles =
                settings.tileSize() == null && own instanceof Mechanism.Vcg ? own.tileSize() : settings.tileSize();
        boolean capped = auction.rules().maxChannelsPerBroker() != null;
        BiFunction<String, Mechanism, Trial> run = (name, mechanism) -> capped && !(mechanism instanceof Mechanism.Auto)
                ? Trial.unfinished(name, auction.withMechanism(mechanism), 0, TAKES_NO_CAP)
                : Trial.of(name, auction.withMechanism(mechanism), options, settings.timeLimit());

        // A trial would report a faulty auction as unfinished.
        Validator.requireValid(auction);
        Trial greedy = capped ? Trial.unfinished("greedy", auction, 0, TAKES_NO_CAP) : Trial.greedy(auction);
        Trial paper = run.apply("paper", new Mechanism.LaviSwamy(Mechanism.Range.PAPER, lotteryTiles));
        Trial tight = run.apply("tight", new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, lotteryTiles));
        Trial tiled = run.apply(
                "tiled-vcg", new Mechanism.Vcg(Objects.requireNonNullElse(exactTiles, Settings.DEFAULT_TILE_SIZE)));
        int largest =
                lotteryTiles == null ? tight.largestTile() : auction.bids().size();
        Trial whole = capped || largest <= settings.largestExact()
                ? run.apply("vcg", new Mechanism.Vcg(null))
                : Trial.unfinished(
                        "vcg",
                        auction.withMechanism(new Mechanism.Vcg(null)),
                        0,
                        "not tried: one solve could hold " + largest + " sites, and the limit is "
                                + settings.largestExact());

        Trial brokers = run.apply(
                "tight-brokers", new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, null, Mechanism.Bidders.BROKERS));
        Trial auto = run.apply("auto", own instanceof Mechanism.Auto ? own : new Mechanism.Auto());
        List<Trial> trials = List.of(paper, tight, tiled, whole, greedy, brokers, auto);
        Long bound = trials.stream()
                .map(Trial::upperBound)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new Comparison(
                bound, trials.stream().map(trial -> trial.against(bound)).toList());
    }
}
