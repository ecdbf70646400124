package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.exact.ColdStartSearch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The search for one broker's W₋ᵦ that reads nothing of that broker's bids, so that the broker cannot lower its price by
 * making some tile hard. It runs a {@link ColdStartSearch} in each of the broker's tiles, in two passes:
 *
 * <ol>
 *   <li>Each tile gets work by its weight, which is fixed before any bid is read.
 *   <li>What those searches left is divided among the tiles that they did not prove, if that gives each more than it had.
 * </ol>
 *
 * Both divisions follow from the weights and from the cold starts' own results, and so from the other brokers' bids alone.
 * The broker's bids decide only which of these searches are skipped, and one is skipped only where its tile's W₋ᵦ is
 * already proved, so that it could not have found more.
 */
final class FloorSearch {

    private final int payer;
    private final List<BudgetedTile> tiles;
    private final double firstStepsPerWeight;
    private final Map<BudgetedTile, ColdStartSearch> started = new LinkedHashMap<>();
    private final List<SearchTask> firstPass = new ArrayList<>();
    private double secondStepsPerWeight;

    /** @param tiles all the tiles in which the broker has a site */
    FloorSearch(int payer, List<BudgetedTile> tiles, double stepsPerWeight) {
        this.payer = payer;
        this.tiles = tiles;
        this.firstStepsPerWeight = stepsPerWeight;
    }

    /** The work that is set aside for both passes. */
    double reservedSteps() {
        return firstStepsPerWeight
                * tiles.stream().mapToDouble(BudgetedTile::weightOfFloor).sum();
    }

    /** The first pass, in the tiles where W₋ᵦ is unproved. Often it proves them all, and nothing more is needed. */
    List<SearchTask> startWhereUnproved() {
        return start(tile -> !tile.isProvedWithout(payer));
    }

    /** The rest of the first pass, which shows only how much is left for the second. It is skipped if there will be none. */
    List<SearchTask> startElsewhere() {
        boolean needed =
                !tiles.stream().allMatch(tile -> tile.isProvedWithout(payer)) && leftPerWeight() > firstStepsPerWeight;
        return start(tile -> needed && !started.containsKey(tile));
    }

    private List<SearchTask> start(Predicate<BudgetedTile> where) {
        List<SearchTask> tasks = new ArrayList<>();
        for (BudgetedTile tile : tiles.stream().filter(where).toList()) {
            ColdStartSearch search = tile.optima().coldStartWithout(payer);
            started.put(tile, search);
            tasks.add(new SearchTask(tile, firstStepsPerWeight * tile.weightOfFloor(), search::run));
        }
        firstPass.addAll(tasks);
        return tasks;
    }

    List<SearchTask> secondPass() {
        double left = leftPerWeight();
        if (left <= firstStepsPerWeight) {
            return List.of();
        }
        secondStepsPerWeight = left;
        return started.entrySet().stream()
                .filter(entry -> !entry.getKey().isProvedWithout(payer))
                .map(entry ->
                        new SearchTask(entry.getKey(), left * entry.getKey().weightOfFloor(), entry.getValue()::run))
                .toList();
    }

    /**
     * What the first pass has left, for each unit of weight that it has not proved. It can only fall as more of that pass is
     * run. The weights are summed in the order of the tiles, so that the rounding does not depend on which were started first.
     */
    private double leftPerWeight() {
        double unproved = tiles.stream()
                .filter(tile -> started.containsKey(tile)
                        && !Objects.requireNonNull(started.get(tile)).isProved())
                .mapToDouble(BudgetedTile::weightOfFloor)
                .sum();
        return unproved == 0 ? 0 : (reservedSteps() - (double) SearchTask.chargedFor(firstPass)) / unproved;
    }

    /** The most that one of its searches in an unproved tile was allowed. */
    double stepsAllowedIn(BudgetedTile tile) {
        return Math.max(firstStepsPerWeight, secondStepsPerWeight) * tile.weightOfFloor();
    }
}
