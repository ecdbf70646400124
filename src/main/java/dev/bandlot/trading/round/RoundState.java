package dev.bandlot.trading.round;

public enum RoundState {
    SCHEDULED,
    OPEN,
    CLEARING,
    PUBLISHED,
    FAILED,
    CANCELLED
}
