package dev.bandlot.formats.zones;

/** A range of frequencies. Bands that only touch do not overlap. */
public record FrequencyRange(long lowHz, long highHz) {
    boolean overlaps(FrequencyRange other) {
        return lowHz < other.highHz && other.lowHz < highHz;
    }
}
