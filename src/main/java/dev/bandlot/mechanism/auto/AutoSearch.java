package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.exact.Portfolio;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.Parallel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds W and each broker's W₋ᵦ over the range of {@code auto}, as nearly as the work budget allows. The package's overview
 * lists the stages.
 *
 * <p>Why the range is independent of the bids: {@code AutoRange} makes it from the network, the seed and whose the sites are,
 * or {@code OrderedRange} does, and no search adds to it or takes from it. W₋ᵦ is taken over the same cuts, with the broker's sites
 * still in them. A cap is a rule, and so part of the range. Preferred channels only break ties within it.
 *
 * <p>Why a broker cannot starve the search behind its own price: wherever a winner's W₋ᵦ stays unproved, it is at least
 * what its {@link FloorSearch} reaches. In the tiles where the broker has no site, it is at least what the first search for W
 * reaches, whose allowance is also fixed before any bid is read. All other searches can only raise it.
 */
public final class AutoSearch {

    /** A round may spend this many work budgets: one for each of two cores. */
    private static final double BUDGETS_PER_ROUND = 2;

    /** Of each optimum's share, the part for the joint branch and cut. It either ends quickly or not at all. */
    private static final double JOINT_SHARE = 0.25;

    /** Of the spare work, the part for the second search for W. */
    private static final double OPTIMUM_SHARE = 0.15;

    /** Of the spare work, the part for proofs from a warm start. The rest is kept for the later stages. */
    private static final double PROOF_SHARE = 0.5;

    /**
     * Of the spare work, the part for improvement from a warm start. That search takes all that it is given and gains ever less by it,
     * and among many brokers most of the budget is spare.
     */
    private static final double IMPROVEMENT_SHARE = 0.4;

    /** Of the round's work, the most that one broker's warm starts get in one stage, so that none runs long alone. */
    private static final double MOST_SHARE_OF_ONE = 1.0 / 8;

    private record OpenPrice(int payer, BudgetedTile tile) {}

    private final List<ComponentSearch> components;
    private final List<BudgetedTile> tiles;
    private final Map<Integer, List<BudgetedTile>> tilesByPayer;
    private final DoubleConsumer progress;
    private final double allSteps;
    private final double stepsPerWeight;

    /** Of the brokers whose floors have been searched. */
    private final Map<Integer, FloorSearch> floors = new HashMap<>();

    /** Each broker's tiles in which its W₋ᵦ was unproved when last asked, by broker. A proved one stays proved. */
    private final List<OpenPrice> open = new ArrayList<>();

    private double charged;

    private AutoSearch(List<ComponentSearch> components, long workBudget, DoubleConsumer progress) {
        this.components = components;
        this.progress = progress;
        tiles = components.stream().flatMap(ComponentSearch::tiles).toList();
        tilesByPayer = BudgetedTile.byPayer(tiles);
        allSteps = BUDGETS_PER_ROUND * (double) Work.stepsIn(workBudget);
        stepsPerWeight =
                allSteps / tiles.stream().mapToDouble(BudgetedTile::totalWeight).sum();
    }

    /** @param progress is told the share of the searches that are done, from many threads */
    public static AutoResult run(
            List<ComponentRange> ranges, BidSource bids, long workBudget, DoubleConsumer progress) {
        ComponentSearch[] components = new ComponentSearch[ranges.size()];
        Parallel.forEach(components.length, i -> components[i] = ComponentSearch.of(ranges.get(i), bids));
        AutoSearch search = new AutoSearch(List.of(components), workBudget, progress);
        search.searchJointly();
        search.searchForOptimum();
        search.listOpenPrices();
        search.provePrices();
        search.searchFloors();
        search.improvePrices();
        search.searchFloors();
        search.keepChannels();
        search.searchFloors();
        return new AutoResult(search.components);
    }

