package dev.bandlot.formats.geo;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A shape and its properties as a file has them.
 *
 * @param place the file's name for where it stands
 * @param id the feature's own, or nothing
 * @param shape in the file's coordinates
 */
public record Feature(
        String place,
        String id,
        Map<String, String> properties,
        @Nullable Geometry shape) {}
