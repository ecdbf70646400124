package dev.bandlot.interference;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The physical model: on each channel a link's signal must be {@code thresholdDb} above the noise and all other
 * senders together. Losses come from positions, or from {@code pathLosses}.
 *
 * @param powerDbm the power of every link under {@code uniform}; that of a link of 1 m (or of loss {@code
 *     lossAtOneMeterDb}) under {@code linear} and {@code square-root}
 * @param maxPowerDbm a cap on the power, under every rule
 */
public record Sinr(
        @Nullable Double pathLossExponent,
        double thresholdDb,
        double noiseDbm,
        @Nullable Double lossAtOneMeterDb,
        Power power,
        @Nullable Double powerDbm,
        @Nullable Double maxPowerDbm,
        @Nullable List<PathLoss> pathLosses)
        implements Model {

    /** The rule that gives each link its sending power. */
    public enum Power {
        /** Each site gives its own. */
        FIXED,
        UNIFORM,
        /** In proportion to the link's loss. */
        LINEAR,
        SQUARE_ROOT,
        /** The auction chooses the powers. */
        CONTROL
    }

    /** From one link's sender to another's receiver, or to its own. A pair that is not listed hears nothing. */
    public record PathLoss(String from, String to, double lossDb) {}

    @Override
    public boolean weighted() {
        return true;
    }

    @Override
    public boolean controlsPower() {
        return power == Power.CONTROL;
    }

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        problems.requireBetween("pathLossExponent", pathLossExponent, 1, 10);
        problems.requireBetween("thresholdDb", thresholdDb, -Limits.DECIBELS, Limits.DECIBELS);
        problems.requireBetween("noiseDbm", noiseDbm, -Limits.DECIBELS, Limits.DECIBELS);
        problems.requireBetween("lossAtOneMeterDb", lossAtOneMeterDb, -Limits.DECIBELS, Limits.DECIBELS);
        problems.requireBetween("powerDbm", powerDbm, -Limits.DECIBELS, Limits.DECIBELS);
        problems.requireBetween("maxPowerDbm", maxPowerDbm, -Limits.DECIBELS, Limits.DECIBELS);
        if ((pathLosses == null) == (pathLossExponent == null)) {
            problems.add("pathLossExponent", "give either this, for losses from positions, or pathLosses");
        }
        boolean common = power != Power.FIXED && power != Power.CONTROL;
        if (common != (powerDbm != null)) {
            problems.add("powerDbm", "is needed here under uniform, linear and square-root power, and only then");
        }
        Set<List<String>> pairs = new HashSet<>();
        for (int i = 0; pathLosses != null && i < pathLosses.size(); i++) {
            PathLoss loss = pathLosses.get(i);
            problems.at("pathLosses").at(i).requireBetween("lossDb", loss.lossDb(), 0, Limits.DECIBELS);
            if (!pairs.add(List.of(loss.from(), loss.to()))) {
                problems.at("pathLosses")
                        .at(i)
                        .add("repeats the loss from '" + loss.from() + "' to '" + loss.to() + "'");
            }
        }
    }

    @Override
    public void checkSite(Site site, Problems problems) {
        if (pathLosses == null) {
            ModelChecks.requireLink(site, this, problems);
        }
        if (power == Power.FIXED) {
            ModelChecks.require(site.powerDbm(), "powerDbm", site, this, problems);
            if (maxPowerDbm != null) {
                problems.requireBetween("powerDbm", site.powerDbm(), -Limits.DECIBELS, maxPowerDbm);
            }
        }
    }

    @Override
    public Optional<String> whyUnusable(Site site) {
        double loss = ownLossDb(site);
        if (Double.isNaN(loss)) {
            return Optional.of(lacksOwnLoss(site.id()));
        }
        double shortfall = noiseDbm + thresholdDb + loss - (controlsPower() ? capDbm() : powerDbmOf(site, loss));
        return shortfall <= 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "link '%s' is too weak to beat the noise even alone: its signal is %.2f dB short of the threshold",
                        site.id(),
                        shortfall));
    }

    @Override
    public void checkReferences(Map<String, Site> sites, Problems problems) {
        if (pathLosses == null) {
            return;
        }
        Set<String> lacking = new TreeSet<>(sites.keySet());
        for (int i = 0; i < pathLosses.size(); i++) {
            PathLoss loss = pathLosses.get(i);
            ModelChecks.requireKnown(
                    loss.from(), sites, problems.at("pathLosses").at(i).at("from"));
            ModelChecks.requireKnown(
                    loss.to(), sites, problems.at("pathLosses").at(i).at("to"));
            if (loss.from().equals(loss.to())) {
                lacking.remove(loss.from());
            }
        }
        lacking.forEach(site -> problems.add("pathLosses", lacksOwnLoss(site)));
    }

    @Override
    public Sinr restrictedTo(Set<String> sites) {
        List<PathLoss> kept = pathLosses == null
                ? null
                : pathLosses.stream()
                        .filter(loss -> sites.contains(loss.from()) && sites.contains(loss.to()))
                        .toList();
        return new Sinr(pathLossExponent, thresholdDb, noiseDbm, lossAtOneMeterDb, power, powerDbm, maxPowerDbm, kept);
    }

    @Override
    public double[] sizes(Layout layout) {
        PathGains gains = new PathGains(this, layout);
        return IntStream.range(0, layout.size())
                .mapToDouble(link -> 1 / gains.own(link))
                .toArray();
    }

    @Override
    public void describe(Layout layout, ChannelSet channels, NetworkBuilder network) {
        if (layout.activeSites().length > Limits.SINR_LINKS) {
            throw new InvalidInputException("sites", "the sinr model takes at most " + Limits.SINR_LINKS + " links");
        }
        PathGains gains = new PathGains(this, layout);
        if (controlsPower()) {
            PowerControl.describe(this, gains, layout, channels, network);
            return;
        }
        double[] powers = new double[layout.size()];
        Arrays.setAll(powers, link -> Decibels.toRatio(powerDbmOf(layout.site(link), -Decibels.of(gains.own(link)))));
        Weights field = new SinrField(this, gains, powers);
        Arrays.stream(channels.toArray()).forEach(channel -> network.setWeights(channel, field));
    }

    /**
     * Gives the power in dBm that a valid link sends at. The listed losses are indexed once, for callers with many links.
     *
     * @throws IllegalStateException under power control, where only an award has a power
     */
    public ToDoubleFunction<Site> sendingPowers() {
        if (controlsPower()) {
            throw new IllegalStateException("Under power control a link has no power until it is awarded one");
        }
        if (pathLosses == null) {
            return link -> powerDbmOf(link, ownLossDb(link));
        }
        Map<String, Double> ownLosses = pathLosses.stream()
                .filter(loss -> loss.from().equals(loss.to()))
                .collect(Collectors.toMap(PathLoss::from, PathLoss::lossDb));
        return link -> powerDbmOf(link, ownLosses.getOrDefault(link.id(), Double.NaN));
    }

    double capDbm() {
        return maxPowerDbm == null ? Double.POSITIVE_INFINITY : maxPowerDbm;
    }

    double referenceLossDb() {
        return lossAtOneMeterDb == null ? 0 : lossAtOneMeterDb;
    }

    private double powerDbmOf(Site site, double lossDb) {
        double slope = switch (power) {
            case LINEAR -> 1;
            case SQUARE_ROOT -> 0.5;
            default -> 0;
        };
        double base = Objects.requireNonNull(power == Power.FIXED ? site.powerDbm() : powerDbm);
        return Math.min(capDbm(), base + slope * (lossDb - referenceLossDb()));
    }

    /** The loss from the link's sender to its own receiver, or NaN if {@code pathLosses} lacks it. */
    private double ownLossDb(Site site) {
        if (pathLosses != null) {
            return pathLosses.stream()
                    .filter(loss -> loss.from().equals(site.id()) && loss.to().equals(site.id()))
                    .mapToDouble(PathLoss::lossDb)
                    .findFirst()
                    .orElse(Double.NaN);
        }
        double length =
                Geometry.distance(Objects.requireNonNull(site.sender()), Objects.requireNonNull(site.receiver()));
        return referenceLossDb() + Objects.requireNonNull(pathLossExponent) * Decibels.of(Math.max(1, length));
    }

    private static String lacksOwnLoss(String site) {
        return "link '" + site + "' needs a path loss from itself to itself, for its own signal";
    }
}
