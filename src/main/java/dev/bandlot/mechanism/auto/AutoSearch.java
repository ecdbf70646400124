package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.exact.OptimumInterval;
import dev.bandlot.mechanism.exact.Portfolio;
import dev.bandlot.mechanism.exact.TileOptima;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.mechanism.tile.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Finds W and each broker's W₋ᵦ over the range of {@code auto}, as nearly as the work budget allows.
 *
 * <p>Why the range is independent of the bids: {@link Cuts} makes it from the network, the seed and whose the sites are,
 * and no solve adds to it or takes from it. W₋ᵦ is taken over the same cuts, with the broker's sites still in them.
 *
 * <p>The budget is divided before any bid is read: among W and the W₋ᵦ by the tiles that each needs, and within each
 * into a quick pass and a thorough one. A thorough pass goes to the tiles still unproved, so no tile gets less than its
 * share however hard the others are. The thorough search for W₋ᵦ holds none of the broker's bids. Shares that are not
 * touched pay for a further search, so bids can add to a price's work but never take from it. Searches share their
 * findings only between passes, so the number of threads changes nothing.
 */
public final class AutoSearch {

    /** The default budget then comes to at most three minutes on two cores. */
    private static final double STEPS_PER_UNIT = 270_000;

    private static final double QUICK_SHARE = 0.25;

    /** A further search starts afresh, so it is worth making only with so many times the work of the first. */
    private static final double LEAST_BOOST = 4;

    /** Of the whole budget, the most that one broker's further searches get. */
    private static final double MOST_SHARE_OF_ONE = 1.0 / 8;

    private record Search(ComponentOptima.Job job, int payer, long steps) {}

    private final List<ComponentOptima> components;
    /** The heaviest first, so that no thread is left alone with one at the end. */
    private final List<ComponentOptima.Job> jobs;

    private final double allSteps;
    private final double stepsPerWeight;
    private final Map<Integer, OptimumInterval> changes = new HashMap<>();
    private OptimumInterval estimate = OptimumInterval.ZERO;

    private AutoSearch(List<ComponentOptima> components, long workBudget) {
        this.components = components;
        jobs = components.stream()
                .flatMap(ComponentOptima::jobs)
                .sorted(Comparator.comparingDouble(job -> -job.weight()))
                .toList();
        allSteps = STEPS_PER_UNIT * (double) workBudget;
        stepsPerWeight =
                allSteps / sum(jobs, job -> job.weight() + job.solves().payers().size() * job.weightWithoutOne());
    }

    /**
     * @param range gives the cuts of a component
     * @param progress is told the share of the searches that are done, from many threads
     */
    public static AutoSearch of(
            List<int[]> sites,
            Function<int[], List<Cut>> range,
            SealedBids bidders,
            long workBudget,
            DoubleConsumer progress) {
        ComponentOptima[] components = new ComponentOptima[sites.size()];
        Parallel.forEach(
                sites.size(),
                i -> components[i] = new ComponentOptima(sites.get(i), range.apply(sites.get(i)), bidders));
        AutoSearch solves = new AutoSearch(List.of(components), workBudget);
        solves.searchQuickly(share -> progress.accept(share / 2));
        solves.searchThoroughly(share -> progress.accept(0.5 + share / 8));
        solves.searchThoroughlyWithoutEach(share -> progress.accept(0.625 + 3 * share / 8));
        for (ComponentOptima component : components) {
            solves.estimate = solves.estimate.plus(component.estimate());
            component
                    .changesWithout()
                    .forEach((payer, change) -> solves.changes.merge(payer, change, OptimumInterval::plus));
        }
        return solves;
    }

    private void searchQuickly(DoubleConsumer progress) {
        runAll(
                jobs,
                progress,
                job -> job.solves()
                        .searchTogether(Long.MAX_VALUE, quick(job.weight()), perPayer(job.weightWithoutOne())));
    }

    private Work quick(double weight) {
        return new Work((long) (QUICK_SHARE * stepsPerWeight * weight));
    }

    /** A payer with sites in several parts of a tile has one allowance for them all. */
    private IntFunction<Work> perPayer(double weight) {
        Map<Integer, Work> allowances = new HashMap<>();
        return payer -> allowances.computeIfAbsent(payer, unused -> quick(weight));
    }

    private void searchThoroughly(DoubleConsumer progress) {
        runAll(
                shareAmong(jobs, job -> job.solves().estimate().isProved(), ComponentOptima.Job::weight, -1),
                progress,
                search -> search.job().solves().searchThoroughly(Portfolio.Goal.SMALL_GAP, new Work(search.steps())));
    }

