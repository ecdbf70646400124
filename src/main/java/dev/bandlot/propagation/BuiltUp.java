package dev.bandlot.propagation;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Problems;
import org.jspecify.annotations.Nullable;

/**
 * The ground on which a receiver stands among buildings: all of it, none, or an area.
 *
 * @param area a polygon or several; null if all ground is alike
 */
public record BuiltUp(boolean everywhere, @Nullable Area area) {

    public static final BuiltUp NOWHERE = new BuiltUp(false, null);
    public static final BuiltUp EVERYWHERE = new BuiltUp(true, null);

    public BuiltUp {
        if (everywhere && area != null) {
            throw new IllegalArgumentException("Ground is built up either everywhere or in an area");
        }
    }

    public static BuiltUp within(Area area) {
        return new BuiltUp(false, area);
    }

    void check(Problems problems) {
        if (area instanceof Area.Polygon || area instanceof Area.MultiPolygon) {
            area.check(problems);
        } else if (area != null) {
            problems.add("type", "must be Polygon or MultiPolygon");
        }
    }
}
