package dev.bandlot.mechanism.lottery;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.ColumnBuilder;
import dev.bandlot.mechanism.solver.LinearProgram;
import dev.bandlot.mechanism.solver.LinearSolution;
import dev.bandlot.mechanism.solver.LinearSolver;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The optimum over a polytope. XOR offers are all columns from the start; compact bids add theirs by demand queries. */
final class RangeProgram {

    /** Breaks the tie in favour of selling when a bid just meets the reserve. */
    private static final double LEAST_VALUE = 1e-5;

    private static final int WIDTHS_PER_QUERY = 16;

    /** What a column stands for; a helper has no offer. */
    private record Variable(int site, @Nullable Offer offer, LinearProgram.Column column) {}

    private record Key(int site, ChannelSet bundle) {}

    private final Polytope polytope;
    private final Symmetry symmetry;
    private final List<Valuation> valuations;
    /** Gives each solve its budget, which covers all its rounds of new columns. */
    private final Supplier<Work> allowance;

    private final int[] compactSites;
    private final int rows;
    private final List<Variable> variables = new ArrayList<>();
    private final Set<Key> generated = new HashSet<>();
    private final LinearSolver solver;
    private final LinearSolution optimum;
    private final double[] nets;
    private final double[] valuesBySite;

    RangeProgram(Polytope polytope, Symmetry symmetry, List<Valuation> valuations, Supplier<Work> allowance) {
        this.allowance = allowance;
        this.polytope = polytope;
        this.symmetry = symmetry;
        this.valuations = valuations;
        compactSites = IntStream.range(0, valuations.size())
                .filter(site -> valuations.get(site) instanceof CompactValuation)
                .toArray();
        double[] limits = polytope.limits();
        rows = limits.length;
        ColumnBuilder builder = new ColumnBuilder(rows);
        polytope.helpers(builder).forEach(column -> variables.add(new Variable(-1, null, column)));
        solver = new LinearSolver(new LinearProgram(limits, firstColumns(builder)));
        optimum = generateColumns(solver, new BitSet(), variables, generated);
        solver.prepareVariants();
        nets = netsOf(variables);
        valuesBySite = sumBySite();
    }

    private List<LinearProgram.Column> firstColumns(ColumnBuilder builder) {
        for (int site = 0; site < valuations.size(); site++) {
            addFirstColumns(site, builder);
        }
        return variables.stream().map(Variable::column).toList();
    }

    private static double[] netsOf(List<Variable> variables) {
        double[] nets = new double[variables.size()];
        for (int i = 0; i < nets.length; i++) {
            Offer offer = variables.get(i).offer();
            nets[i] = offer == null ? 0 : (double) offer.net();
        }
        return nets;
    }

    private double[] sumBySite() {
        double[] sums = new double[valuations.size()];
        for (int i = 0; i < nets.length; i++) {
            if (nets[i] > 0) {
                sums[variables.get(i).site()] += optimum.amounts()[i] * nets[i];
            }
        }
        return sums;
    }

    double value() {
        return Arrays.stream(valuesBySite).sum();
    }

    double valueOf(int site) {
        return valuesBySite[site];
    }

    /** The optimum divided by {@code scale}, rounded to tickets. */
    List<TicketQuota> quotas(double scale) {
        Map<TicketQuota, Double> probabilities = new TreeMap<>(TicketQuota.IN_ORDER);
        for (int i = 0; i < variables.size(); i++) {
            int site = variables.get(i).site();
            Offer offer = variables.get(i).offer();
            double amount = optimum.amounts()[i] / scale;
            if (offer != null && amount > 0) {
                symmetry.spread(offer.bundle())
                        .forEach((bundle, fraction) -> probabilities.merge(
                                new TicketQuota(site, offer.movedTo(bundle), 0), amount * fraction, Double::sum));
            }
        }
        return probabilities.entrySet().stream()
                .map(entry -> new TicketQuota(
                        entry.getKey().site(),
                        entry.getKey().offer(),
                        Math.round(Math.min(1, entry.getValue()) * Outcome.TICKETS)))
                .filter(quota -> quota.tickets() > 0)
                .toList();
    }

