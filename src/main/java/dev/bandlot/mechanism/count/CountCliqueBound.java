package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.ConcaveEnvelope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * An upper bound from the clique LP over counts: the sites of a clique together hold no more channels than are open to them. For any
 * prices on cliques, the bound is the cliques' channels at those prices plus each site's best surplus at the sum of its cliques' prices.
 *
 * <p>The prices are found by coordinate descent on a smoothed dual, with less smoothing in each round, and violated cliques are
 * separated greedily between the rounds. So it uses all the cliques, where an edge cover misses most of those among networks. The
 * bound is valid wherever it stops. A round costs about the conflicts times the size of a clique.
 */
public final class CountCliqueBound {
    private static final int ROUNDS = 40;
    private static final int SWEEPS_PER_ROUND = 6;
    private static final int NEWTON_STEPS = 8;

    /** A site gives up each channel gradually, over this share of its first channel's value. */
    private static final double FIRST_SMOOTHING = 0.4;

    private static final double LAST_SMOOTHING = 0.002;

    /** In channels. */
    private static final double TOLERANCE = 0.01;

    private static final long STEPS_PER_ENTRY = 6;

    private static final class Clique {
        final int[] sites;
        final int room;
        double price;

        Clique(int[] sites, int room) {
            this.sites = sites;
            this.room = room;
        }
    }

    private final MulticolouringProblem problem;
    private final Work work;
    private final long[][] marginals;
    private final double[] prices;
    private final List<Clique> cliques = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    private double smoothing = FIRST_SMOOTHING;
    private double lowest;

    /** How fast the demand last asked for falls with the price. */
    private double slope;

    private CountCliqueBound(MulticolouringProblem problem, Work work) {
        this.problem = problem;
        this.work = work;
        marginals = Arrays.stream(problem.values())
                .map(ConcaveEnvelope::marginalsOf)
                .toArray(long[][]::new);
        prices = new double[problem.size()];
    }

    /** Where the work is short, the smoothing falls with the work that is spent and not with the rounds. */
    public static CountCliqueBound of(MulticolouringProblem problem, Work work) {
        CountCliqueBound search = new CountCliqueBound(problem, work);
        search.descend();
        return search;
    }

    private void descend() {
        double allowed = (double) work.left();
        lowest = boundAtPrices();
        for (int round = 0; round <= ROUNDS && !work.isSpent(); round++) {
            double done = Math.max((double) round / ROUNDS, 1 - (double) work.left() / allowed);
            smoothing = FIRST_SMOOTHING * StrictMath.pow(LAST_SMOOTHING / FIRST_SMOOTHING, done);
            separate();
            for (int sweep = 0; sweep < SWEEPS_PER_ROUND && !work.isSpent(); sweep++) {
                cliques.forEach(this::reprice);
            }
            cliques.removeIf(clique -> clique.price == 0);
            lowest = Math.min(lowest, boundAtPrices());
        }
    }

    /** The lowest of all rounds. */
    public double bound() {
        return lowest;
    }

