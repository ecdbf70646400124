package dev.bandlot.interference;

import java.util.Arrays;

/**
 * The SINR model's weights for links at fixed powers. A weight is the share of a receiver's tolerance for interference
 * that one sender uses up.
 */
public class SinrField implements Weights {

    /** Lets a signal that sits exactly on the threshold pass despite rounding. */
    private static final double ROUNDING = 1e-12;

    final PathGains gains;
    final double threshold;
    final double noise;
    /** In milliwatts. */
    final double[] powers;

    private final double[] tolerances;

    SinrField(Sinr model, PathGains gains, double[] powers) {
        this(model, gains, powers, powers);
    }

    /** @param signals the powers at which links must be heard, where those are less than the most that they send */
    SinrField(Sinr model, PathGains gains, double[] powers, double[] signals) {
        this.gains = gains;
        this.threshold = Decibels.toRatio(model.thresholdDb());
        this.noise = Decibels.toRatio(model.noiseDbm());
        this.powers = powers;
        this.tolerances = new double[powers.length];
        Arrays.setAll(tolerances, link -> tolerance(link, signals[link]));
    }

    @Override
    public double weight(int from, int to) {
        double heard = from == to ? 0 : powers[from] * gains.between(from, to);
        double tolerance = tolerances[to];
        return heard == 0 ? 0 : tolerance > 0 ? heard / tolerance : Double.POSITIVE_INFINITY;
    }

    @Override
    public int[] neighbours(int site) {
        return gains.neighbours(site);
    }

    @Override
    public boolean usable(int site) {
        return tolerances[site] > 0;
    }

    /** The interference, in milliwatts, that the link can bear at this power. */
    final double tolerance(int link, double power) {
        return power * gains.own(link) * (1 + ROUNDING) / threshold - noise;
    }
}