    private void searchJointly() {
        double perWeight = JOINT_SHARE * stepsPerWeight;
        List<SearchTask> tasks = tiles.stream()
                .map(tile -> new SearchTask(tile, perWeight * tile.totalWeight(), work -> {
                    // A payer with sites in several subproblems of a tile has one allowance for them all.
                    Map<Integer, Work> allowances = new HashMap<>();
                    tile.optima()
                            .searchTogether(
                                    Long.MAX_VALUE,
                                    work.atMost((long) (perWeight * tile.weight())),
                                    payer -> allowances.computeIfAbsent(
                                            payer,
                                            unused -> work.atMost((long) (perWeight * tile.weightWithoutOne()))));
                }))
                .toList();
        run(tasks, 0, 0.5);
    }

    /** A second pass goes on in the cuts that can still win, if what the first left and some spare work give them more than they had. */
    private void searchForOptimum() {
        double perWeight = (1 - JOINT_SHARE) * stepsPerWeight;
        List<SearchTask> first = tasksForOptimum(withUnprovedOptimum(), perWeight);
        run(first, 0.5, 0.55);
        Set<BudgetedTile> outdone =
                withSeveralCuts().flatMap(ComponentResult::tilesOutdone).collect(Collectors.toSet());
        List<BudgetedTile> contending = withUnprovedOptimum().stream()
                .filter(tile -> !outdone.contains(tile))
                .toList();
        double left = perWeight * weightOf(tiles) - (double) SearchTask.chargedFor(first);
        double spare = Math.max(0, spareBesideFloorsOf(tilesByPayer.keySet()) - left);
        double leftPerWeight = (left + OPTIMUM_SHARE * spare) / weightOf(contending);
        if (leftPerWeight > perWeight) {
            run(tasksForOptimum(contending, leftPerWeight), 0.55, 0.6);
        }
    }

    /** Only those in which W is unproved somewhere. */
    private Stream<ComponentResult> withSeveralCuts() {
        return components.stream()
                .filter(component -> component.tilesByCut().size() > 1
                        && component
                                .tiles()
                                .anyMatch(tile -> !tile.optima().interval().isProved()))
                .map(ComponentResult::new);
    }

    private static List<SearchTask> tasksForOptimum(List<BudgetedTile> some, double perWeight) {
        return some.stream()
                .map(tile -> new SearchTask(
                        tile,
                        perWeight * tile.weight(),
                        work -> tile.optima().searchForOptimum(Portfolio.Goal.SMALL_GAP, work)))
                .toList();
    }

    private List<BudgetedTile> withUnprovedOptimum() {
        return tiles.stream()
                .filter(tile -> !tile.optima().interval().isProved())
                .toList();
    }

    private static double weightOf(List<BudgetedTile> some) {
        return some.stream().mapToDouble(BudgetedTile::weight).sum();
    }

    private void listOpenPrices() {
        tilesByPayer.forEach((payer, own) -> own.stream()
                .filter(tile -> !tile.isProvedWithout(payer))
                .forEach(tile -> open.add(new OpenPrice(payer, tile))));
    }

    /** Where W could not be proved, W₋ᵦ seldom can, and the attempt would only delay the round. */
    private void provePrices() {
        List<OpenPrice> provable = open.stream()
                .filter(price -> price.tile().optima().interval().isProved())
                .toList();
        run(
                paidFromSpare(
                        PROOF_SHARE,
                        provable,
                        (price, work) ->
                                price.tile().optima().proveWithout(price.payer(), Portfolio.Goal.SMALL_GAP, work)),
                0.6,
                0.7);
    }

    /** A floor's allocations count for W too, and may make new winners, who then need floors of their own. */
    private void searchFloors() {
        for (List<Integer> due = payersDueAFloor(); !due.isEmpty(); due = payersDueAFloor()) {
            List<FloorSearch> searches = due.stream()
                    .map(payer -> floors.computeIfAbsent(payer, this::floorOf))
                    .toList();
            run(tasksOf(searches, FloorSearch::startWhereUnproved), 0.7, 0.85);
            run(tasksOf(searches, FloorSearch::startElsewhere), 0.85, 0.87);
            run(tasksOf(searches, FloorSearch::secondPass), 0.87, 0.95);
        }
    }

    /** A broker that wins nothing pays nothing, whatever its W₋ᵦ. */
    private List<Integer> payersDueAFloor() {
        return openPricesOfWinners().stream()
                .map(OpenPrice::payer)
                .filter(payer -> !floors.containsKey(payer))
                .distinct()
                .toList();
    }

