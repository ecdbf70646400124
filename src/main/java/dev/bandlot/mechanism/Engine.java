package dev.bandlot.mechanism;

/** The rules by which a stored outcome was made, as far as a replay must tell them apart. All cut and range alike. */
enum Engine {
    /** Its upper bound comes from {@code CliquePrices} alone. */
    FIRST,
    CURRENT;

    /** A version that this release does not know is held to the current rules, so that naming one excuses nothing. */
    static Engine of(String version) {
        return version.equals("1") ? FIRST : CURRENT;
    }
}
