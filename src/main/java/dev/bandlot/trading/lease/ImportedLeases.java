package dev.bandlot.trading.lease;

import dev.bandlot.formats.upload.Imported;
import dev.bandlot.formats.upload.Understanding;
import dev.bandlot.trading.award.Lease;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an import of licences.
 *
 * @param count the leases that it made, or in a dry run would make
 * @param skipped the licences that the market had already, and on request those that have ended or were revoked
 * @param leases all that it made; in a dry run the first thousand, without ids
 * @param conflicts the first thousand of those that it brought
 */
record ImportedLeases(
        int count,
        int skipped,
        List<Item> leases,
        int conflictCount,
        List<ConflictView> conflicts,
        @Nullable List<String> warnings,
        @Nullable List<String> notes,
        @Nullable Understanding understood) {

    static final int MOST_LISTED = 1000;

    record Item(
            @Nullable UUID id,
            String site,
            UUID brokerId,
            List<Integer> channels,
            @Nullable List<Double> powersDbm,
            Instant leaseStartsAt,
            Instant leaseEndsAt) {

        static Item of(Lease lease, boolean stored) {
            return new Item(
                    stored ? lease.id() : null,
                    lease.site(),
                    lease.brokerId(),
                    lease.channels(),
                    lease.powersDbm(),
                    lease.startsAt(),
                    lease.endsAt());
        }
    }

    ImportedLeases withReadingOf(Imported<?> file) {
        return new ImportedLeases(
                count, skipped, leases, conflictCount, conflicts, warnings, file.notes(), file.understood());
    }
}
