package dev.bandlot.trading.lease;

import dev.bandlot.trading.award.Lease;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A lease that cannot stand beside some others.
 *
 * @param others the one that it conflicts with, or all that add to the interference at it, or to its broker's channels round
 *     it. None if it is too faint to be heard, or over the cap, even alone.
 * @param concernsSold whether a lease that the market sold has a part in it. Where interference adds up, every sold lease
 *     on a channel may add a little at an imported one. That does not count if imported leases alone would drown it too.
 */
public record LeaseConflict(Kind kind, Lease lease, List<Lease> others, boolean concernsSold) {

    /** Which rule it breaks. */
    public enum Kind {
        INTERFERENCE,
        CAP
    }

    /** The lease, and then the others. */
    List<Lease> all() {
        return Stream.concat(Stream.of(lease), others.stream()).toList();
    }

    boolean concerns(UUID broker) {
        return all().stream().anyMatch(each -> each.brokerId().equals(broker));
    }
}
