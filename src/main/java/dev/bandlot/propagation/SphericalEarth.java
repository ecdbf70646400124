package dev.bandlot.propagation;

/**
 * Diffraction round a smooth earth, over land, as in ITU-R P.452 §4.2.2. Distances are in kilometres and heights in
 * metres, and single letters are the Recommendation's.
 */
final class SphericalEarth {
    private static final double PERMITTIVITY = 22;
    private static final double CONDUCTIVITY = 0.003;

    private final double gigahertz;
    private final double wavelengthMeters;
    private final double radiusKm;
    /** The surface admittance K, but for its factor (radius × frequency)^(-1/3). */
    private final double admittance;

    SphericalEarth(double gigahertz, double wavelengthMeters, double radiusKm, boolean vertical) {
        this.gigahertz = gigahertz;
        this.wavelengthMeters = wavelengthMeters;
        this.radiusKm = radiusKm;
        double conduction = 18 * CONDUCTIVITY / gigahertz;
        admittance = 0.036
                / Math.sqrt(Math.hypot(PERMITTIVITY - 1, conduction))
                * (vertical ? Math.hypot(PERMITTIVITY, conduction) : 1);
    }

    /** Between antennas at these heights over the smooth surface. */
    double lossDb(double transmitter, double km, double receiver) {
        double roots = Math.sqrt(transmitter) + Math.sqrt(receiver);
        if (km >= Math.sqrt(0.002 * radiusKm) * roots) {
            return firstTermDb(radiusKm, transmitter, km, receiver);
        }
        double c = (transmitter - receiver) / (transmitter + receiver);
        double m = 250 * km * km / (radiusKm * (transmitter + receiver));
        // The Recommendation's cos(π/3 + arccos(x)/3) equals sin(arcsin(x)/3), which is more precise on short paths.
        double x = 1.5 * c * Math.sqrt(3 * m / ((m + 1) * (m + 1) * (m + 1)));
        double b = 2 * Math.sqrt((m + 1) / (3 * m)) * Math.sin(Math.asin(x) / 3);
        double near = km / 2 * (1 + b);
        double far = km - near;
        double clearance =
                ((transmitter - 500 * near * near / radiusKm) * far + (receiver - 500 * far * far / radiusKm) * near)
                        / km;
        double required = 17.456 * Math.sqrt(near * far * wavelengthMeters / km);
        if (clearance > required) {
            return 0;
        }
        double grazingRadiusKm = 500 * (km / roots) * (km / roots);
        return (1 - clearance / required) * Math.max(0, firstTermDb(grazingRadiusKm, transmitter, km, receiver));
    }

    /** The first term of the residue series, on an earth of this radius. */
    private double firstTermDb(double radius, double transmitter, double km, double receiver) {
        double root = Math.cbrt(radius * gigahertz);
        double k = admittance / root;
        double k2 = k * k;
        double beta = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2);
        double x = 21.88 * beta * root / radius * km;
        double distanceTerm =
                x >= 1.6 ? 11 + 10 * Math.log10(x) - 17.6 * x : -20 * Math.log10(x) - 5.6488 * Math.pow(x, 1.425);
        double perMeter = 0.9575 * beta * beta * gigahertz / root;
        double leastGain = 2 + 20 * Math.log10(k);
        return -distanceTerm
                - Math.max(leastGain, heightGainDb(perMeter * transmitter))
                - Math.max(leastGain, heightGainDb(perMeter * receiver));
    }

    private static double heightGainDb(double y) {
        return y > 2 ? 17.6 * Math.sqrt(y - 1.1) - 5 * Math.log10(y - 1.1) - 8 : 20 * Math.log10(y + 0.1 * y * y * y);
    }
}
