package dev.bandlot.propagation;

/**
 * The median diffraction loss of ITU-R P.452 §4.2 over land, on a path that grows one point at a time: the {@link
 * Bullington} loss of the real ground, plus whatever {@link SphericalEarth} loses beyond Bullington on smoothed ground.
 *
 * <p>A contour needs the loss to every point of a profile. Running sums and convex hulls carry the work from one point to
 * the next, so a loss takes logarithmic time, unless the ray just clears the ground. It is not thread-safe.
 */
public final class DeltaBullington {
    /** The earth's effective radius under median refraction, four thirds of the real one. */
    static final double EARTH_RADIUS_KM = 8495;

    private final SphericalEarth sphere;
    private final Bullington real;
    private final Bullington flat;
    private final UpperHull obstacles;
    private final double startGround;
    private double km;
    private double endGround;
    /** Twice the integral of the ground's height over distance: the Recommendation's v₁. */
    private double area;
    /** Six times the integral of height times distance: its v₂. */
    private double moment;

    /**
     * Starts a path.
     *
     * @param vertical the polarisation
     * @param startGround metres above the sea, under the transmitter
     * @param capacity how many points will be added at most
     */
    public DeltaBullington(double gigahertz, double earthRadiusKm, boolean vertical, double startGround, int capacity) {
        double wavelengthMeters = 0.2998 / gigahertz;
        sphere = new SphericalEarth(gigahertz, wavelengthMeters, earthRadiusKm, vertical);
        real = new Bullington(wavelengthMeters, earthRadiusKm, capacity);
        flat = new Bullington(wavelengthMeters, earthRadiusKm, capacity);
        obstacles = new UpperHull(capacity);
        this.startGround = startGround;
        endGround = startGround;
    }

    /** Moves the receiver out to a farther point, whose ground is this many metres above the sea. */
    public void extendTo(double nextKm, double ground) {
        if (km > 0) {
            real.add(km, endGround);
            flat.add(km, 0);
            obstacles.add(km, endGround);
        }
        area += (nextKm - km) * (ground + endGround);
        moment += (nextKm - km) * (ground * (2 * nextKm + km) + endGround * (nextKm + 2 * km));
        km = nextKm;
        endGround = ground;
    }

    /** The loss between antennas at these positive heights above their ground. */
    public double lossDb(double transmitterMeters, double receiverMeters) {
        return lossDb(transmitterMeters, receiverMeters, Double.POSITIVE_INFINITY);
    }

    /** The loss, unless it exceeds {@code enoughDb}: then any figure that does so too. */
    double lossDb(double transmitterMeters, double receiverMeters, double enoughDb) {
        double transmitter = startGround + transmitterMeters;
        double receiver = endGround + receiverMeters;
        double loss = real.lossDb(transmitter, km, receiver);
        return loss > enoughDb ? loss : loss + sphericalExcessDb(transmitter, receiver);
    }

    /** Smooths the ground to a least-squares line, lowered where an obstacle rises through the ray (§5.1.6.3 of Attachment 2). */
    private double sphericalExcessDb(double transmitter, double receiver) {
        double start = (2 * area * km - moment) / (km * km);
        double end = (moment - area * km) / (km * km);
        double slope = (receiver - transmitter) / km;
        double obstruction = obstacles.highestOver(transmitter, slope);
        double forward = obstacles.steepestFromLeft(transmitter) - slope;
        double backward = obstacles.steepestFromRight(km, receiver) + slope;
        if (obstruction > 0 && forward > 0 && backward > 0) {
            start -= obstruction * forward / (forward + backward);
            end -= obstruction * backward / (forward + backward);
        }
        double effectiveTransmitter = transmitter - Math.min(start, startGround);
        double effectiveReceiver = receiver - Math.min(end, endGround);
        double spherical = sphere.lossDb(effectiveTransmitter, km, effectiveReceiver);
        return spherical <= 0 ? 0 : Math.max(0, spherical - flat.lossDb(effectiveTransmitter, km, effectiveReceiver));
    }
}
