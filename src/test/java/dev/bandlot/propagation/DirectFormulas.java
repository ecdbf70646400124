package dev.bandlot.propagation;

import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The model written a second time, term by term as ITU-R P.452 and P.2108 have it, with no work shared between points.
 *
 * @param f in GHz
 * @param a the earth's effective radius in km
 */
record DirectFormulas(double f, double a, boolean vertical) {
    static final DirectFormulas CBRS = new DirectFormulas(3.625, 8495, true);

    /** Free space and diffraction to the last point. */
    double pathLoss(double[] km, double[] ground, double mast, double receiver) {
        int last = km.length - 1;
        double slant = Math.hypot(km[last], (ground[0] + mast - ground[last] - receiver) / 1000);
        return 92.4 + 20 * log10(f) + 20 * log10(slant) + diffraction(km, ground, mast, receiver);
    }

    double clutter(double km) {
        double longPath = -2 * log10(pow(10, -5 * log10(f) - 12.5) + pow(10, -16.5));
        double shortPath = 32.98 + 23.9 * log10(Math.min(km, 2)) + 3 * log10(f);
        return max(0, -5 * log10(pow(10, -0.2 * longPath) + pow(10, -0.2 * shortPath)));
    }

    double diffraction(double[] km, double[] ground, double mast, double receiver) {
        int last = km.length - 1;
        double d = km[last];
        double ht = ground[0] + mast;
        double hr = ground[last] + receiver;
        double v1 = 0;
        double v2 = 0;
        for (int i = 1; i <= last; i++) {
            v1 += (km[i] - km[i - 1]) * (ground[i] + ground[i - 1]);
            v2 += (km[i] - km[i - 1]) * (ground[i] * (2 * km[i] + km[i - 1]) + ground[i - 1] * (km[i] + 2 * km[i - 1]));
        }
        double start = (2 * v1 * d - v2) / (d * d);
        double end = (v2 - v1 * d) / (d * d);
        IntToDoubleFunction over = i -> ground[i] - (ht * (d - km[i]) + hr * km[i]) / d;
        double highest = largest(last, over);
        if (highest > 0) {
            double near = largest(last, i -> over.applyAsDouble(i) / km[i]);
            double far = largest(last, i -> over.applyAsDouble(i) / (d - km[i]));
            start -= highest * near / (near + far);
            end -= highest * far / (near + far);
        }
        double te = ht - Math.min(start, ground[0]);
        double re = hr - Math.min(end, ground[last]);
        return bullington(km, ground, ht, hr)
                + max(0, spherical(d, te, re) - bullington(km, new double[km.length], te, re));
    }

    private double bullington(double[] km, double[] ground, double ht, double hr) {
        int last = km.length - 1;
        double d = km[last];
        IntToDoubleFunction g = i -> ground[i] + 500 * km[i] * (d - km[i]) / a;
        double s = largest(last, i -> (g.applyAsDouble(i) - ht) / km[i]);
        double nu;
        if (s < (hr - ht) / d) {
            nu = largest(last, i -> nu(d, ht, hr, km[i], g.applyAsDouble(i)));
        } else {
            double r = largest(last, i -> (g.applyAsDouble(i) - hr) / (d - km[i]));
            double x = (hr - ht + r * d) / (s + r);
            nu = nu(d, ht, hr, x, ht + s * x);
        }
        double j = nu <= -0.78 ? 0 : 6.9 + 20 * log10(sqrt(pow(nu - 0.1, 2) + 1) + nu - 0.1);
        return j + (1 - Math.exp(-j / 6)) * (10 + 0.02 * d);
    }

    private double nu(double d, double ht, double hr, double x, double h) {
        return (h - (ht * (d - x) + hr * x) / d) * sqrt(0.002 * d / (0.2998 / f * x * (d - x)));
    }

    private double spherical(double d, double te, double re) {
        if (d >= sqrt(0.002 * a) * (sqrt(te) + sqrt(re))) {
            return firstTerm(a, d, te, re);
        }
        double c = (te - re) / (te + re);
        double m = 250 * d * d / (a * (te + re));
        double angle = Math.PI / 3 + Math.acos(1.5 * c * sqrt(3 * m / pow(m + 1, 3))) / 3;
        double d1 = d / 2 * (1 + 2 * sqrt((m + 1) / (3 * m)) * Math.cos(angle));
        double d2 = d - d1;
        double h = ((te - 500 * d1 * d1 / a) * d2 + (re - 500 * d2 * d2 / a) * d1) / d;
        double q = 17.456 * sqrt(d1 * d2 * 0.2998 / f / d);
        return h > q ? 0 : (1 - h / q) * max(0, firstTerm(500 * pow(d / (sqrt(te) + sqrt(re)), 2), d, te, re));
    }

    private double firstTerm(double radius, double d, double te, double re) {
        double k = 0.036 * pow(radius * f, -1.0 / 3) * pow(21 * 21 + pow(0.054 / f, 2), -0.25);
        k *= vertical ? sqrt(22 * 22 + pow(0.054 / f, 2)) : 1;
        double beta = (1 + 1.6 * k * k + 0.67 * pow(k, 4)) / (1 + 4.5 * k * k + 1.53 * pow(k, 4));
        double x = 21.88 * beta * pow(f / (radius * radius), 1.0 / 3) * d;
        double loss = x >= 1.6 ? -11 - 10 * log10(x) + 17.6 * x : 20 * log10(x) + 5.6488 * pow(x, 1.425);
        for (double height : new double[] {te, re}) {
            double y = 0.9575 * beta * beta * pow(f * f / radius, 1.0 / 3) * height;
            double gain = y > 2 ? 17.6 * sqrt(y - 1.1) - 5 * log10(y - 1.1) - 8 : 20 * log10(y + 0.1 * pow(y, 3));
            loss -= max(gain, 2 + 20 * log10(k));
        }
        return loss;
    }

    private static double largest(int last, IntToDoubleFunction ofInnerPoint) {
        return IntStream.range(1, last).mapToDouble(ofInnerPoint).max().orElse(Double.NEGATIVE_INFINITY);
    }
}
