package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.solver.IntegerSolver;
import dev.bandlot.mechanism.solver.SolverException;
import dev.bandlot.mechanism.tile.Parallel;
import dev.bandlot.mechanism.value.Offer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A part solved as an integer program, once for the optimum and once without each winner. */
final class GeneralPart implements Part {

    private static final long WORK_PER_ROUND_OF_CUTS = 1000;

    private final WinnerProgram model;
    private final int[] sites;
    private final long workBudget;
    /** The model's program with the cuts that the optimum needed. */
    private final IntegerProgram program;

    private final Map<Integer, Offer> awards;

    /** @param known an optimum, if one is known already */
    GeneralPart(WinnerProgram model, int[] sites, long workBudget, Map<Integer, Offer> known) {
        this.model = model;
        this.sites = sites;
        this.workBudget = workBudget;
        this.program = model.program().copy();
        this.awards = known.isEmpty() ? solve(program, known) : known;
    }

    @Override
    public int[] sites() {
        return sites;
    }

    @Override
    public Map<Integer, Offer> awards() {
        return awards;
    }

    @Override
    public double[] marginals(int[] winners, Runnable onEach) {
        return Parallel.map(winners, winner -> {
            IntegerProgram without = program.copy();
            without.addRow(IntegerProgram.Row.atMost(0, model.variablesOf(winner)));
            Map<Integer, Offer> others = new TreeMap<>(awards);
            others.remove(winner);
            long loss = Part.valueOf(awards) - Part.valueOf(solve(without, others));
            onEach.run();
            return (double) loss;
        });
    }

    /** The program rounds weights down and knows little of power control, so what it wrongly allows is cut off in turn. */
    private Map<Integer, Offer> solve(IntegerProgram current, Map<Integer, Offer> start) {
        IntegerSolver solver = IntegerSolver.suitedTo(current);
        for (long round = 0; round <= workBudget / WORK_PER_ROUND_OF_CUTS; round++) {
            Map<Integer, Offer> found = model.decode(solver.solve(current, model.encode(start), workBudget));
            List<IntegerProgram.Row> cuts = model.cutsAgainst(found);
            if (cuts.isEmpty()) {
                return found;
            }
            cuts.forEach(current::addRow);
        }
        throw SolverException.outOfBudget(workBudget);
    }
}
