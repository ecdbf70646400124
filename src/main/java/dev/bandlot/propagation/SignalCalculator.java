package dev.bandlot.propagation;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Transmitter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** The signal at single points, under the model that {@link ContourCalculator} applies along bearings. It is thread-safe. */
final class SignalCalculator {
    /** On smooth ground, heights that agree so far share their losses, at a cost of under 0.05 dB. */
    private static final MathContext HEIGHT_DIGITS = new MathContext(3);

    private final LinkBudget budget;
    private final BuiltUpIndex builtUp;
    private final Terrain terrain;
    private final SmoothGround smooth;
    private final double farthestMeters;

    /** @param farthestMeters a transmitter beyond this gives no signal */
    SignalCalculator(Propagation settings, Terrain terrain, double farthestMeters) {
        budget = new LinkBudget(settings);
        builtUp = new BuiltUpIndex(settings.builtUp());
        this.terrain = terrain;
        smooth = new SmoothGround(budget, Steps.upTo(farthestMeters));
        this.farthestMeters = farthestMeters;
    }

    Receiver at(Position.Geographic point) {
        return new Receiver(point);
    }

    /** One point, with what all paths to it share. */
    final class Receiver {
        private final Position.Geographic point;
        private final Terrain near;
        private final boolean cluttered;

        private Receiver(Position.Geographic point) {
            this.point = point;
            near = terrain.within(GeodesicPath.boxAround(point, farthestMeters));
            cluttered = builtUp.contains(point.lat(), point.lon());
        }

        boolean isOnSmoothGround() {
            return near.isSmooth();
        }

        /** @param transmitter one that passes {@link Propagation#checkTransmitter} */
        double dbmFrom(Transmitter transmitter) {
            Position.Geographic from = (Position.Geographic) transmitter.position();
            GeodesicData line = Geodesic.WGS84.Inverse(
                    from.lat(), from.lon(), point.lat(), point.lon(), GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
            if (line.s12 > farthestMeters) {
                return Double.NEGATIVE_INFINITY;
            }
            double meters = Math.max(1, line.s12);
            return budget.peakDbm(transmitter)
                    - LinkBudget.antennaLoss(transmitter, line.azi1)
                    - pathLoss(LinkBudget.heightMeters(transmitter), from, line.azi1, meters)
                    - (cluttered ? budget.clutterLoss(meters) : 0);
        }

        private double pathLoss(double height, Position.Geographic from, double bearing, double meters) {
            if (near.isSmooth()) {
                return smooth.loss(
                        BigDecimal.valueOf(height).round(HEIGHT_DIGITS).doubleValue(), meters);
            }
            double[] steps = Steps.upTo(meters);
            GroundProfile profile = near.along(new GeodesicPath(from, bearing, steps));
            return budget.pathLoss(
                    height, steps, profile.filled(steps, GroundProfile.nearestKnownHeight(List.of(profile))));
        }
    }
}
