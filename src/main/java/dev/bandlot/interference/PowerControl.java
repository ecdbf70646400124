package dev.bandlot.interference;

import dev.bandlot.auction.Incumbent;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The interference on one channel when the auction chooses the powers. Its weights assume fixed stand-in powers,
 * computed from public data, so they forbid some sets of links that other powers would serve. {@link #feasible} and
 * {@link #exclude} are exact: they solve the linear SINR equations, in time cubic in the links.
 */
public final class PowerControl extends SinrField {

    /** Winners get this much more SINR than they need where there is room, so that later rounds can fit beside them. */
    public static final double MARGIN_DB = 3;

    /** The longest link's stand-in power is this far above what the noise alone demands. */
    private static final double HEADROOM_DB = 20;

    private static final double LEAST_MARGIN = 1 + 1e-10;
    private static final int LOWERING_PASSES = 200;

    private final Sinr model;
    private final double cap;
    /** Incumbents, whose powers cannot change. */
    private final BitSet fixed;

    /**
     * The power at which each link's own signal is judged. For an incumbent it may be below its entry in
     * {@link #powers}, at which its interference is judged.
     */
    private final double[] signals;

    private PowerControl(Sinr model, PathGains gains, double[] powers, double[] signals, BitSet fixed) {
        super(model, gains, powers, signals);
        this.signals = signals;
        this.model = model;
        this.cap = Decibels.toRatio(model.capDbm());
        this.fixed = fixed;
    }

    static void describe(Sinr model, PathGains gains, Layout layout, ChannelSet channels, NetworkBuilder network) {
        double[] standIns = squareRootPowers(model, gains, layout);
        PowerControl unoccupied = new PowerControl(model, gains, standIns, standIns, new BitSet());
        for (int channel : channels.toArray()) {
            double[] powers = standIns.clone();
            double[] signals = standIns.clone();
            BitSet fixed = new BitSet();
            for (Incumbent incumbent : layout.incumbents()) {
                int position = incumbent.channels().indexOf(layout.channels().number(channel));
                if (position >= 0) {
                    int link = layout.indexOf(incumbent.site());
                    fixed.set(link);
                    powers[link] = Decibels.toRatio(incumbent.peakPowerDbm(position));
                    signals[link] = Decibels.toRatio(
                            Objects.requireNonNull(incumbent.powersDbm()).get(position));
                }
            }
            network.setWeights(
                    channel, fixed.isEmpty() ? unoccupied : new PowerControl(model, gains, powers, signals, fixed));
        }
    }

    private static double[] squareRootPowers(Sinr model, PathGains gains, Layout layout) {
        double cap = Decibels.toRatio(model.capDbm());
        double needed = Decibels.toRatio(model.noiseDbm() + model.thresholdDb());
        double weakest = Arrays.stream(layout.activeSites())
                .mapToDouble(gains::own)
                .filter(gain -> cap * gain >= needed)
                .min()
                .orElse(1);
        double highest = Math.min(cap, needed * Decibels.toRatio(HEADROOM_DB) / weakest);
        double[] powers = new double[layout.size()];
        Arrays.setAll(powers, link -> Math.min(cap, highest * Math.sqrt(weakest / gains.own(link))));
        return powers;
    }

    @Override
    public boolean exclude(int first, int second) {
        return leastPowers(new int[] {first, second}, LEAST_MARGIN) == null;
    }

    /** Whether some powers within the cap serve these newcomers beside all incumbents of the channel. */
    public boolean feasible(int[] newcomers) {
        return leastPowers(
                        IntStream.concat(Arrays.stream(newcomers), fixed.stream())
                                .toArray(),
                        LEAST_MARGIN)
                != null;
    }

    /**
     * Whether {@link #paperWeight} is valid here. It allows for no power cap and no incumbent, and its proof needs
     * losses from distances, which obey the triangle inequality.
     */
    public boolean suitsPaperWeights() {
        return model.maxPowerDbm() == null && model.pathLosses() == null && fixed.isEmpty();
    }

    /**
     * The paper's weight between two links, with the shorter one's length in the numerator, as in its source
     * (Kesselheim, SODA 2011). Links on which it sums to less than 1 can always be given powers.
     */
    public double paperWeight(int first, int second) {
        double shorter = Math.max(gains.own(first), gains.own(second));
        double inverseTau =
                2 * StrictMath.pow(3, Objects.requireNonNull(model.pathLossExponent())) * (4 * threshold + 2);
        return inverseTau
                * (Math.min(1, gains.between(first, second) / shorter)
                        + Math.min(1, gains.between(second, first) / shorter));
    }

    /** Low powers, in dBm, for a feasible set that includes the incumbents, with as much of the margin as fits. */
    public double[] powersDbm(int[] links) {
        double[] chosen = Arrays.stream(links).mapToDouble(link -> powers[link]).toArray();
        if (failing(links, chosen).length == 0) {
            lower(links, chosen);
            return Arrays.stream(chosen).map(this::withinCapDbm).toArray();
        }
        for (double margin = Decibels.toRatio(MARGIN_DB); ; margin = Math.max(LEAST_MARGIN, (1 + margin) / 2)) {
            double[] least = leastPowers(links, margin);
            if (least != null || margin == LEAST_MARGIN) {
                // An infeasible set keeps its stand-ins, and the check before publishing then names the link.
                return Arrays.stream(least == null ? chosen : least)
                        .map(this::withinCapDbm)
                        .toArray();
            }
        }
    }

    /**
     * The links that miss their SINR at these powers. An incumbent keeps its own power, and is reported only if a
     * newcomer interferes with it.
     */
    public int[] failingAtDbm(int[] links, double[] powersDbm) {
        double[] sent = new double[links.length];
        Arrays.setAll(sent, i -> fixed.get(links[i]) ? powers[links[i]] : Decibels.toRatio(powersDbm[i]));
        return failing(links, sent);
    }

    /** Whether the power is above the model's {@code maxPowerDbm}. Without a cap, none is. */
    public boolean exceedsCap(double powerDbm) {
        return powerDbm > model.capDbm();
    }

    private double withinCapDbm(double milliwatts) {
        return Math.min(model.capDbm(), Decibels.of(milliwatts));
    }

    /**
     * Lowers the newcomers' powers by fixed-point iteration. Every pass keeps the set feasible, since no power rises
     * and none falls below what the interference at that moment requires.
     */
    private void lower(int[] links, double[] chosen) {
        double margin = Decibels.toRatio(MARGIN_DB);
        double[][] incoming = new double[links.length][links.length];
        for (int i = 0; i < links.length; i++) {
            for (int j = 0; j < links.length; j++) {
                incoming[i][j] = i == j ? 0 : gains.between(links[j], links[i]);
            }
        }
        boolean moved = true;
        for (int pass = 0; moved && pass < LOWERING_PASSES; pass++) {
            moved = false;
            for (int i = 0; i < links.length; i++) {
                double heard = noise;
                for (int j = 0; j < links.length; j++) {
                    heard += incoming[i][j] * chosen[j];
                }
                double wanted = margin * threshold * heard / gains.own(links[i]);
                if (!fixed.get(links[i]) && wanted < chosen[i]) {
                    moved |= wanted < 0.999 * chosen[i];
                    chosen[i] = wanted;
                }
            }
        }
    }

    /** The powers that give each newcomer just this margin, cut to the cap; null unless they serve every link. */
    private double @Nullable [] leastPowers(int[] links, double margin) {
        double[] least = new double[links.length];
        Arrays.setAll(least, i -> fixed.get(links[i]) ? powers[links[i]] : 0);
        int[] free = IntStream.range(0, links.length)
                .filter(i -> !fixed.get(links[i]))
                .toArray();
        double[][] system = new double[free.length][free.length + 1];
        for (int i = 0; i < free.length; i++) {
            double demand = margin * threshold / gains.own(links[free[i]]);
            for (int j = 0; j < free.length; j++) {
                system[i][j] = i == j ? 1 : -demand * gains.between(links[free[j]], links[free[i]]);
            }
            system[i][free.length] = demand * (noise + heard(links, least, free[i]));
        }
        if (!eliminate(system)) {
            return null;
        }
        for (int i = 0; i < free.length; i++) {
            least[free[i]] = Math.min(cap, system[i][free.length] / system[i][i]);
        }
        return failing(links, least).length == 0 ? least : null;
    }

    /** Gauss–Jordan. The SINR equations have a positive solution exactly when every pivot is positive. */
    private static boolean eliminate(double[][] system) {
        for (int i = 0; i < system.length; i++) {
            if (!(system[i][i] > 0)) {
                return false;
            }
            for (int other = 0; other < system.length; other++) {
                double factor = other == i ? 0 : system[other][i] / system[i][i];
                for (int j = i; factor != 0 && j <= system.length; j++) {
                    system[other][j] -= factor * system[i][j];
                }
            }
        }
        return true;
    }

    private int[] failing(int[] links, double[] chosen) {
        return IntStream.range(0, links.length)
                .filter(i -> fails(links, chosen, i))
                .map(i -> links[i])
                .toArray();
    }

    private boolean fails(int[] links, double[] chosen, int position) {
        int link = links[position];
        return !(heard(links, chosen, position) <= tolerance(link, fixed.get(link) ? signals[link] : chosen[position]))
                && Arrays.stream(links).anyMatch(other -> !fixed.get(other) && gains.between(other, link) > 0);
    }

    private double heard(int[] links, double[] chosen, int position) {
        double sum = 0;
        for (int j = 0; j < links.length; j++) {
            sum += j == position ? 0 : chosen[j] * gains.between(links[j], links[position]);
        }
        return sum;
    }
}
