package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Checks a published outcome by solving its auction again: the tiles and their draws, that each lottery lies in its range
 * and is optimal there (under {@code auto}, as nearly as its gap says), the payments and the upper bound.
 */
public final class Replay {

    static final String WRONG_BOUND = "upperBound is not the one that the bids prove";

    private static final int MOST_FAULTS = 20;
    private static final double POWER_ERROR_DB = 0.005;

    private Replay() {}

    /**
     * What is wrong with the outcome, feasibility first; empty if nothing is. No fault repeats a sum of money.
     *
     * @param engineVersion the {@link Clearing#ENGINE_VERSION} that made the outcome
     * @throws ClearingException if a solve is not proved optimal, which says nothing about the outcome
     */
    public static List<String> faults(Auction auction, Outcome outcome, String engineVersion, ClearingOptions options) {
        IndexedAuction indexed = IndexedAuction.of(auction);
        List<String> faults = OutcomeCheck.faults(indexed, outcome);
        faults = faults.isEmpty() ? gifts(outcome) : faults;
        if (!faults.isEmpty()) {
            return faults;
        }
        try (TileRunner runner = new TileRunner(options)) {
            List<int[]> tiles = runner.finish(runner.start(indexed::tiles));
            faults = wrongTiles(indexed, tiles, outcome);
            if (faults.isEmpty() && auction.rules().mechanism() instanceof Mechanism.Auto) {
                faults = new AutoReplay(indexed, outcome, new AutoClearing(indexed, runner)).faults(runner);
            } else if (faults.isEmpty()) {
                faults = new ArrayList<>(new TileReplay(indexed, outcome, options.workBudget()).faults(tiles, runner));
                if (faults.isEmpty()
                        && outcome.upperBound() != boundOf(indexed, outcome, Engine.of(engineVersion), runner)) {
                    faults.add(WRONG_BOUND);
                }
            }
            if (faults.isEmpty() && indexed.network().controlsPower()) {
                faults = wrongPowers(indexed, outcome);
            }
            return faults.stream().limit(MOST_FAULTS).toList();
        }
    }

    /** An idle channel handed to a loser changes no optimum and no price, so solving again would not show it. */
    private static List<String> gifts(Outcome outcome) {
        return outcome.tiles().stream()
                .flatMap(tile -> tile.shares().stream())
                .filter(share -> share.value() == 0)
                .map(share -> "site '" + share.site() + "' has a share in channels " + share.channels()
                        + ", for which it bid nothing")
                .limit(MOST_FAULTS)
                .toList();
    }

    /** More power than a winner needs is feasible too, but takes room from later rounds. */
    private static List<String> wrongPowers(IndexedAuction indexed, Outcome outcome) {
        Map<String, List<Double>> chosen = new HashMap<>();
        DrawnAwards.of(indexed, outcome.tiles()).list().forEach(award -> chosen.put(award.site(), award.powersDbm()));
        List<String> faults = new ArrayList<>();
        for (Outcome.Award award : outcome.awards()) {
            List<Double> published = Objects.requireNonNull(award.powersDbm());
            List<Double> expected = Objects.requireNonNull(chosen.get(award.site()));
            if (IntStream.range(0, expected.size())
                    .anyMatch(i -> !(Math.abs(published.get(i) - expected.get(i)) <= POWER_ERROR_DB))) {
                faults.add("the powers of site '" + award.site() + "' are not those that the mechanism chooses");
            }
        }
        return faults;
    }

    private static long boundOf(IndexedAuction indexed, Outcome outcome, Engine engine, TileRunner runner) {
        return UpperBound.isTheWelfare(indexed.rules())
                ? outcome.welfare()
                : runner.finish(runner.start(() -> UpperBound.of(indexed, indexed.sites(), engine)));
    }

    static List<String> wrongTiles(IndexedAuction indexed, List<int[]> expected, Outcome outcome) {
        List<String> faults = new ArrayList<>();
        for (int index = 0; index < outcome.tiles().size(); index++) {
            Outcome.Tile tile = outcome.tiles().get(index);
            int[] sites =
                    tile.sites().stream().mapToInt(indexed::numberOf).sorted().toArray();
            if (!Arrays.equals(sites, expected.get(index))) {
                return List.of(name(index, outcome) + " is not the tile that the rules and the seed give");
            }
            if (tile.drawn() != indexed.seed().ticket(indexed.idOf(sites[0]))) {
                faults.add(name(index, outcome) + ": the drawn ticket is not the seed's");
            }
        }
        return faults;
    }

    static String name(int index, Outcome outcome) {
        return "tile " + index + " (of site '"
                + outcome.tiles().get(index).sites().get(0) + "')";
    }
}
