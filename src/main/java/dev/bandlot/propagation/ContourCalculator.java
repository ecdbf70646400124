package dev.bandlot.propagation;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Transmitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Works out a transmitter's two contours. On each bearing, the service radius is the summed length of the {@link Steps}
 * whose signal is at or above {@code serviceDbm}, and the interference radius reaches the farthest step at or above {@code
 * interferenceDbm}.
 *
 * <p>A radius is a sum of steps, so platforms whose logarithms differ in the last digit still give the same contours,
 * unless a signal lies within that rounding of a threshold. It is thread-safe.
 */
public final class ContourCalculator {
    public static final int BEARINGS = 72;

    /** An interference contour that comes this near to the end of the known terrain may go on beyond it. */
    private static final double EDGE_METERS = 500;

    private final Propagation settings;
    private final Terrain terrain;
    private final LinkBudget budget;
    private final BuiltUpIndex builtUp;
    private final double faintestDbm;
    private final double[] allSteps;
    /** The loss in free space to each step, which no path can undercut. */
    private final double[] leastLoss;

    private final double[] clutter;
    private final SmoothGround smooth;

    /**
     * What one bearing gives.
     *
     * @param farthest the last step at or above either threshold
     */
    private record Radii(double service, double interference, int farthest) {}

    /** @throws dev.bandlot.auction.InvalidInputException if the settings are out of range */
    public ContourCalculator(Propagation settings, Terrain terrain) {
        Problems problems = new Problems();
        settings.check(problems);
        problems.throwIfAny();
        this.settings = settings;
        this.terrain = terrain;
        budget = new LinkBudget(settings);
        builtUp = new BuiltUpIndex(settings.builtUp());
        faintestDbm = Math.min(settings.serviceDbm(), settings.interferenceDbm());
        allSteps = Steps.upTo(settings.maxRangeMeters());
        leastLoss = Arrays.stream(allSteps)
                .map(step -> budget.freeSpaceLoss(step, 0))
                .toArray();
        clutter = Arrays.stream(allSteps).map(budget::clutterLoss).toArray();
        smooth = new SmoothGround(budget, allSteps);
    }

    /** @throws dev.bandlot.auction.InvalidInputException if it fails {@link Propagation#checkTransmitter} */
    public Coverage coverageOf(Transmitter transmitter) {
        Problems problems = new Problems();
        Propagation.checkTransmitter(transmitter, problems);
        problems.throwIfAny();
        return new RadialSweep(transmitter).coverage();
    }

    /** How many points a path needs, so that the last lies beyond the reach of this power on any ground. */
    private int pointsInReach(double dbm, boolean cluttered) {
        int last = 1;
        while (last < allSteps.length - 1 && dbm - leastLoss[last] - (cluttered ? clutter[last] : 0) >= faintestDbm) {
            last++;
        }
        return last + 1;
    }

    /** Works out the radii on all bearings for one transmitter. */
    private final class RadialSweep {
        private final Transmitter transmitter;
        private final Position.Geographic place;
        private final double[] steps;
        private final Terrain near;
        /** Whether all the ground in reach is built up, or none of it. */
        private final boolean uniform;

        private final boolean[] builtUpIfUniform;
        private boolean crossesVoids;
        private boolean leavesTerrain;

        RadialSweep(Transmitter transmitter) {
            this.transmitter = transmitter;
            place = (Position.Geographic) transmitter.position();
            double peakDbm = budget.peakDbm(transmitter);
            uniform = builtUp.isUniformIn(GeodesicPath.boxAround(place, allSteps[pointsInReach(peakDbm, false) - 1]));
            boolean cluttered = uniform && builtUp.contains(place.lat(), place.lon());
            steps = Arrays.copyOf(allSteps, pointsInReach(peakDbm, cluttered));
            builtUpIfUniform = new boolean[steps.length];
            Arrays.fill(builtUpIfUniform, cluttered);
            Envelope reach = GeodesicPath.boxAround(place, steps[steps.length - 1]);
            near = terrain.within(reach);
        }

