package dev.bandlot.formats.sites;

import java.util.Map;

/**
 * Estimates a CBRS device's range with a log-distance path loss model: the distance at which its signal falls to -96
 * dBm per 10 MHz, the level that bounds a priority licence's protection area.
 */
public final class CbrsRange {
    /** The most that each category may radiate, in dBm per 10 MHz. */
    static final Map<String, Double> CATEGORY_LIMITS = Map.of("A", 30.0, "B", 47.0);

    /** From a grant's dBm per MHz to dBm per 10 MHz. */
    public static final double TEN_MEGAHERTZ_DB = 10;

    private static final double CONTOUR_DBM = -96;
    private static final double LOSS_AT_ONE_METER_DB = 43.6;
    private static final double PATH_LOSS_EXPONENT = 3.5;
    private static final double BUILDING_LOSS_DB = 15;

    private CbrsRange() {}

    /** The rule in reverse: the power, in dBm per MHz, that carries this far. */
    public static double dbmPerMegahertz(double meters, boolean indoors) {
        return 10 * PATH_LOSS_EXPONENT * StrictMath.log10(meters)
                + LOSS_AT_ONE_METER_DB
                + (indoors ? BUILDING_LOSS_DB : 0)
                + CONTOUR_DBM
                - TEN_MEGAHERTZ_DB;
    }

    /** In whole metres, rounded up. */
    static long meters(double dbmPer10Megahertz, boolean indoors) {
        double budget = dbmPer10Megahertz - (indoors ? BUILDING_LOSS_DB : 0) - CONTOUR_DBM - LOSS_AT_ONE_METER_DB;
        return (long) Math.ceil(StrictMath.pow(10, budget / (10 * PATH_LOSS_EXPONENT)));
    }
}
