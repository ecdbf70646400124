package dev.bandlot.trading.sequences;

import dev.bandlot.auction.Position;
import java.util.Random;

/** Metres east and north of where the equator meets the prime meridian, where a few kilometres are as good as flat. */
record Spot(double x, double y) {
    private static final double METERS_A_DEGREE_EAST = 111_319.491;
    private static final double METERS_A_DEGREE_NORTH = 110_574.276;

    static Spot of(Position position) {
        Position.Geographic place = (Position.Geographic) position;
        return new Spot(place.lon() * METERS_A_DEGREE_EAST, place.lat() * METERS_A_DEGREE_NORTH);
    }

    static Spot anywhere(Random random) {
        return new Spot(random.nextInt(1000), random.nextInt(1000));
    }

    Position.Geographic position() {
        return new Position.Geographic(y / METERS_A_DEGREE_NORTH, x / METERS_A_DEGREE_EAST);
    }

    double to(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    double toSegment(Spot from, Spot to) {
        double along = ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / Math.pow(from.to(to), 2);
        double share = Math.max(0, Math.min(1, along));
        return to(new Spot(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
    }
}
