package dev.bandlot.trading.award;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.trading.round.Round;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.stereotype.Service;

/** Turns live leases into incumbents, which later rounds must protect. */
@Service
public class Incumbents {

    private final Leases leases;
    private final DatabaseClock clock;

    Incumbents(Leases leases, DatabaseClock clock) {
        this.leases = leases;
        this.clock = clock;
    }

    /** The holders of leases that overlap the round's period. A round without one overlaps every live lease. */
    public List<Incumbent> incumbentsOf(UUID round) {
        return merged(leases.overlapping(round, clock.now()));
    }

    /** For the round's auction file. Leaves out the leases that had ended by that time, and marks the imported ones as over. */
    public List<Incumbent> settleFor(Round round, Instant now) {
        leases.markExpired(round.marketId(), now);
        return merged(leases.overlapping(round.id(), now));
    }

    /** The holders of all leases that have not ended. */
    public List<Incumbent> holdersIn(UUID market) {
        return merged(leases.heldIn(market));
    }

    /** One for each site that holds some of these leases. */
    public static List<Incumbent> of(List<Lease> some) {
        return merged(some.stream()
                .map(lease -> new Incumbent(lease.site(), lease.channels(), lease.powersDbm()))
                .toList());
    }

    private static List<Incumbent> merged(List<Incumbent> leases) {
        Map<String, Incumbent> bySite = new TreeMap<>();
        leases.forEach(lease -> bySite.merge(lease.site(), lease, Incumbents::union));
        return List.copyOf(bySite.values());
    }

    /**
     * Merges two leases of one site. Where they share a channel, the lower power is kept as the signal to protect, and
     * the higher as the interference that others must tolerate.
     */
    private static Incumbent union(Incumbent first, Incumbent second) {
        Map<Integer, Double> least = new TreeMap<>();
        Map<Integer, Double> most = new TreeMap<>();
        for (Incumbent lease : List.of(first, second)) {
            for (int i = 0; i < lease.channels().size(); i++) {
                List<Double> powers = lease.powersDbm();
                least.merge(lease.channels().get(i), powers == null ? 0.0 : powers.get(i), Math::min);
                most.merge(lease.channels().get(i), powers == null ? 0.0 : lease.peakPowerDbm(i), Math::max);
            }
        }
        return new Incumbent(
                first.site(),
                List.copyOf(least.keySet()),
                first.powersDbm() == null ? null : List.copyOf(least.values()),
                most.equals(least) ? null : List.copyOf(most.values()));
    }
}
