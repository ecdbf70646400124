package dev.bandlot.reporting.map;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Geometry;
import dev.bandlot.interference.Reach;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * A site that conflicts with another.
 *
 * @param distanceMeters between their positions, their senders, their nearest transmitters, or the nearest points of
 *     their areas or lots
 * @param held the channels that it has a lease on
 */
record Neighbour(String site, UUID brokerId, @Nullable Double distanceMeters, List<Integer> held) {

    /** Makes the site's neighbours from their ids, and lays its own shape out only once. */
    static Function<String, Neighbour> of(Site site, MarketGeometry scene) {
        UnaryOperator<Site> placing = scene.rules().interference().placing();
        Site placed = placing.apply(site);
        Reach shape = Reach.of(placed, 0);
        return id -> {
            Incumbent lease = scene.leaseOf(id);
            return new Neighbour(
                    id,
                    scene.brokerOf(id),
                    distance(placed, shape, placing.apply(scene.require(id))),
                    lease == null ? List.of() : lease.channels());
        };
    }

    private static @Nullable Double distance(Site site, Reach shape, Site other) {
        List<Position> here = Geometries.pointsOf(site);
        List<Position> there = Geometries.pointsOf(other);
        if (here.size() == 1 && there.size() == 1) {
            return Geometry.distance(here.get(0), there.get(0));
        } else if (shape.isOnEarth()) {
            Reach theirs = Reach.of(other, 0);
            return theirs.isOnEarth() ? shape.metersTo(theirs) : null;
        }
        return here.isEmpty() || there.isEmpty() ? null : IndexedFacetDistance.distance(onPlane(here), onPlane(there));
    }

    private static MultiPoint onPlane(List<Position> positions) {
        return new GeometryFactory()
                .createMultiPointFromCoords(positions.stream()
                        .map(Position.Planar.class::cast)
                        .map(place -> new Coordinate(place.x(), place.y()))
                        .toArray(Coordinate[]::new));
    }
}
