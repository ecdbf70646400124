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
final class PriceFloor {

    private final int payer;
    private final List<TileJob> jobs;
    private final double firstStepsPerWeight;
    private final Map<TileJob, ColdStartSearch> started = new LinkedHashMap<>();
    private final List<SearchTask> firstPass = new ArrayList<>();
    private double secondStepsPerWeight;

    /** @param jobs all the tiles in which the broker has a site */
    PriceFloor(int payer, List<TileJob> jobs, double stepsPerWeight) {
        this.payer = payer;
        this.jobs = jobs;
        this.firstStepsPerWeight = stepsPerWeight;
    }

    /** The work that is set aside for both passes. */
    double reservedSteps() {
        return firstStepsPerWeight
                * jobs.stream().mapToDouble(TileJob::weightWithoutOne).sum();
    }

    /** The first pass, in the tiles where W₋ᵦ is unproved. Often it proves them all, and nothing more is needed. */
    List<SearchTask> startWhereUnproved() {
        return start(job -> !job.isProvedWithout(payer));
    }

    /** The rest of the first pass, which shows only how much is left for the second. It is skipped if there will be none. */
    List<SearchTask> startElsewhere() {
        boolean needed =
                !jobs.stream().allMatch(job -> job.isProvedWithout(payer)) && leftPerWeight() > firstStepsPerWeight;
        return start(job -> needed && !started.containsKey(job));
    }

    private List<SearchTask> start(Predicate<TileJob> where) {
        List<SearchTask> tasks = new ArrayList<>();
        for (TileJob job : jobs.stream().filter(where).toList()) {
            ColdStartSearch search = job.optima().coldStartWithout(payer);
            started.put(job, search);
            tasks.add(new SearchTask(job, firstStepsPerWeight * job.weightWithoutOne(), search::run));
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
                        new SearchTask(entry.getKey(), left * entry.getKey().weightWithoutOne(), entry.getValue()::run))
                .toList();
    }

    /**
     * What the first pass has left, for each unit of weight that it has not proved. It can only fall as more of that pass is
     * run. The weights are summed in the order of the tiles, so that the rounding does not depend on which were started first.
     */
    private double leftPerWeight() {
        double unproved = jobs.stream()
                .filter(job -> started.containsKey(job)
                        && !Objects.requireNonNull(started.get(job)).isProved())
                .mapToDouble(TileJob::weightWithoutOne)
                .sum();
        return unproved == 0 ? 0 : (reservedSteps() - (double) SearchTask.chargedFor(firstPass)) / unproved;
    }

    /** The most that one of its searches in an unproved tile was allowed. */
    double stepsAllowedIn(TileJob job) {
        return Math.max(firstStepsPerWeight, secondStepsPerWeight) * job.weightWithoutOne();
    }
}
