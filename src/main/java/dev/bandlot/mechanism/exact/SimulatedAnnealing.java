package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing for any bids and any model. A move lets one site seize a bundle, evicts whoever is in its way,
 * and lets them and their neighbours take the best of what is then open. It asks only demand queries.
 */
final class SimulatedAnnealing {

    /** Of a winner's mean value. */
    private static final double FIRST_TEMPERATURE = 0.08;

    private static final double LAST_TEMPERATURE = 0.003;

    private record Change(int site, @Nullable Offer before) {}

    private final WinnerDetermination problem;
    private final PrimalDualBounds bounds;
    private final Work work;
    private final MutableAllocation holdings;
    private final SplittableRandom random;
    private final List<Change> changes = new ArrayList<>();
    private final Deque<Integer> hopeful = new ArrayDeque<>();
    private final boolean[] queued;
    private final double[] prices;

    private SimulatedAnnealing(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        this.problem = problem;
        this.bounds = bounds;
        this.work = work;
        holdings = new MutableAllocation(problem, bounds.best(), work);
        random = new SplittableRandom(work.left());
        queued = new boolean[problem.size()];
        prices = new double[problem.tile().channels().count()];
    }

    /** Lets each site in turn, the highest bidder first, take the best that is open. It runs even without a budget. */
    static void fill(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        SimulatedAnnealing search = new SimulatedAnnealing(problem, bounds, work);
        IntStream.range(0, problem.size())
                .boxed()
                .sorted(Comparator.comparingLong(site -> -search.holdings.bestNet(site)))
                .forEach(search::improve);
        bounds.offer(search.holdings.snapshot());
    }

    /** Cools over exactly this much work, unless the bound is reached first. */
    static void run(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        if (!bounds.isProved() && !work.isSpent()) {
            new SimulatedAnnealing(problem, bounds, work).cool();
        }
    }

    private void cool() {
        long winners = IntStream.range(0, problem.size())
                .filter(site -> holdings.offerOf(site) != null)
                .count();
        double scale = (double) holdings.value() / (double) Math.max(1, winners);
        double total = (double) work.left();
        double temperature = 0;
        for (long move = 0; !work.isSpent() && !bounds.isProved(); move++) {
            if (move % 64 == 0) {
                temperature = scale
                        * LAST_TEMPERATURE
                        * StrictMath.pow(FIRST_TEMPERATURE / LAST_TEMPERATURE, (double) work.left() / total);
            }
            long before = holdings.value();
            move(random.nextInt(problem.size()));
            long loss = before - holdings.value();
            if (loss > 0 && (double) loss > -temperature * StrictMath.log(1 - random.nextDouble())) {
                undo();
            } else if (holdings.value() > bounds.value()) {
                bounds.offer(holdings.snapshot());
            }
        }
    }

    private void move(int site) {
        changes.clear();
        Offer wanted = holdings.demand(site, noisyPrices(site));
        Offer own = holdings.offerOf(site);
        if (wanted == null || (own != null && own.bundle().equals(wanted.bundle()))) {
            return;
        }
        int[] around = problem.pairs().neighbours(site);
        for (int at = 0; at < around.length; at++) {
            Offer theirs = holdings.offerOf(around[at]);
            if (theirs != null && problem.pairs().ruleAt(site, at).clash(wanted.bundle(), theirs.bundle())) {
                evict(around[at]);
            }
        }
        for (int channel = holdings.overfullChannel(site, wanted);
                channel >= 0;
                channel = holdings.overfullChannel(site, wanted)) {
            evict(holdings.loudestRival(site, channel));
        }
        change(site, wanted);
        while (!hopeful.isEmpty()) {
            int next = random.nextInt(4) == 0 ? hopeful.removeLast() : hopeful.removeFirst();
            queued[next] = false;
            improve(next);
        }
    }

    /** What taking each channel would cost the neighbours, blurred so that the site does not always ask alike. */
    private double[] noisyPrices(int site) {
        double blur = (double) holdings.bestNet(site) * random.nextDouble() * random.nextDouble();
        for (int channel = 0; channel < prices.length; channel++) {
            prices[channel] = blur * (random.nextDouble() - 0.4);
        }
        double regard = random.nextDouble();
        int[] around = problem.pairs().neighbours(site);
        for (int other : around) {
            Offer theirs = holdings.offerOf(other);
            if (theirs != null) {
                for (int channel : theirs.channels()) {
                    prices[channel] += regard * (double) theirs.net() / theirs.channels().length;
                }
            }
        }
        work.spend(150 + 5L * prices.length + 15L * around.length);
        return prices;
    }

    private void evict(int site) {
        change(site, null);
        if (!queued[site]) {
            queued[site] = true;
            hopeful.addFirst(site);
        }
    }

    private void improve(int site) {
        Offer better = holdings.betterOffer(site);
        if (better != null) {
            change(site, better);
        }
    }

    private void change(int site, @Nullable Offer offer) {
        changes.add(new Change(site, holdings.offerOf(site)));
        holdings.set(site, offer, freed -> {
            if (!queued[freed]) {
                queued[freed] = true;
                hopeful.addLast(freed);
            }
        });
    }

    private void undo() {
        for (int i = changes.size() - 1; i >= 0; i--) {
            holdings.set(changes.get(i).site(), changes.get(i).before(), freed -> {});
        }
    }
}
