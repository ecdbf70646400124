package dev.bandlot.reporting.register;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.trading.market.SiteLimits;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The place that is asked about: a latitude and longitude, an x and y, or a lot. */
record PlaceQuery(
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable Double x,
        @Nullable Double y,
        @Nullable String lot) {

    Availability askOf(Register register, Instant now) {
        long given = Stream.of(lat, lon, x, y, lot).filter(Objects::nonNull).count();
        if (given == 1 && lot != null) {
            return register.availability().onLot(lot, now);
        }
        Problems problems = new Problems();
        SiteLimits.Positions kind = register.market().positions();
        Position point;
        if (given == 2 && lat != null && lon != null) {
            requireWithin("lat", lat, 90, problems);
            requireWithin("lon", lon, 180, problems);
            if (kind == SiteLimits.Positions.X_Y) {
                problems.add("lat", "does not apply, since this market's places have x and y");
            }
            point = new Position.Geographic(lat, lon);
        } else if (given == 2 && x != null && y != null) {
            requireWithin("x", x, Limits.COORDINATE_METERS, problems);
            requireWithin("y", y, Limits.COORDINATE_METERS, problems);
            if (kind == SiteLimits.Positions.LAT_LON) {
                problems.add("x", "does not apply, since this market's places have lat and lon");
            }
            point = new Position.Planar(x, y);
        } else {
            throw new InvalidInputException("", "give lat and lon, or x and y, or a lot");
        }
        problems.throwIfAny();
        return register.availability().at(point, now);
    }

    private static void requireWithin(String name, double value, double most, Problems problems) {
        problems.requireBetween(name, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value, -most, most);
    }
}