    /**
     * W − W₋ᵥ. The sites' columns are held at 0 and their rows stay, which in a packing program is the same as valuing
     * them at 0. The loss lies between the prices of their own rows and their value, so if those meet no solve is needed.
     */
    double marginal(int[] sites) {
        if (Arrays.stream(sites)
                .allMatch(site -> valuesBySite[site] - optimum.prices()[site] < LEAST_VALUE * LEAST_VALUE)) {
            return Arrays.stream(sites).mapToDouble(site -> valuesBySite[site]).sum();
        }
        BitSet barred = new BitSet();
        Arrays.stream(sites).forEach(barred::set);
        List<Variable> all = compactSites.length == 0 ? variables : new ArrayList<>(variables);
        double[] after = solver.solveWithout(
                        barred, variant -> generateColumns(variant, barred, all, new HashSet<>(generated)))
                .amounts();
        return loss(optimum.amounts(), after, after.length == nets.length ? nets : netsOf(all));
    }

    /** Summing changes keeps a small site's price exact beside large totals. */
    private static double loss(double[] before, double[] after, double[] nets) {
        double loss = 0;
        for (int i = 0; i < after.length; i++) {
            loss += ((i < before.length ? before[i] : 0) - after[i]) * nets[i];
        }
        return loss;
    }

    private void addFirstColumns(int site, ColumnBuilder builder) {
        Valuation valuation = valuations.get(site);
        Offer best = valuation.best();
        if (best == null) {
            return;
        }
        List<Offer> offers = valuation instanceof CompactValuation compact
                ? polytope.demand(site, compact, new double[rows], WIDTHS_PER_QUERY)
                : Objects.requireNonNull(valuation.list(Integer.MAX_VALUE));
        for (Offer offer : offers) {
            variables.add(variable(site, offer, builder));
            if (valuation instanceof CompactValuation) {
                generated.add(new Key(site, offer.bundle()));
            }
        }
        // Whole shares all have the same entries, so only the best is worth a column.
        if (polytope.enterWhole(site, builder)) {
            variables.add(new Variable(site, best, builder.finish(site, objectiveOf(best))));
        }
    }

    private LinearSolution generateColumns(LinearSolver session, BitSet barred, List<Variable> all, Set<Key> known) {
        Work work = allowance.get();
        while (true) {
            LinearSolution solution = session.solve(work);
            List<LinearProgram.Column> added =
                    compactSites.length == 0 ? List.of() : demanded(solution.prices(), barred, all, known);
            if (added.isEmpty()) {
                return solution;
            }
            session.addColumns(added);
        }
    }

    /** Records and returns the new columns that would improve on these prices. */
    private List<LinearProgram.Column> demanded(double[] prices, BitSet barred, List<Variable> all, Set<Key> known) {
        List<LinearProgram.Column> added = new ArrayList<>();
        ColumnBuilder builder = new ColumnBuilder(rows);
        for (int site : compactSites) {
            List<Offer> offers = barred.get(site)
                    ? List.of()
                    : polytope.demand(site, (CompactValuation) valuations.get(site), prices, WIDTHS_PER_QUERY);
            for (Offer offer : offers) {
                Variable variable = variable(site, offer, builder);
                if (!improves(variable.column(), prices)) {
                    break;
                }
                if (known.add(new Key(site, offer.bundle()))) {
                    all.add(variable);
                    added.add(variable.column());
                }
            }
        }
        return added;
    }

    private static boolean improves(LinearProgram.Column column, double[] prices) {
        double surplus = column.value();
        for (int i = 0; i < column.rows().length; i++) {
            surplus -= column.coefficients()[i] * prices[column.rows()[i]];
        }
        return surplus > LEAST_VALUE / 10 + 1e-13 * column.value();
    }

    private Variable variable(int site, Offer offer, ColumnBuilder builder) {
        polytope.enter(site, offer.bundle(), builder);
        return new Variable(site, offer, builder.finish(site, objectiveOf(offer)));
    }

    private static double objectiveOf(Offer offer) {
        return Math.max(LEAST_VALUE, (double) offer.net());
    }
}
