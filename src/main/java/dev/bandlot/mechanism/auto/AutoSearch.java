package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.exact.Portfolio;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.Parallel;
import java.util.ArrayList;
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

/**
 * Finds W and each broker's W₋ᵦ over the range of {@code auto}, as nearly as the work budget allows. The package's overview
 * lists the stages.
 *
 * <p>Why the range is independent of the bids: {@link AutoRange} makes it from the network, the seed and whose the sites are,
 * and no search adds to it or takes from it. W₋ᵦ is taken over the same cuts, with the broker's sites still in them.
 *
 * <p>Why a broker cannot starve the search behind its own price: wherever a winner's W₋ᵦ stays unproved, it is at least
 * what its {@link PriceFloor} reaches. In the tiles where the broker has no site, it is at least what the first search for W
 * reaches, whose allowance is also fixed before any bid is read. All other searches can only raise it.
 */
public final class AutoSearch {

    /** A round may spend this many work budgets: one for each of two cores. */
    private static final double BUDGETS_PER_ROUND = 2;

    /** Of each optimum's share, the part for the joint branch and cut. It either ends quickly or not at all. */
    private static final double JOINT_SHARE = 0.25;

    /** Of the spare work, the part for proofs from a warm start. The rest is kept for the last stage. */
    private static final double PROOF_SHARE = 0.5;

    /** Of the round's work, the most that one broker's warm starts get in one stage, so that none runs long alone. */
    private static final double MOST_SHARE_OF_ONE = 1.0 / 8;

    /** A warm start with this many times the cold start's work is worth trying even from a worse allocation. */
    private static final double MUCH_MORE_WORK = 4;

    private record OpenPrice(int payer, TileJob job) {}

    private final List<ComponentOptima> components;
    private final List<TileJob> jobs;
    private final Map<Integer, List<TileJob>> jobsByPayer;
    private final DoubleConsumer progress;
    private final double allSteps;
    private final double stepsPerWeight;

    /** Of the brokers whose floors have been searched. */
    private final Map<Integer, PriceFloor> floors = new HashMap<>();

    /** Each broker's tiles in which its W₋ᵦ was unproved when last asked, by broker. A proved one stays proved. */
    private final List<OpenPrice> open = new ArrayList<>();

    private double charged;

    private AutoSearch(List<ComponentOptima> components, long workBudget, DoubleConsumer progress) {
        this.components = components;
        this.progress = progress;
        jobs = components.stream().flatMap(ComponentOptima::jobs).toList();
        jobsByPayer = TileJob.byPayer(jobs);
        allSteps = BUDGETS_PER_ROUND * (double) Work.stepsIn(workBudget);
        stepsPerWeight =
                allSteps / jobs.stream().mapToDouble(TileJob::totalWeight).sum();
    }

    /** @param progress is told the share of the searches that are done, from many threads */
    public static AutoResult run(
            List<ComponentRange> ranges, SealedBids bids, long workBudget, DoubleConsumer progress) {
        ComponentOptima[] components = new ComponentOptima[ranges.size()];
        Parallel.forEach(components.length, i -> components[i] = ComponentOptima.of(ranges.get(i), bids));
        AutoSearch search = new AutoSearch(List.of(components), workBudget, progress);
        search.searchJointly();
        search.searchForOptimum();
        search.listOpenPrices();
        search.provePrices();
        search.searchFloors();
        search.improvePrices();
        search.searchFloors();
        return new AutoResult(search.components);
    }

    private void searchJointly() {
        double perWeight = JOINT_SHARE * stepsPerWeight;
        List<SearchTask> tasks = jobs.stream()
                .map(job -> new SearchTask(job, perWeight * job.totalWeight(), work -> {
                    // A payer with sites in several subproblems of a tile has one allowance for them all.
                    Map<Integer, Work> allowances = new HashMap<>();
                    job.optima()
                            .searchTogether(
                                    Long.MAX_VALUE,
                                    work.atMost((long) (perWeight * job.weight())),
                                    payer -> allowances.computeIfAbsent(
                                            payer, unused -> work.atMost((long) (perWeight * job.weightWithoutOne()))));
                }))
                .toList();
        run(tasks, 0, 0.5);
    }

    /** In two passes, as a {@link PriceFloor} searches. */
    private void searchForOptimum() {
        double perWeight = (1 - JOINT_SHARE) * stepsPerWeight;
        List<SearchTask> first = tasksForOptimum(perWeight);
        run(first, 0.5, 0.55);
        double left = perWeight * weightOf(jobs) - (double) SearchTask.chargedFor(first);
        double leftPerWeight = left / weightOf(withUnprovedOptimum());
        if (leftPerWeight > perWeight) {
            run(tasksForOptimum(leftPerWeight), 0.55, 0.6);
        }
    }

