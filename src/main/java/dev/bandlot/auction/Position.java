package dev.bandlot.auction;

/** A place on the earth or on a plane. An auction uses one kind. */
public sealed interface Position {

    /** Degrees on WGS84. */
    record Geographic(double lat, double lon) implements Position {}

    /** Metres. */
    record Planar(double x, double y) implements Position {}
}
