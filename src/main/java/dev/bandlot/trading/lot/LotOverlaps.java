package dev.bandlot.trading.lot;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.interference.Lots;
import dev.bandlot.platform.domain.Warnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Warns of lots that cover the same ground, where one channel would be sold twice. It asks whether a point in the middle of
 * one lies in another, so the slivers between neighbours on a simplified map do not count.
 */
final class LotOverlaps {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Bounds the time under the market's lock, where many outlines share a bounding box. */
    private static final long MOST_POSITIONS_TESTED = 20_000_000;

    private record Piece(String lot, List<List<Position.Geographic>> rings, Coordinate middle) {}

    private LotOverlaps() {}

    /** Of the first pair that it finds in which a lot is new or redrawn. */
    static void warnOf(LotDiff diff, Warnings warnings) {
        if (diff.after().stream().noneMatch(lot -> lot.area() != null && diff.draws(lot.id()))) {
            return;
        }
        STRtree boxes = new STRtree();
        List<Piece> pieces = piecesOf(diff.after(), boxes);
        long tested = 0;
        for (int i = 0; i < pieces.size() && tested < MOST_POSITIONS_TESTED; i++) {
            Piece piece = pieces.get(i);
            for (Object found : boxes.query(new Envelope(piece.middle()))) {
                Piece other = (Piece) found;
                tested += other.rings().get(0).size();
                if (!other.lot().equals(piece.lot())
                        && (diff.draws(piece.lot()) || diff.draws(other.lot()))
                        && SimplePointInAreaLocator.locate(piece.middle(), polygonOf(other.rings()))
                                == Location.INTERIOR) {
                    warnings.add(
                            "Lots overlap, as '" + piece.lot() + "' and '" + other.lot()
                                    + "' do. Sites on different lots never conflict, so a channel can be sold twice on that ground.");
                    return;
                }
            }
        }
    }

    /** Leaves out a polygon across the antimeridian, which has no true shape in plain degrees. */
    private static List<Piece> piecesOf(List<Lots.Lot> lots, STRtree boxes) {
        List<Piece> pieces = new ArrayList<>();
        for (Lots.Lot lot : lots) {
            for (List<List<Position.Geographic>> rings : polygonsOf(lot)) {
                Polygon polygon = polygonOf(rings);
                if (polygon.getEnvelopeInternal().getWidth() < 180) {
                    Piece piece = new Piece(
                            lot.id(), rings, polygon.getInteriorPoint().getCoordinate());
                    pieces.add(piece);
                    boxes.insert(polygon.getEnvelopeInternal(), piece);
                }
            }
        }
        return pieces;
    }

    private static List<List<List<Position.Geographic>>> polygonsOf(Lots.Lot lot) {
        if (lot.area() instanceof Area.MultiPolygon several) {
            return several.polygons().stream().map(Area.Polygon::rings).toList();
        }
        return lot.area() instanceof Area.Polygon one ? List.of(one.rings()) : List.of();
    }

    /** Made anew for each test, since a nation's outlines would double the memory that they take. */
    private static Polygon polygonOf(List<List<Position.Geographic>> rings) {
        LinearRing[] all = rings.stream()
                .map(ring -> FACTORY.createLinearRing(ring.stream()
                        .map(corner -> new Coordinate(corner.lon(), corner.lat()))
                        .toArray(Coordinate[]::new)))
                .toArray(LinearRing[]::new);
        return FACTORY.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
    }
}
