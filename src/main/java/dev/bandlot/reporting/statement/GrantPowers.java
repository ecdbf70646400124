package dev.bandlot.reporting.statement;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.sites.CbrsRange;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Distance2Civilized;
import dev.bandlot.interference.Distance2Disk;
import dev.bandlot.interference.Distance2Matching;
import dev.bandlot.interference.Geometry;
import dev.bandlot.interference.Ieee80211;
import dev.bandlot.interference.Models;
import dev.bandlot.interference.Protocol;
import dev.bandlot.interference.Sinr;
import dev.bandlot.trading.market.ChannelBand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out a grant's {@code maxEirp}, in dBm per MHz, under one market's model. It is the least of the site's power,
 * the power that the model assumes, the power that carries as far as the site was cleared for, and the limits of the
 * device and of CBRS. A transmitter of the contours model was cleared at its own power, and gets that. One instance serves one request, since it is not thread-safe.
 */
final class GrantPowers {
    private static final double LEAST_EIRP = -137;
    private static final double MOST_EIRP = 37;
    private static final double HERTZ_PER_MEGAHERTZ = 1e6;

    /** Keeps a figure such as 26.3 - 10 from losing a tenth to binary rounding. */
    private static final double ROUNDING_SLACK = 1e-9;

    private static final String NO_RANGE =
            "No power is granted by figure: the site was cleared with no range, so its signal must stay within its own ground.";

    private final Interference interference;
    private final Map<Integer, Interference> modelOfChannel = new HashMap<>();

    /** By identity, since hashing a model would read all its listed losses. */
    private final IdentityHashMap<Sinr, ToDoubleFunction<Site>> sendingPowers = new IdentityHashMap<>();

    /**
     * @param maxEirp rounded down to a tenth; null if no figure follows from what was cleared
     * @param note why the site does not get its power, if it has one and does not
     */
    record Limit(@Nullable Double maxEirp, @Nullable String note) {}

    GrantPowers(Interference interference) {
        this.interference = interference;
    }

    /**
     * @param transmitter one of the site's, if it has any
     * @param awardedDbm the award's power on this channel, under power control
     */
    Limit limit(Site site, @Nullable Transmitter transmitter, ChannelBand band, @Nullable Double awardedDbm) {
        Interference model = modelOn(band.channel());
        if (transmitter != null && model.takesTransmitters()) {
            Double eirp = transmitter.eirpDbm();
            return new Limit(eirp == null ? null : toTenth(eirp - CbrsRange.TEN_MEGAHERTZ_DB), null);
        }
        Double power = awardedDbm != null ? awardedDbm : least(site.powerDbm(), assumedPowerDbm(site, model));
        Double own = power == null ? null : withinLimits(site, perMegahertz(power, band));
        Double range = power == null && declaredRange(site, model) == null ? null : clearedRange(site, model);
        if (range == null) {
            return new Limit(own, null);
        }
        double carrying = CbrsRange.dbmPerMegahertz(range, Boolean.TRUE.equals(site.indoor()));
        if (carrying < LEAST_EIRP) {
            return new Limit(null, NO_RANGE);
        }
        double most = withinLimits(site, carrying);
        if (own == null || own <= most) {
            return new Limit(own == null ? most : own, null);
        }
        return new Limit(
                most,
                "The site's power would give " + own + " dBm per MHz, which carries further than the "
                        + Math.round(range) + " m that it was cleared for.");
    }

    /** The {@code maxEirp} that the site's power alone would give, or else the model's. Null if there is no such power yet. */
    @Nullable
    Double expectedEirp(Site site, ChannelBand band) {
        Interference model = modelOn(band.channel());
        Double power = site.powerDbm() != null ? site.powerDbm() : assumedPowerDbm(site, model);
        return power == null || model.controlsPower() || model.takesTransmitters()
                ? null
                : withinLimits(site, perMegahertz(power, band));
    }

