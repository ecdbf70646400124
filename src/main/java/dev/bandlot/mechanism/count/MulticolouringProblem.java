package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.List;

/**
 * Sites that want numbers of channels, no two neighbours the same one.
 *
 * @param graph each site's neighbours in increasing order
 * @param open the channels that each site may have
 * @param values by site and count, from 0 and never falling, up to the most that the site has a use for
 */
public record MulticolouringProblem(int[][] graph, int channels, ChannelSet[] open, long[][] values) {

    /** Each site is valued by its best offer of each width. The conflicts must be the same on every channel. */
    public static MulticolouringProblem of(ConflictGraph conflicts, List<Valuation> valuations) {
        return new MulticolouringProblem(
                conflicts.onChannel(0),
                valuations.get(0).space().channels().count(),
                valuations.stream().map(Valuation::named).toArray(ChannelSet[]::new),
                valuations.stream().map(Valuation::bestByCount).toArray(long[][]::new));
    }

    int size() {
        return graph.length;
    }

    int most(int site) {
        return values[site].length - 1;
    }

    /** Adds a variable for each count worth having, of which the site takes at most one. Returns them by count, or -1. */
    int[] addChoices(int site, IntegerProgram program) {
        int[] variables = new int[values[site].length];
        Arrays.setAll(variables, count -> isWorthHaving(site, count) ? program.addVariable(values[site][count]) : -1);
        program.addRow(IntegerProgram.Row.atMost(
                1, Arrays.stream(variables).filter(variable -> variable >= 0).toArray()));
        return variables;
    }

    boolean isWorthHaving(int site, int count) {
        return count > 0 && values[site][count] > values[site][count - 1];
    }

    @Override
    public String toString() {
        return "sealed demands";
    }
}
