package dev.bandlot.formats.zones;

/** A range of frequencies. Bands that only touch do not overlap. */
public record Band(long lowHz, long highHz) {
    boolean overlaps(Band other) {
        return lowHz < other.highHz && other.lowHz < highHz;
    }
}