    /** One band for each model and width, since a site gets the same power on the others of its kind. */
    List<ChannelBand> oneOfEachKind(List<ChannelBand> bands) {
        IdentityHashMap<Interference, Map<Long, ChannelBand>> kinds = new IdentityHashMap<>();
        List<ChannelBand> first = new ArrayList<>();
        for (ChannelBand band : bands) {
            Map<Long, ChannelBand> byWidth = kinds.computeIfAbsent(modelOn(band.channel()), model -> new HashMap<>());
            if (byWidth.putIfAbsent(band.highHz() - band.lowHz(), band) == null) {
                first.add(band);
            }
        }
        return first;
    }

    private Interference modelOn(int channel) {
        return modelOfChannel.computeIfAbsent(channel, unused -> Models.onChannel(interference, channel));
    }

    private @Nullable Double assumedPowerDbm(Site site, Interference model) {
        if (model instanceof Sinr sinr && !sinr.controlsPower()) {
            double power =
                    sendingPowers.computeIfAbsent(sinr, Sinr::sendingPowers).applyAsDouble(site);
            // A link that lacks a loss under this channel's model can register for the other channels.
            return Double.isNaN(power) ? null : power;
        }
        return null;
    }

    /** How far the site's signal may carry, in metres; null if the model and the site set no distance. */
    private static @Nullable Double clearedRange(Site site, Interference model) {
        Double declared = declaredRange(site, model);
        if (model instanceof Disk || model instanceof Distance2Disk) {
            // An area without a range was cleared only up to its border, where a transmitter may stand. A factor
            // above 1 says that the same power carries further on this channel, so it allows no more.
            double factor = model instanceof Disk disk ? Objects.requireNonNullElse(disk.rangeFactor(), 1.0) : 1;
            return Objects.requireNonNullElse(declared, 0.0) * Math.min(1, factor);
        } else if (model instanceof Protocol protocol) {
            return least(declared, guardMeters(site, protocol.delta()));
        } else if (model instanceof Ieee80211 wifi) {
            return least(declared, guardMeters(site, wifi.delta()));
        } else if (model instanceof Distance2Civilized mesh) {
            return least(declared, mesh.maxEdgeMeters());
        }
        // Zones are checked against the declared range under every model.
        return declared;
    }

    /** One grant serves all the transmitters of a site, so the least of their ranges counts. */
    private static @Nullable Double declaredRange(Site site, Interference model) {
        if (site.pointRangesMeters() != null) {
            return Collections.min(site.pointRangesMeters());
        }
        if (site.sender() == null) {
            return site.rangeMeters();
        }
        boolean bothEndsSend = model instanceof Distance2Matching || model instanceof Ieee80211;
        Double atSender = site.senderRangeMeters() == null ? site.rangeMeters() : site.senderRangeMeters();
        Double atReceiver = site.receiverRangeMeters() == null ? site.rangeMeters() : site.receiverRangeMeters();
        return least(atSender, bothEndsSend ? atReceiver : null, site.position() == null ? null : site.rangeMeters());
    }

    private static double guardMeters(Site link, double delta) {
        Position sender = Objects.requireNonNull(link.sender());
        return (1 + delta) * Geometry.distance(sender, Objects.requireNonNull(link.receiver()));
    }

    private static double perMegahertz(double dbm, ChannelBand band) {
        return dbm - 10 * Math.log10((double) (band.highHz() - band.lowHz()) / HERTZ_PER_MEGAHERTZ);
    }

    private static double withinLimits(Site site, double eirp) {
        double most = site.eirpCapabilityDbm() == null
                ? MOST_EIRP
                : Math.min(MOST_EIRP, site.eirpCapabilityDbm() - CbrsRange.TEN_MEGAHERTZ_DB);
        return Math.max(LEAST_EIRP, toTenth(Math.min(most, eirp)));
    }

    private static double toTenth(double eirp) {
        return Math.floor(eirp * 10 + ROUNDING_SLACK) / 10;
    }

    private static @Nullable Double least(@Nullable Double... values) {
        return Stream.of(values).filter(Objects::nonNull).min(Double::compare).orElse(null);
    }
}
