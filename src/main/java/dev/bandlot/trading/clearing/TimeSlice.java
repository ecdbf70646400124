package dev.bandlot.trading.clearing;

/**
 * The share of a worker that an attempt gets. An attempt whose turn is over is dropped whole, and a later one starts from
 * the same auction, so a turn decides when a round is published and never what.
 */
interface TimeSlice {
    int threads();

    /** Asked about twice a second, from any thread. It may query the database. */
    boolean isOver();

    /** It lasts until the round is decided. */
    record Full(int threads) implements TimeSlice {
        @Override
        public boolean isOver() {
            return false;
        }
    }
}
