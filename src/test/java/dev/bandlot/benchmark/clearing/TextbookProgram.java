package dev.bandlot.benchmark.clearing;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.interference.ChannelRule;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.EdgeCliqueCover;
import dev.bandlot.mechanism.solver.NativeSolver;
import dev.bandlot.mechanism.tile.ChannelCap;
import dev.bandlot.mechanism.tile.ChannelClasses;
import dev.bandlot.mechanism.tile.Tile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** One tile's program, written straight from the range's definition: GLOP for a lottery, an integer program on cliques for VCG. */
final class TextbookProgram implements AutoCloseable {

    private record Share(MPVariable variable, Allocation.Award offer, boolean whole) {

        ChannelSet bundle() {
            return offer.bundle();
        }

        long net() {
            return offer.net();
        }
    }

    private final Tile tile;
    private final boolean exact;
    private final NativeSolver solver;
    private final MPObjective objective;
    private final List<List<Share>> shares = new ArrayList<>();

    /** @param rho given for the paper's range */
    TextbookProgram(Tile tile, Map<String, Bid> bids, Double rho) {
        this(tile, bids, rho, tile.rules().mechanism() instanceof Mechanism.Vcg ? "SCIP" : "GLOP");
    }

    /** For a tile under VCG. */
    TextbookProgram(Tile tile, Map<String, Bid> bids, IntegerSolver choice) {
        this(tile, bids, null, choice.name());
        solver.model().setSolverSpecificParametersAsString(choice.parameters());
    }

