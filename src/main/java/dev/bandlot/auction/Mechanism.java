package dev.bandlot.auction;

import org.jspecify.annotations.Nullable;

/** How a round is cleared. */
public sealed interface Mechanism {

    Mechanism DEFAULT = new LaviSwamy(Range.TIGHT, null);

    /** The most sites in a tile. Without it a tile is a whole connected component. */
    @Nullable
    Integer tileSize();

    /** A lottery from a linear program: polynomial time, and truthful in expectation. */
    record LaviSwamy(Range range, @Nullable Integer tileSize) implements Mechanism {}

    /** The exact optimum of each tile. */
    record Vcg(@Nullable Integer tileSize) implements Mechanism {}

    /** The set of lotteries over which Lavi–Swamy maximises: as large as can be proved feasible, or the paper's. */
    enum Range {
        TIGHT,
        PAPER
    }
}