    private List<SearchTask> tasksForOptimum(double perWeight) {
        return withUnprovedOptimum().stream()
                .map(job -> new SearchTask(
                        job,
                        perWeight * job.weight(),
                        work -> job.optima().searchForOptimum(Portfolio.Goal.SMALL_GAP, work)))
                .toList();
    }

    private List<TileJob> withUnprovedOptimum() {
        return jobs.stream().filter(job -> !job.optima().interval().isProved()).toList();
    }

    private static double weightOf(List<TileJob> some) {
        return some.stream().mapToDouble(TileJob::weight).sum();
    }

    private void listOpenPrices() {
        jobsByPayer.forEach((payer, own) -> own.stream()
                .filter(job -> !job.isProvedWithout(payer))
                .forEach(job -> open.add(new OpenPrice(payer, job))));
    }

    /** Where W could not be proved, W₋ᵦ seldom can, and the attempt would only delay the round. */
    private void provePrices() {
        List<OpenPrice> provable = open.stream()
                .filter(price -> price.job().optima().interval().isProved())
                .toList();
        run(
                paidFromSpare(
                        PROOF_SHARE,
                        provable,
                        (price, work) ->
                                price.job().optima().proveWithout(price.payer(), Portfolio.Goal.SMALL_GAP, work)),
                0.6,
                0.7);
    }

    /** A floor's allocations count for W too, and may make new winners, who then need floors of their own. */
    private void searchFloors() {
        for (List<Integer> due = payersDueAFloor(); !due.isEmpty(); due = payersDueAFloor()) {
            List<PriceFloor> searches = due.stream()
                    .map(payer -> floors.computeIfAbsent(payer, this::floorOf))
                    .toList();
            run(tasksOf(searches, PriceFloor::startWhereUnproved), 0.7, 0.85);
            run(tasksOf(searches, PriceFloor::startElsewhere), 0.85, 0.87);
            run(tasksOf(searches, PriceFloor::secondPass), 0.87, 0.95);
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

    private PriceFloor floorOf(int payer) {
        return new PriceFloor(payer, jobsOf(payer), (1 - JOINT_SHARE) * stepsPerWeight);
    }

    private static List<SearchTask> tasksOf(List<PriceFloor> searches, Function<PriceFloor, List<SearchTask>> pass) {
        return searches.stream().flatMap(floor -> pass.apply(floor).stream()).toList();
    }

    /** Among many brokers each floor gets little work, and the allocation for W less one broker is a far better start. */
    private void improvePrices() {
        run(
                paidFromSpare(1, openPricesOfWinners(), (price, work) -> {
                    double coldSteps =
                            Objects.requireNonNull(floors.get(price.payer())).stepsAllowedIn(price.job());
                    price.job()
                            .optima()
                            .improveWithout(price.payer(), (double) work.left() >= MUCH_MORE_WORK * coldSteps, work);
                }),
                0.95,
                1);
    }

    /** Divides by weight a share of the work that is neither spent nor reserved for a floor. */
    private List<SearchTask> paidFromSpare(double share, List<OpenPrice> prices, BiConsumer<OpenPrice, Work> search) {
        if (prices.isEmpty()) {
            return List.of();
        }
        double reserved = payersDueAFloor().stream()
                .mapToDouble(payer -> floorOf(payer).reservedSteps())
                .sum();
        Map<Integer, Double> weights = new TreeMap<>();
        prices.forEach(price -> weights.merge(price.payer(), price.job().weightWithoutOne(), Double::sum));
        double perWeight = share
                * Math.max(0, allSteps - charged - reserved)
                / weights.values().stream().mapToDouble(Double::doubleValue).sum();
        return prices.stream()
                .map(price -> {
                    double most = MOST_SHARE_OF_ONE * allSteps / Objects.requireNonNull(weights.get(price.payer()));
                    return new SearchTask(
                            price.job(),
                            Math.min(perWeight, most) * price.job().weightWithoutOne(),
                            work -> search.accept(price, work));
                })
                .toList();
    }

    private List<OpenPrice> openPricesOfWinners() {
        open.removeIf(price -> price.job().isProvedWithout(price.payer()));
        if (open.isEmpty()) {
            return List.of();
        }
        Set<Integer> winners =
                components.stream().flatMap(ComponentOptima::winningPayers).collect(Collectors.toSet());
        return open.stream().filter(price -> winners.contains(price.payer())).toList();
    }

    private List<TileJob> jobsOf(int payer) {
        return Objects.requireNonNull(jobsByPayer.get(payer));
    }

    /** The round's progress goes from the one share to the other meanwhile. */
    private void run(List<SearchTask> tasks, double from, double to) {
        SearchTask.runAll(tasks, done -> progress.accept(from + done * (to - from)));
        charged += (double) SearchTask.chargedFor(tasks);
    }
}
