package dev.bandlot.formats.sites;

/** Where the contours of a file's transmitters come from, under the contours model. */
public enum ContourSource {
    /** The market works them out, so a transmitter needs its height and its EIRP, and no radius is read. */
    PROPAGATION,
    /** The file or the options give them. */
    FILE,
    /** The file or the options give them if they give both radii, and otherwise they are worked out later. */
    EITHER
}
