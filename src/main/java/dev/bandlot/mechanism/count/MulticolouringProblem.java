package dev.bandlot.mechanism.count;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.IntegerProgram;
import dev.bandlot.mechanism.value.Valuation;
import java.util.Arrays;
import java.util.List;

/**
 * A multicolouring problem: give each site a set of channels, with none shared between neighbours, to maximise the
 * total value. A site's value depends only on its count of channels.
 *
 * @param graph each site's neighbours in increasing order
 * @param open the channels that each site may have
 * @param values by site and count, non-decreasing, from a count of 0 up to the largest that the site has a use for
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

    /**
     * Adds a binary variable for each count that is worth more than the one below, and a row that lets the site take at
     * most one. Returns the variables by count, with -1 for the other counts.
     */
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
        return "sealed multicolouring problem";
    }
}
