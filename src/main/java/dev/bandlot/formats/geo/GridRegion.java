package dev.bandlot.formats.geo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a map grid is used, which Proj4J's copy of the EPSG register does not say.
 *
 * @param west in degrees; greater than {@code east} across the antimeridian
 * @param callsNorthingX whether the grid's own X points north, as in Poland, Germany or Japan
 */
public record GridRegion(double west, double south, double east, double north, boolean callsNorthingX) {
    private static final double KILOMETERS_PER_DEGREE = 111.2;

    /** Read at the first use, since most files are in degrees. */
    private static final class Register {
        static final Map<String, GridRegion> BY_NAME = read();
    }

    /** Null for a system that is no grid, or has no EPSG code. */
    public static @Nullable GridRegion of(ReferenceSystem system) {
        return system.isProjected() ? Register.BY_NAME.get(system.name()) : null;
    }

    /** Roughly how far outside it a position in degrees lies; 0 inside. */
    public double kilometersTo(Coordinate position) {
        double width = east >= west ? east - west : east - west + 360;
        double across = Math.abs(Math.IEEEremainder(position.x - west - width / 2, 360)) - width / 2;
        double along = Math.max(south - position.y, position.y - north);
        return KILOMETERS_PER_DEGREE
                * Math.hypot(Math.max(0, across) * Math.cos(Math.toRadians(position.y)), Math.max(0, along));
    }

    private static Map<String, GridRegion> read() {
        Map<String, GridRegion> regions = new HashMap<>();
        try (InputStream source = Objects.requireNonNull(GridRegion.class.getResourceAsStream("grid-regions.txt"))) {
            new String(source.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> {
                        List<String> words = List.of(line.split(" "));
                        double[] box = words.stream()
                                .limit(4)
                                .mapToDouble(tenths -> Integer.parseInt(tenths) / 10.0)
                                .toArray();
                        words.stream()
                                .skip(4)
                                .forEach(code -> regions.put(
                                        "EPSG:" + code.replace("*", ""),
                                        new GridRegion(box[0], box[1], box[2], box[3], code.endsWith("*"))));
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return regions;
    }
}
