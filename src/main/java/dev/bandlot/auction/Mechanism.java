package dev.bandlot.auction;

import org.jspecify.annotations.Nullable;

/** How a round is cleared. */
public sealed interface Mechanism {

    Mechanism DEFAULT = new LaviSwamy(Range.TIGHT, null);

    /** The most sites in a tile. Without it a tile is a whole connected component. */
    @Nullable
    Integer tileSize();

    /** Whether each broker is priced for all its sites at once. Otherwise each site is priced by itself. */
    boolean pricesBrokers();

    /** A lottery from a linear program: polynomial time, and truthful in expectation. */
    record LaviSwamy(Range range, @Nullable Integer tileSize, Bidders bidders) implements Mechanism {

        /** One that prices each site. */
        public LaviSwamy(Range range, @Nullable Integer tileSize) {
            this(range, tileSize, Bidders.SITES);
        }

        @Override
        public boolean pricesBrokers() {
            return bidders == Bidders.BROKERS;
        }
    }

    /**
     * Exact VCG for brokers, over whole components where that is affordable and over a few fenced cuts where it is not. It
     * always publishes.
     *
     * @param workBudget for the whole round. If it runs out, the outcome has a gap; so it can decide winners, and is a rule.
     */
    record Auto(long workBudget) implements Mechanism {

        public static final long DEFAULT_WORK_BUDGET = 1_000_000;

        /** With the default budget, which comes to at most about three minutes on two cores. */
        public Auto() {
            this(DEFAULT_WORK_BUDGET);
        }

        @Override
        public @Nullable Integer tileSize() {
            return null;
        }

        @Override
        public boolean pricesBrokers() {
            return true;
        }
    }

    /** Who is priced, and so for whom bidding truly is best. */
    enum Bidders {
        SITES,
        BROKERS
    }

    /** The exact optimum of each tile. */
    record Vcg(@Nullable Integer tileSize) implements Mechanism {

        @Override
        public boolean pricesBrokers() {
            return false;
        }
    }

    /** The set of lotteries over which Lavi–Swamy maximises: as large as can be proved feasible, or the paper's. */
    enum Range {
        TIGHT,
        PAPER
    }
}
