package dev.bandlot.trading.lease;

import dev.bandlot.trading.award.Lease;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A {@link LeaseConflict} as the API shows it.
 *
 * @param others the first few, and of those that add interference the strongest
 * @param otherCount how many there are
 */
record ConflictView(LeaseConflict.Kind kind, Party lease, List<Party> others, int otherCount) {
    private static final int MOST_OTHERS = 10;

    /** @param id absent in a dry run, for a lease that it would make */
    record Party(@Nullable UUID id, String site, UUID brokerId, List<Integer> channels, boolean imported) {}

    /** @param unstored the leases whose ids will never exist */
    static ConflictView of(LeaseConflict conflict, Predicate<Lease> unstored) {
        Function<Lease, Party> party = lease -> new Party(
                unstored.test(lease) ? null : lease.id(),
                lease.site(),
                lease.brokerId(),
                lease.channels(),
                lease.origin() == null);
        return new ConflictView(
                conflict.kind(),
                party.apply(conflict.lease()),
                conflict.others().stream().limit(MOST_OTHERS).map(party).toList(),
                conflict.others().size());
    }
}
