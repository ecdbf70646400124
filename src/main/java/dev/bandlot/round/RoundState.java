package dev.bandlot.round;

public enum RoundState {
    SCHEDULED,
    OPEN,
    CLEARING,
    PUBLISHED,
    FAILED,
    CANCELLED
}
