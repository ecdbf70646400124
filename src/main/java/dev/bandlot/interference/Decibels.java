package dev.bandlot.interference;

/** Converts between decibels and plain ratios, and so between dBm and milliwatts. */
final class Decibels {

    private Decibels() {}

    static double of(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }

    static double toRatio(double decibels) {
        return StrictMath.pow(10, decibels / 10);
    }
}
