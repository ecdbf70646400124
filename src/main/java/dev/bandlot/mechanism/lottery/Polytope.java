package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.ColumnBuilder;
import dev.bandlot.mechanism.solver.LinearProgram;
import dev.bandlot.mechanism.value.CompactValuation;
import dev.bandlot.mechanism.value.Offer;
import java.util.List;

/** A range as linear rows over all allowed bundles, named or not. Row {@code v} holds site {@code v}'s total to 1. */
interface Polytope {

    double[] limits();

    /** Adds what a unit of the bundle puts in each row but the site's own total. */
    void enter(int site, ChannelSet bundle, ColumnBuilder column);

    /** Asks the site's demand oracle at the prices that the rows' prices come to for it. */
    List<Offer> demand(int site, CompactValuation valuation, double[] rowPrices, int count);

    /** Columns that carry no offer. */
    default List<LinearProgram.Column> helpers(ColumnBuilder column) {
        return List.of();
    }

    /** Adds the entries of a share that counts in full against every later neighbour, if the range has those. */
    default boolean enterWhole(int site, ColumnBuilder column) {
        return false;
    }
}