    private TextbookProgram(Tile tile, Map<String, Bid> bids, Double rho, String solverName) {
        this.tile = tile;
        exact = tile.rules().mechanism() instanceof Mechanism.Vcg;
        solver = new NativeSolver(solverName);
        objective = solver.model().objective();
        objective.setMaximization();
        if (exact) {
            solver.parameters().setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        } else {
            solver.parameters()
                    .setIntegerParam(
                            MPSolverParameters.IntegerParam.PRESOLVE,
                            MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        }
        for (int site = 0; site < tile.size(); site++) {
            addShares(
                    site,
                    Allocation.offersOf(tile, site, bids),
                    !exact && rho == null && !tile.spaces()[site].contiguous());
            MPConstraint total = row(1, site);
            if (rho != null) {
                for (int channel : tile.channels().all().toArray()) {
                    addLoad(row(rho, -1), site, channel);
                }
            } else if (!exact && tile.spaces()[site].contiguous()) {
                addWindowRows(site);
            } else if (!exact && tile.spaces()[site].widest() > 0) {
                addLargestLoads(total, site);
            }
        }
        if (exact) {
            addCliqueRows();
            tile.cap().groups().forEach(this::addCapRows);
        }
    }

    private void addShares(int site, List<Allocation.Award> offers, boolean alsoWhole) {
        shares.add(new ArrayList<>());
        for (Allocation.Award offer : offers) {
            for (boolean whole : alsoWhole ? List.of(false, true) : List.of(false)) {
                shares.get(site).add(new Share(solver.model().makeVar(0, 1, exact, ""), offer, whole));
            }
        }
        setValues(site, 1);
    }

    private void addWindowRows(int site) {
        int[] earlier = earlier(site);
        for (ChannelSet window : earlier.length == 0 ? List.<ChannelSet>of() : tile.spaces()[site].windows()) {
            MPConstraint row = row(1, site);
            for (int other : earlier) {
                add(row, other, share -> tile.conflicts().clash(other, share.bundle(), site, window) ? 1 : 0);
            }
        }
    }

    private void addLargestLoads(MPConstraint total, int site) {
        MPVariable threshold = solver.model().makeNumVar(0, 1, "");
        total.setCoefficient(threshold, tile.spaces()[site].widest());
        Arrays.stream(earlier(site)).forEach(other -> add(total, other, share -> share.whole() ? 1 : 0));
        for (int channel : tile.spaces()[site].open().toArray()) {
            MPVariable excess = solver.model().makeNumVar(0, 1, "");
            total.setCoefficient(excess, 1);
            MPConstraint load = row(0, -1);
            load.setCoefficient(threshold, -1);
            load.setCoefficient(excess, -1);
            addLoad(load, site, channel);
        }
    }

    private void addLoad(MPConstraint row, int site, int channel) {
        for (int other : earlier(site)) {
            add(
                    row,
                    other,
                    share -> share.whole()
                            ? 0
                            : share.bundle()
                                    .and(tile.conflicts().rule(site, other).shutBy(ChannelSet.of(channel)))
                                    .size());
        }
    }

    private void addCliqueRows() {
        for (ChannelSet alike : new ChannelClasses(tile.channels())
                .separateBySharing(tile.conflicts())
                .classes()) {
            for (int[] clique : EdgeCliqueCover.of(tile.conflicts().onChannel(alike.toArray()[0]))) {
                for (int channel : alike.toArray()) {
                    MPConstraint row = row(1, -1);
                    Arrays.stream(clique)
                            .forEach(site ->
                                    add(row, site, share -> share.bundle().contains(channel) ? 1 : 0));
                }
            }
        }
        for (int site = 0; site < tile.size(); site++) {
            for (int other : earlier(site)) {
                ChannelRule rule = tile.conflicts().rule(site, other);
                for (Share own : rule.crossesChannels() ? shares.get(site) : List.<Share>of()) {
                    MPConstraint row = row(1, -1);
                    row.setCoefficient(own.variable(), 1);
                    add(row, other, share -> rule.clash(own.bundle(), share.bundle()) ? 1 : 0);
                }
            }
        }
    }

    /** A variable for each channel says whether the group uses it. The limit is lifted while the group's centre wins nothing. */
    private void addCapRows(ChannelCap.Group group) {
        int[] channels = tile.channels().all().without(group.leased()).toArray();
        int room = group.limit() - group.leased().size();
        MPConstraint limit = row(group.centre() == ChannelCap.LEASE ? room : channels.length, -1);
        if (group.centre() != ChannelCap.LEASE) {
            add(limit, group.centre(), share -> channels.length - room);
        }
        for (int channel : channels) {
            MPVariable used = solver.model().makeBoolVar("");
            limit.setCoefficient(used, 1);
            for (int member : group.members()) {
                MPConstraint row = row(0, -1);
                row.setCoefficient(used, -1);
                add(row, member, share -> share.bundle().contains(channel) ? 1 : 0);
            }
        }
    }

    /** A new row, with the site's total in it unless the site is -1. */
    private MPConstraint row(double limit, int site) {
        MPConstraint row = solver.model().makeConstraint(-MPSolver.infinity(), limit);
        if (site >= 0) {
            add(row, site, share -> 1);
        }
        return row;
    }

    private void add(MPConstraint row, int site, ToDoubleFunction<Share> coefficient) {
        for (Share share : shares.get(site)) {
            double entry = coefficient.applyAsDouble(share);
            if (entry != 0) {
                row.setCoefficient(share.variable(), entry);
            }
        }
    }

    private int[] earlier(int site) {
        return Arrays.stream(tile.conflicts().neighbours(site))
                .filter(other -> other < site)
                .toArray();
    }

    private void setValues(int site, double factor) {
        shares.get(site).forEach(share -> objective.setCoefficient(share.variable(), factor * share.net()));
    }

    double solve() {
        solver.solveToOptimality();
        return objective.value();
    }

    /** Searches from the start until the optimum is proved or the time is up. Only for an integer program. */
    Allocation improve(Allocation start, Duration limit) {
        List<Share> all = shares.stream().flatMap(List::stream).toList();
        Set<Allocation.Award> unplaced = new HashSet<>(start.awards());
        solver.model()
                .setHint(
                        all.stream().map(Share::variable).toArray(MPVariable[]::new),
                        all.stream()
                                .mapToDouble(share -> unplaced.remove(share.offer()) ? 1 : 0)
                                .toArray());
        // MPSolver takes 0 for no limit.
        solver.model().setTimeLimit(Math.max(1, limit.toMillis()));
        MPSolver.ResultStatus status = solver.solve();
        if (status == MPSolver.ResultStatus.NOT_SOLVED) {
            return start;
        }
        if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
            throw new IllegalStateException("the solver ended with status " + status);
        }
        List<Allocation.Award> awards = all.stream()
                .filter(share -> share.variable().solutionValue() > 0.5)
                .map(Share::offer)
                .toList();
        Allocation found = new Allocation(awards, Math.min(start.bound(), Math.round(objective.bestBound())));
        return found.welfare() >= start.welfare() ? found : new Allocation(start.awards(), found.bound());
    }

    double valueOf(int site) {
        return shares.get(site).stream()
                .mapToDouble(share -> share.net() * share.variable().solutionValue())
                .sum();
    }

    double solveWithout(int site) {
        setValues(site, 0);
        double optimum = solve();
        setValues(site, 1);
        return optimum;
    }

    @Override
    public void close() {
        solver.close();
    }
}