    /** The cliques that have a price at the end, each once. They are the few that the LP over counts needs. */
    List<int[]> bindingCliques() {
        return cliques.stream()
                .map(clique -> Arrays.stream(clique.sites).sorted().boxed().toList())
                .distinct()
                .map(sites -> sites.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** It sums the sites' prices afresh, so that no rounding error gathers in them. */
    private double boundAtPrices() {
        Arrays.fill(prices, 0);
        double bound = 0;
        for (Clique clique : cliques) {
            bound += clique.room * clique.price;
            for (int site : clique.sites) {
                prices[site] += clique.price;
            }
        }
        for (int site = 0; site < prices.length; site++) {
            double surplus = 0;
            for (int count = 1; count <= problem.most(site); count++) {
                surplus = Math.max(surplus, (double) problem.values()[site][count] - count * prices[site]);
            }
            bound += surplus;
        }
        return bound;
    }

    /** The smoothed count that the site wants at this price. It adds to {@link #slope}. */
    private double demand(int site, double price) {
        double count = 0;
        double perMoney = marginals[site].length == 0 ? 0 : 1 / (smoothing * (double) marginals[site][0]);
        for (long marginal : marginals[site]) {
            double part = 0.5 + ((double) marginal - price) * perMoney;
            if (part >= 1) {
                count++;
            } else if (part > 0) {
                count += part;
                slope += perMoney;
            }
        }
        return count;
    }

    /** Moves the clique's price to where its demand meets its room, or to 0, by Newton's method within a bracket. */
    private void reprice(Clique clique) {
        double low = -clique.price;
        double high = Double.POSITIVE_INFINITY;
        double change = 0;
        boolean lowTried = false;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double excess = -clique.room;
            double dearest = 0;
            slope = 0;
            for (int site : clique.sites) {
                excess += demand(site, prices[site] + change);
                dearest = Math.max(
                        dearest, marginals[site].length == 0 ? 0 : 2.0 * (double) marginals[site][0] - prices[site]);
                work.spend(STEPS_PER_ENTRY * (2L + marginals[site].length));
            }
            if (Math.abs(excess) < TOLERANCE || (excess < 0 && change == -clique.price)) {
                break;
            }
            lowTried |= excess > 0;
            low = excess > 0 ? change : low;
            high = excess > 0 ? Math.min(high, dearest) : change;
            double newton = change + excess / slope;
            change = newton > low && newton < high ? newton : newton <= low && !lowTried ? low : (low + high) / 2;
        }
        clique.price += change;
        for (int site : clique.sites) {
            prices[site] += change;
        }
    }

    /** Grows a maximal clique from each site that may lie in another, and prices it at once if its demand is too high. */
    private void separate() {
        double[] demands = new double[prices.length];
        Arrays.setAll(demands, site -> demand(site, prices[site]));
        boolean[] covered = new boolean[prices.length];
        int[] adjacentTo = new int[prices.length];
        Arrays.fill(adjacentTo, -1);
        for (int site = 0; site < prices.length && !work.isSpent(); site++) {
            if (covered[site] || demands[site] == 0) {
                continue;
            }
            int[] sites = cliqueFrom(site, demands, adjacentTo);
            ChannelSet open = ChannelSet.EMPTY;
            double wanted = 0;
            for (int member : sites) {
                open = open.containsAll(problem.open()[member]) ? open : open.or(problem.open()[member]);
                wanted += demands[member];
                covered[member] |= sites.length > problem.graph()[member].length;
            }
            if (wanted > open.size() + TOLERANCE) {
                Clique clique = new Clique(sites, open.size());
                cliques.add(clique);
                reprice(clique);
                Arrays.stream(sites).forEach(member -> demands[member] = demand(member, prices[member]));
            }
        }
    }

    /** Takes next the candidate of the highest demand, with some noise, so that each round finds other cliques. */
    private int[] cliqueFrom(int first, double[] demands, int[] adjacentTo) {
        IntStream.Builder clique = IntStream.builder().add(first);
        int[] candidates = problem.graph()[first].clone();
        for (int count = candidates.length; count > 0; ) {
            int next = candidates[0];
            double most = -1;
            for (int at = 0; at < count; at++) {
                double score = demands[candidates[at]] + random.nextDouble();
                next = score > most ? candidates[at] : next;
                most = score > most ? score : most;
            }
            clique.add(next);
            for (int neighbour : problem.graph()[next]) {
                adjacentTo[neighbour] = next;
            }
            work.spend(STEPS_PER_ENTRY * (2L * count + problem.graph()[next].length / 2));
            int kept = 0;
            for (int at = 0; at < count; at++) {
                if (adjacentTo[candidates[at]] == next) {
                    candidates[kept++] = candidates[at];
                }
            }
            count = kept;
        }
        return clique.build().toArray();
    }
}
