package dev.bandlot.reporting.register;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Models;
import dev.bandlot.interference.Sinr;
import dev.bandlot.trading.award.Lease;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the leases of one market with their sites. It serves one thread. */
final class LeasePlacer {

    private final Interference model;
    private final LeasedSites sites;

    /** By identity, since hashing a model would read all its listed losses. */
    private final IdentityHashMap<Sinr, ToDoubleFunction<Site>> sendingPowers = new IdentityHashMap<>();

    LeasePlacer(Rules rules, LeasedSites sites) {
        this.model = rules.interference();
        this.sites = sites;
    }

    /** For live leases, whose sites cannot change under them. One whose site has just been removed is left out. */
    List<PlacedLease> place(List<Lease> leases) {
        Map<UUID, Site> found = sites.of(leases);
        return leases.stream()
                .flatMap(lease -> Stream.ofNullable(found.get(lease.id())).map(site -> at(site, lease)))
                .toList();
    }

    PlacedLease at(Site site, Lease lease) {
        return new PlacedLease(
                lease,
                site.withId(lease.site())
                        .withLimits(null, null)
                        .withBarredChannels(null)
                        .withBroker(null)
                        .withNetwork(null)
                        .withReservePerChannel(null)
                        .withPreferredChannels(null),
                lease.powersDbm() != null ? lease.powersDbm() : fixedPowers(site, lease.channels()));
    }

    private @Nullable List<Double> fixedPowers(Site site, List<Integer> channels) {
        List<Double> powers = channels.stream()
                .map(channel -> fixedPower(site, channel))
                .filter(Double::isFinite)
                .toList();
        return powers.size() == channels.size() ? powers : null;
    }

    /** The lesser of the site's own power and the one that the model gives a link; infinite if there is neither. */
    private double fixedPower(Site site, int channel) {
        double own = Objects.requireNonNullElse(site.powerDbm(), Double.POSITIVE_INFINITY);
        return site.sender() != null && Models.onChannel(model, channel) instanceof Sinr sinr && !sinr.controlsPower()
                ? Math.min(
                        own,
                        sendingPowers.computeIfAbsent(sinr, Sinr::sendingPowers).applyAsDouble(site))
                : own;
    }
}
