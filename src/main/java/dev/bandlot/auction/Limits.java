package dev.bandlot.auction;

/** The largest input that an auction takes. */
public final class Limits {

    public static final int CHANNELS = 1024;
    public static final long MONEY = 1_000_000_000_000L;
    public static final int SITES = 250_000;
    public static final int SITE_ID_LENGTH = 200;
    public static final int OFFERS_PER_BID = 10_000;
    /** In one site's area, with each ring's closing position. */
    public static final int AREA_POSITIONS = 100_000;
    /** In all the areas of an auction. */
    public static final int ALL_AREA_POSITIONS = 40_000_000;
    /** The same in a market of the service, which reads all its sites again for each change. */
    public static final int MARKET_AREA_POSITIONS = 5_000_000;
    /** The points and rings in all the areas of an auction, each of which is indexed by itself. */
    public static final int ALL_AREA_PARTS = 1_000_000;

    public static final int TRANSMITTERS_PER_SITE = 10_000;

    /** In all the sites of an auction. */
    public static final int ALL_TRANSMITTERS = 500_000;

    /** In one contour: a corner every quarter of a degree. */
    public static final int CONTOUR_RADII = 1440;

    /** In all the contours of an auction. */
    public static final int ALL_CONTOUR_RADII = 40_000_000;

    public static final int LOTS = 100_000;

    /** In all the areas of a model's lots. */
    public static final int LOT_AREA_POSITIONS = 10_000_000;

    /** Of an antenna above the ground. */
    public static final double HEIGHT_METERS = 10_000;

    public static final double RANGE_METERS = 1_000_000;
    public static final double COORDINATE_METERS = 1e9;
    /** For powers, losses and thresholds, either side of 0. */
    public static final double DECIBELS = 500;
    /** Pairs of sites in conflict. */
    public static final int CONFLICTS = 5_000_000;
    /** Pairs of sites that meet within networks, for all of one broker's together. They are no conflicts, but each takes time to find. */
    public static final int MEETINGS_IN_NETWORKS = 20_000_000;

    /** Pairs of transmitters near enough to be compared. Sites of many transmitters can have far more of these than conflicts. */
    public static final int NEAR_TRANSMITTER_PAIRS = 250_000_000;

    /** Under the physical model every link hears every other, so work grows with the square. */
    public static final int SINR_LINKS = 10_000;

    /** Of the mechanism {@code auto}. */
    public static final long WORK_BUDGET = 1_000_000_000_000L;

    private Limits() {}
}