    private FloorSearch floorOf(int payer) {
        return new FloorSearch(payer, tilesOf(payer), (1 - JOINT_SHARE) * stepsPerWeight);
    }

    private static List<SearchTask> tasksOf(List<FloorSearch> searches, Function<FloorSearch, List<SearchTask>> pass) {
        return searches.stream().flatMap(floor -> pass.apply(floor).stream()).toList();
    }

    /**
     * Among many brokers each floor gets little work, and the allocation for W less one broker is a far better start. A search is
     * skipped if it would begin below the floor with less work than the floor had.
     */
    private void improvePrices() {
        Set<OpenPrice> outdone = withSeveralCuts()
                .flatMap(component -> component
                        .payers()
                        .flatMap(payer -> component.tilesOutdoneWithout(payer).map(tile -> new OpenPrice(payer, tile))))
                .collect(Collectors.toSet());
        List<OpenPrice> contending = openPricesOfWinners().stream()
                .filter(price -> !outdone.contains(price))
                .toList();
        run(
                paidFromSpare(IMPROVEMENT_SHARE, contending, (price, work) -> {
                    double coldSteps =
                            Objects.requireNonNull(floors.get(price.payer())).stepsAllowedIn(price.tile());
                    price.tile().optima().improveWithout(price.payer(), (double) work.left() >= coldSteps, work);
                }),
                0.95,
                1);
    }

    /** Last, since it keeps the value of W and nothing else should move a winner afterwards. It gets what is spare. */
    private void keepChannels() {
        List<BudgetedTile> renewing = components.stream()
                .flatMap(component -> component.tilesByCut().get(component.bestCut()).stream())
                .filter(BudgetedTile::hasPreferences)
                .toList();
        double perWeight = Math.min(stepsPerWeight, Math.max(0, allSteps - charged) / weightOf(renewing));
        run(
                renewing.stream()
                        .map(tile -> new SearchTask(tile, perWeight * tile.weight(), tile.optima()::keepChannels))
                        .toList(),
                1,
                1);
    }

    /** Divides by weight a share of the work that is neither spent nor reserved for a floor. */
    private List<SearchTask> paidFromSpare(double share, List<OpenPrice> prices, BiConsumer<OpenPrice, Work> search) {
        if (prices.isEmpty()) {
            return List.of();
        }

        Map<Integer, Double> weights = new TreeMap<>();
        prices.forEach(price -> weights.merge(price.payer(), price.tile().weightWithoutOne(), Double::sum));
        double perWeight = share
                * spareBesideFloorsOf(payersDueAFloor())
                / weights.values().stream().mapToDouble(Double::doubleValue).sum();
        return prices.stream()
                .map(price -> {
                    double most = MOST_SHARE_OF_ONE * allSteps / Objects.requireNonNull(weights.get(price.payer()));
                    return new SearchTask(
                            price.tile(),
                            Math.min(perWeight, most) * price.tile().weightWithoutOne(),
                            work -> search.accept(price, work));
                })
                .toList();
    }

    private double spareBesideFloorsOf(Collection<Integer> payers) {
        double reserved = payers.stream()
                .mapToDouble(payer -> floorOf(payer).reservedSteps())
                .sum();
        return Math.max(0, allSteps - charged - reserved);
    }

    private List<OpenPrice> openPricesOfWinners() {
        open.removeIf(price -> price.tile().isProvedWithout(price.payer()));
        if (open.isEmpty()) {
            return List.of();
        }
        Set<Integer> winners =
                components.stream().flatMap(ComponentSearch::winningPayers).collect(Collectors.toSet());
        return open.stream().filter(price -> winners.contains(price.payer())).toList();
    }

    private List<BudgetedTile> tilesOf(int payer) {
        return Objects.requireNonNull(tilesByPayer.get(payer));
    }

    /** The round's progress goes from the one share to the other meanwhile. */
    private void run(List<SearchTask> tasks, double from, double to) {
        SearchTask.runAll(tasks, done -> progress.accept(from + done * (to - from)));
        charged += (double) SearchTask.chargedFor(tasks);
    }
}
