package dev.bandlot.interference;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position.Geographic;
import dev.bandlot.formats.json.StrictJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.sf.geographiclib.Geodesic;

/** Makes areas, and measures them by sampling their edges with geodesics, sharing no code with the product. */
final class Drawn {
    private Drawn() {}

    static Area area(String type, String coordinates) {
        return StrictJson.read("{\"type\": \"" + type + "\", \"coordinates\": " + coordinates + "}", Area.class);
    }

    static Geographic from(Geographic start, double azimuth, double meters) {
        var end = Geodesic.WGS84.Direct(start.lat(), start.lon(), azimuth, meters);
        return new Geographic(end.lat2, end.lon2);
    }

    /** A ring whose corners lie between 70% and 100% of the radius from the centre, wound either way. */
    static List<Geographic> star(Geographic centre, double radius, int corners, Random random) {
        double start = 360 * random.nextDouble();
        double step = (random.nextBoolean() ? 360.0 : -360.0) / corners;
        var ring = new ArrayList<Geographic>();
        for (int i = 0; i < corners; i++) {
            ring.add(from(centre, start + i * step, radius * (0.7 + 0.3 * random.nextDouble())));
        }
        ring.add(ring.get(0));
        return ring;
    }

    /** A point is an edge from itself to itself. */
    static List<Geographic[]> edges(Area area) {
        boolean points = area instanceof Area.Point || area instanceof Area.MultiPoint;
        var edges = new ArrayList<Geographic[]>();
        for (List<Geographic> run : area.runs()) {
            for (int i = points ? 0 : 1; i < run.size(); i++) {
                edges.add(new Geographic[] {run.get(points ? i : i - 1), run.get(i)});
            }
        }
        return edges;
    }

    static Geographic along(Geographic[] edge, double share) {
        return new Geographic(
                edge[0].lat() + share * (edge[1].lat() - edge[0].lat()),
                edge[0].lon() + share * Math.IEEEremainder(edge[1].lon() - edge[0].lon(), 360));
    }

    /** Between outlines that do not cross: from samples of each edge, taken ever more densely round the nearest. */
    static double gap(Area one, Area other) {
        double least = Double.POSITIVE_INFINITY;
        for (Geographic[] first : edges(one)) {
            for (Geographic[] second : edges(other)) {
                double lengths = meters(first[0], first[1]) + meters(second[0], second[1]);
                if (meters(along(first, 0.5), along(second, 0.5)) - lengths < least) {
                    least = Math.min(least, least(first, point -> least(second, far -> meters(point, far))));
                }
            }
        }
        return least;
    }

    static double least(Geographic[] edge, ToDoubleFunction<Geographic> measure) {
        double best = 0;
        double least = measure.applyAsDouble(edge[0]);
        for (double step = 0.125; step > 1e-6 && !edge[0].equals(edge[1]); step /= 2) {
            double around = best;
            int each = step == 0.125 ? 8 : 1;
            for (int i = -each; i <= each; i++) {
                double share = around + i * step;
                double found = i != 0 && share >= 0 && share <= 1 ? measure.applyAsDouble(along(edge, share)) : least;
                if (found < least) {
                    least = found;
                    best = share;
                }
            }
        }
        return least;
    }

    static double meters(Geographic from, Geographic to) {
        return Geodesic.WGS84.Inverse(from.lat(), from.lon(), to.lat(), to.lon()).s12;
    }
}
