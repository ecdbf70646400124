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
 */
public record LeaseConflict(Kind kind, Lease lease, List<Lease> others) {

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