    private void searchThoroughlyWithoutEach(DoubleConsumer progress) {
        Map<Integer, List<ComponentOptima.Job>> jobsByPayer = new TreeMap<>();
        jobs.forEach(job -> job.solves()
                .payers()
                .forEach(payer -> jobsByPayer
                        .computeIfAbsent(payer, unused -> new ArrayList<>())
                        .add(job)));
        List<Search> searches = new ArrayList<>();
        jobsByPayer.forEach((payer, own) -> searches.addAll(shareAmong(
                own, job -> job.solves().isProvedWithout(payer), ComponentOptima.Job::weightWithoutOne, payer)));
        double granted = (1 - QUICK_SHARE)
                * stepsPerWeight
                * sum(jobs, job -> job.solves().payers().size() * job.weightWithoutOne());
        long touched = runWithout(searches, share -> progress.accept(0.9 * share));
        runWithout(boosted(searches, granted - (double) touched), share -> progress.accept(0.9 + share / 10));
    }

    /** Returns the steps granted to the searches that could afford to start. */
    private static long runWithout(List<Search> searches, DoubleConsumer progress) {
        AtomicLong touched = new AtomicLong();
        runAll(
                searches.stream()
                        .sorted(Comparator.comparingLong(search -> -search.steps()))
                        .toList(),
                progress,
                search -> {
                    Work work = new Work(search.steps());
                    search.job().solves().searchThoroughlyWithout(search.payer(), Portfolio.Goal.SMALL_GAP, work);
                    touched.addAndGet(work.left() < search.steps() ? search.steps() : 0);
                });
        searches.stream().map(search -> search.job().solves()).distinct().forEach(TileOptima::shareFindings);
        return touched.get();
    }

    /** Among many brokers each share is small, yet most win nothing and need none. Theirs go to the winners' prices. */
    private List<Search> boosted(List<Search> searches, double spare) {
        List<Search> open = searches.stream()
                .filter(search -> !search.job().solves().isProvedWithout(search.payer())
                        && search.job().solves().changeWithout(search.payer()).reached() < 0)
                .toList();
        Map<Integer, Long> stepsByPayer = new HashMap<>();
        searches.forEach(search -> stepsByPayer.merge(search.payer(), search.steps(), Long::sum));
        double affordable = spare
                / (double) Math.max(1, open.stream().mapToLong(Search::steps).sum());
        List<Search> boosted = new ArrayList<>();
        for (Search search : open) {
            double boost = Math.min(
                    affordable,
                    MOST_SHARE_OF_ONE * allSteps / (double) Objects.requireNonNull(stepsByPayer.get(search.payer())));
            if (boost >= LEAST_BOOST) {
                boosted.add(new Search(search.job(), search.payer(), (long) (boost * (double) search.steps())));
            }
        }
        return boosted;
    }

    private List<Search> shareAmong(
            List<ComponentOptima.Job> all,
            Predicate<ComponentOptima.Job> isProved,
            ToDoubleFunction<ComponentOptima.Job> weight,
            int payer) {
        List<ComponentOptima.Job> unproved =
                all.stream().filter(isProved.negate()).toList();
        double scale = (1 - QUICK_SHARE) * stepsPerWeight * sum(all, weight) / sum(unproved, weight);
        return unproved.stream()
                .map(job -> new Search(job, payer, (long) (scale * weight.applyAsDouble(job))))
                .toList();
    }

    private static double sum(List<ComponentOptima.Job> some, ToDoubleFunction<ComponentOptima.Job> weight) {
        return some.stream().mapToDouble(weight).sum();
    }

    private static <T> void runAll(List<T> tasks, DoubleConsumer progress, Consumer<T> run) {
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(tasks.size(), i -> {
            run.accept(tasks.get(i));
            progress.accept((double) done.incrementAndGet() / tasks.size());
        });
    }

    /** In the order given. */
    public List<ComponentOptima> components() {
        return components;
    }

    /** W, net of the reserve. */
    public OptimumInterval estimate() {
        return estimate;
    }

    /** W₋ᵦ, net of the reserve. */
    public OptimumInterval estimateWithout(int payer) {
        return estimate.plus(changes.getOrDefault(payer, OptimumInterval.ZERO));
    }

    /** The largest proved shortfall among W and the W₋ᵦ, given that none exceeds this bound. */
    public long gapBelow(long upperBound) {
        return Stream.concat(Stream.of(estimate), changes.keySet().stream().map(this::estimateWithout))
                .mapToLong(each -> Math.min(upperBound, each.bound()) - each.reached())
                .max()
                .orElseThrow();
    }

    /** Whether every platform would reach the same figures. */
    public boolean isPortable() {
        return jobs.stream().allMatch(job -> job.solves().isPortable());
    }
}
