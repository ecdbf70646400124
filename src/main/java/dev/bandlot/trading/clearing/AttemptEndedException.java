package dev.bandlot.trading.clearing;

/** The round was cancelled or taken over, its turn is over, or this worker is shutting down. */
final class AttemptEndedException extends RuntimeException {

    private static final long serialVersionUID = 1L;
}
