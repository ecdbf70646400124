package dev.bandlot.study.generator;

import dev.bandlot.auction.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** A random layout of a town's sites. */
interface Placement {
    /** The places of sites that conflict within about {@code reachMeters} of each other. */
    List<Position> place(int sites, double reachMeters, Random random);

    /** Evenly over a square that is sized for the mean number of neighbours, borders aside. */
    record Uniform(double meanDegree) implements Placement {
        @Override
        public List<Position> place(int sites, double reachMeters, Random random) {
            double side = reachMeters * Math.sqrt(Math.PI * sites / meanDegree);
            return Stream.<Position>generate(() -> new Position.Planar(
                            rounded(side * random.nextDouble(), 10), rounded(side * random.nextDouble(), 10)))
                    .limit(sites)
                    .toList();
        }
    }

    /** Busy districts and high streets, with scattered sites between. Density stays the same as the town grows. */
    record Clustered(Position.Geographic centre) implements Placement {
        private static final int SITES_PER_DISTRICT = 40;
        private static final double SCATTERED_SHARE = 0.25;

        @Override
        public List<Position> place(int sites, double reachMeters, Random random) {
            double radius = 0.9 * reachMeters * Math.sqrt(sites);
            List<Position> places = new ArrayList<>();
            while (places.size() < sites) {
                Position district = within(radius, random);
                double street = 180 * random.nextDouble();
                double length = reachMeters * (1.5 + 3 * random.nextDouble());
                double width = reachMeters * (0.6 + random.nextDouble());
                for (int i = 0; i < SITES_PER_DISTRICT && places.size() < sites; i++) {
                    if (random.nextDouble() < SCATTERED_SHARE) {
                        places.add(within(radius, random));
                    } else {
                        Position onStreet = moved(district, street, length * random.nextGaussian());
                        places.add(moved(onStreet, street + 90, width * random.nextGaussian()));
                    }
                }
            }
            return places;
        }

        private Position within(double radius, Random random) {
            return moved(centre, 360 * random.nextDouble(), radius * Math.sqrt(random.nextDouble()));
        }
    }

    /** Rounded to about a decimetre, which keeps files short. */
    static Position moved(Position from, double bearingDegrees, double meters) {
        if (from instanceof Position.Geographic place) {
            GeodesicData end = Geodesic.WGS84.Direct(
                    place.lat(), place.lon(), bearingDegrees, meters, GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE);
            return new Position.Geographic(rounded(end.lat2, 1e6), rounded(end.lon2, 1e6));
        }
        Position.Planar place = (Position.Planar) from;
        double bearing = Math.toRadians(bearingDegrees);
        return new Position.Planar(
                rounded(place.x() + meters * StrictMath.sin(bearing), 10),
                rounded(place.y() + meters * StrictMath.cos(bearing), 10));
    }

    static double rounded(double value, double stepsPerUnit) {
        return Math.round(value * stepsPerUnit) / stepsPerUnit;
    }
}
