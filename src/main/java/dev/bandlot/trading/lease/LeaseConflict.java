package dev.bandlot.trading.lease;

import dev.bandlot.trading.award.Lease;
import java.util.List;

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
}