        Coverage coverage() {
            List<Radii> bearings = near.isSmooth() ? onSmoothGround() : onTerrain();
            return new Coverage(
                    contour(bearings, Radii::service),
                    contour(bearings, Radii::interference),
                    crossesVoids,
                    leavesTerrain);
        }

        private List<Radii> onSmoothGround() {
            leavesTerrain = !terrain.isSmooth();
            double[] losses = smooth.losses(LinkBudget.heightMeters(transmitter));
            List<Radii> bearings = new ArrayList<>();
            for (int bearing = 0; bearing < BEARINGS; bearing++) {
                if (!uniform) {
                    bearings.add(radii(dbm(bearing), losses, builtUp.along(path(bearing))));
                } else if (bearing > 0 && dbm(bearing) == dbm(bearing - 1)) {
                    bearings.add(bearings.get(bearing - 1));
                } else {
                    bearings.add(radii(dbm(bearing), losses, builtUpIfUniform));
                }
            }
            return bearings;
        }

        private List<Radii> onTerrain() {
            List<GeodesicPath> paths =
                    IntStream.range(0, BEARINGS).mapToObj(this::path).toList();
            List<GroundProfile> profiles = paths.stream().map(near::along).toList();
            double ground = GroundProfile.nearestKnownHeight(profiles);
            List<Radii> bearings = new ArrayList<>();
            for (int bearing = 0; bearing < BEARINGS; bearing++) {
                boolean[] built = uniform ? builtUpIfUniform : builtUp.along(paths.get(bearing));
                bearings.add(over(profiles.get(bearing), ground, dbm(bearing), built));
            }
            return bearings;
        }

        private Radii over(GroundProfile profile, double startGround, double dbm, boolean[] built) {
            double height = LinkBudget.heightMeters(transmitter);
            double[] tolerableLoss = new double[steps.length];
            Arrays.setAll(tolerableLoss, i -> dbm - (built[i] ? clutter[i] : 0) - faintestDbm);
            double[] losses = budget.pathLosses(height, steps, profile.filled(steps, startGround), tolerableLoss);
            Radii radii = radii(dbm, losses, built);
            int edge = profile.lastKnown();
            if (edge < steps.length - 1 && radii.interference() >= steps[edge] - EDGE_METERS) {
                // The level ground assumed past a rising edge is in its shadow, and the real ground may not be.
                // So the contour reaches at least as far as it would over smooth ground.
                double onSmooth = radii(dbm, smooth.losses(height), built).interference();
                radii = new Radii(radii.service(), Math.max(radii.interference(), onSmooth), radii.farthest());
            }
            int lastUsed = Math.min(radii.farthest() + 1, steps.length - 1);
            crossesVoids |= profile.hasVoidUpTo(lastUsed);
            leavesTerrain |= profile.lacksTileUpTo(lastUsed);
            return radii;
        }

        private Radii radii(double dbm, double[] losses, boolean[] built) {
            double service = 0;
            double interference = 0;
            int farthest = 0;
            for (int i = 1; i < steps.length; i++) {
                double signal = dbm - losses[i] - (built[i] ? clutter[i] : 0);
                if (signal >= settings.serviceDbm()) {
                    service += steps[i] - steps[i - 1];
                    farthest = i;
                }
                if (signal >= settings.interferenceDbm()) {
                    interference = steps[i];
                    farthest = i;
                }
            }
            return new Radii(service, interference, farthest);
        }

        private GeodesicPath path(int bearing) {
            return new GeodesicPath(place, degrees(bearing), steps);
        }

        private double dbm(int bearing) {
            return budget.peakDbm(transmitter) - LinkBudget.antennaLoss(transmitter, degrees(bearing));
        }
    }

    static double degrees(int bearing) {
        return bearing * 360.0 / BEARINGS;
    }

    /** In whole metres, and at least one, so that a contour always has an inside. Equal radii become a circle. */
    private static List<Double> contour(List<Radii> bearings, ToDoubleFunction<Radii> radius) {
        List<Double> radii = bearings.stream()
                .map(bearing -> Math.max(1, Math.floor(radius.applyAsDouble(bearing))))
                .toList();
        return radii.stream().allMatch(radii.get(0)::equals) ? List.of(radii.get(0)) : radii;
    }
}
