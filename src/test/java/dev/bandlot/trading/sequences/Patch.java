package dev.bandlot.trading.sequences;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** An upright rectangle of ground, or a point if its corners are the same. */
record Patch(Spot southWest, Spot northEast) {

    /** A rectangle, or two masts at its corners. */
    static Area randomArea(Spot from, Random random) {
        Spot to = new Spot(from.x() + 10 + random.nextInt(300), from.y() + 10 + random.nextInt(300));
        return random.nextBoolean()
                ? new Patch(from, to).rectangle()
                : new Area.MultiPoint(List.of(from.position(), to.position()));
    }

    /** The lots lie side by side, each longer than the last. */
    static Patch ofLot(String id) {
        int number = Integer.parseInt(id.substring("lot".length()));
        return new Patch(new Spot(300 * number, 0), new Spot(300 * (number + 1), 300 * (number + 1)));
    }

    Area rectangle() {
        Spot southEast = new Spot(northEast.x(), southWest.y());
        Spot northWest = new Spot(southWest.x(), northEast.y());
        return new Area.Polygon(List.of(Stream.of(southWest, southEast, northEast, northWest, southWest)
                .map(Spot::position)
                .toList()));
    }

    double squareMeters() {
        return (northEast.x() - southWest.x()) * (northEast.y() - southWest.y());
    }

    static List<Patch> of(Site site) {
        if (site.area() instanceof Area.Polygon rectangle) {
            List<Position.Geographic> ring = rectangle.rings().get(0);
            return List.of(new Patch(Spot.of(ring.get(0)), Spot.of(ring.get(2))));
        }
        List<? extends Position> points =
                site.area() instanceof Area.MultiPoint masts ? masts.points() : List.of(site.position());
        return points.stream().map(Spot::of).map(spot -> new Patch(spot, spot)).toList();
    }

    static double gap(List<Patch> these, List<Patch> those) {
        return these.stream()
                .flatMapToDouble(one -> those.stream().mapToDouble(one::gapTo))
                .min()
                .orElseThrow();
    }

    private double gapTo(Patch other) {
        double east = Math.max(southWest.x() - other.northEast.x(), other.southWest.x() - northEast.x());
        double north = Math.max(southWest.y() - other.northEast.y(), other.southWest.y() - northEast.y());
        return Math.hypot(Math.max(0, east), Math.max(0, north));
    }
}
