package dev.bandlot.mechanism.exact;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.tile.ChannelCap;
import dev.bandlot.mechanism.value.Offer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing for any bids and any interference model. A move gives one site a bundle, evicts the sites that
 * conflict with it, and then lets every site that lost or was unblocked take its best free offer. It uses only demand
 * queries, so offers are never listed. It improves the incumbent and proves no bound.
 */
final class SimulatedAnnealing {

    /**
     * Temperatures are fractions of the winners' mean value. At this one, which networks hold which part of the band is decided
     * anew. That is worth it only in a longer run than the one behind the incumbent.
     */
    private static final double MELTING_TEMPERATURE = 0.3;

    /** At this one the incumbent keeps its layout, and changes locally. */
    private static final double REFINING_TEMPERATURE = 0.08;

    private static final double LAST_TEMPERATURE = 0.003;

    /** Some dozens of moves. A shorter run would not get back to where it began. */
    private static final long LEAST_STEPS_PER_SITE_TO_MELT = 300_000;

    private record Change(int site, @Nullable Offer before) {}

    private final WinnerDetermination problem;
    private final PrimalDualBounds bounds;
    private final Work work;
    private final MutableAllocation current;
    private final SplittableRandom random;
    private final List<Change> changes = new ArrayList<>();
    private final Deque<Integer> pending = new ArrayDeque<>();
    private final boolean[] queued;
    private final double[] prices;

    private SimulatedAnnealing(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        this.problem = problem;
        this.bounds = bounds;
        this.work = work;
        current = new MutableAllocation(problem, bounds.best(), work);
        random = new SplittableRandom(work.left());
        queued = new boolean[problem.size()];
        prices = new double[problem.tile().channels().count()];
    }

    /** The greedy start: each site, highest bid first, takes its best free offer. It runs even if no work is left. */
    static void fillGreedily(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        SimulatedAnnealing search = new SimulatedAnnealing(problem, bounds, work);
        IntStream.range(0, problem.size())
                .boxed()
                .sorted(Comparator.comparingLong(site -> -search.current.bestNet(site)))
                .forEach(search::improve);
        bounds.offer(search.current.snapshot());
    }

    /** Anneals from the incumbent. It cools geometrically over the given work, and stops early at the bound. */
    static void run(WinnerDetermination problem, PrimalDualBounds bounds, Work work) {
        if (!bounds.isProved() && !work.isSpent()) {
            new SimulatedAnnealing(problem, bounds, work).cool();
        }
    }

    private void cool() {
        long winners = IntStream.range(0, problem.size())
                .filter(site -> current.offerOf(site) != null)
                .count();
        double scale = (double) current.value() / (double) Math.max(1, winners);
        double total = (double) work.left();
        long perSite = work.left() / problem.size();
        double first = perSite > Math.max(LEAST_STEPS_PER_SITE_TO_MELT, bounds.annealingPerSite())
                ? MELTING_TEMPERATURE
                : REFINING_TEMPERATURE;
        bounds.noteAnnealing(perSite);
        double temperature = 0;
        for (long move = 0; !work.isSpent() && !bounds.isProved(); move++) {
            if (move % 64 == 0) {
                temperature = scale
                        * LAST_TEMPERATURE
                        * StrictMath.pow(first / LAST_TEMPERATURE, (double) work.left() / total);
            }
            long before = current.value();
            move(random.nextInt(problem.size()));
            long loss = before - current.value();
            if (loss > 0 && (double) loss > -temperature * StrictMath.log(1 - random.nextDouble())) {
                undo();
            } else if (current.value() > bounds.value()) {
                bounds.offer(current.snapshot());
            }
        }
    }

    private void move(int site) {
        changes.clear();
        Offer wanted = current.demand(site, noisyPrices(site));
        Offer own = current.offerOf(site);
        if (wanted == null || (own != null && own.bundle().equals(wanted.bundle()))) {
            return;
        }
        int[] around = problem.pairs().neighbours(site);
        for (int at = 0; at < around.length; at++) {
            Offer theirs = current.offerOf(around[at]);
            if (theirs != null && problem.pairs().ruleAt(site, at).clash(wanted.bundle(), theirs.bundle())) {
                evict(around[at]);
            }
        }
        for (int channel = current.overfullChannel(site, wanted);
                channel >= 0;
                channel = current.overfullChannel(site, wanted)) {
            evict(current.strongestInterferer(site, channel));
        }
        if (makeRoomUnderCap(site, wanted)) {
            change(site, wanted);
        }
        while (!pending.isEmpty()) {
            int next = random.nextInt(4) == 0 ? pending.removeLast() : pending.removeFirst();
            queued[next] = false;
            improve(next);
        }
    }

    /**
     * Prices for a move's demand query: a random fraction of what each channel is worth to the neighbours that hold it,
     * plus noise, so that the site proposes different bundles.
     */
    private double[] noisyPrices(int site) {
        double noise = (double) current.bestNet(site) * random.nextDouble() * random.nextDouble();
        for (int channel = 0; channel < prices.length; channel++) {
            prices[channel] = noise * (random.nextDouble() - 0.4);
        }
        double rivalWeight = random.nextDouble();
        int[] around = problem.pairs().neighbours(site);
        for (int other : around) {
            Offer theirs = current.offerOf(other);
            if (theirs != null) {
                for (int channel : theirs.channels()) {
                    prices[channel] += rivalWeight * (double) theirs.net() / theirs.channels().length;
                }
            }
        }
        work.spend(150 + 5L * prices.length + 15L * around.length);
        return prices;
    }

    /** Evicts the broker's own sites that hold other channels. False if its leases alone leave no room for the offer. */
    private boolean makeRoomUnderCap(int site, Offer wanted) {
        for (ChannelCap.Group broken = current.capBrokenBy(site, wanted);
                broken != null;
                broken = current.capBrokenBy(site, wanted)) {
            ChannelSet kept = wanted.bundle().or(broken.leased());
            OptionalInt inTheWay = Arrays.stream(broken.members())
                    .filter(member -> member != site && !kept.containsAll(current.heldBy(member)))
                    .findFirst();
            if (inTheWay.isEmpty()) {
                return false;
            }
            evict(inTheWay.getAsInt());
        }
        return true;
    }

    private void evict(int site) {
        change(site, null);
        if (!queued[site]) {
            queued[site] = true;
            pending.addFirst(site);
        }
    }

    private void improve(int site) {
        Offer better = current.betterOffer(site);
        if (better != null) {
            change(site, better);
        }
    }

    private void change(int site, @Nullable Offer offer) {
        changes.add(new Change(site, current.offerOf(site)));
        current.set(site, offer, freed -> {
            if (!queued[freed]) {
                queued[freed] = true;
                pending.addLast(freed);
            }
        });
    }

    private void undo() {
        for (int i = changes.size() - 1; i >= 0; i--) {
            current.set(changes.get(i).site(), changes.get(i).before(), freed -> {});
        }
    }
}
