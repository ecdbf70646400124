package dev.bandlot.trading.lease;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseHistory;
import dev.bandlot.trading.award.LeasePayments;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened to a lease.
 *
 * @param site its site from then on, whose broker is {@code brokerId}
 * @param channels those that were surrendered or withdrawn, or else all that it then had; null for a payment warning
 * @param fromSite null, with {@code fromBrokerId}, unless it was transferred
 * @param toBrokerId null, with {@code transferId}, but for the earlier steps of a transfer, which other brokers do not see
 * @param reason hidden from the rivals of {@code brokerId}
 * @param dueAt of a payment warning, which those rivals do not see
 */
record LeaseStep(
        LeaseHistory.Kind kind,
        Instant at,
        String site,
        UUID brokerId,
        @Nullable List<Integer> channels,
        @Nullable String fromSite,
        @Nullable UUID fromBrokerId,
        @Nullable UUID toBrokerId,
        @Nullable UUID transferId,
        @Nullable String reason,
        @Nullable Instant dueAt) {

    static LeaseStep of(LeaseHistory.Change change, LeaseHistory.Holder before, Caller caller) {
        LeaseHistory.Holder holder = change.holder();
        boolean moved = !before.equals(holder);
        return new LeaseStep(
                change.kind(),
                change.at(),
                holder.site(),
                holder.brokerId(),
                change.channels(),
                moved ? before.site() : null,
                moved ? before.brokerId() : null,
                null,
                null,
                caller.seesAffairsOf(holder.brokerId()) ? change.note() : null,
                null);
    }

    static LeaseStep of(LeasePayments.Warning warning, Lease.Origin winner) {
        return new LeaseStep(
                LeaseHistory.Kind.PAYMENT_WARNING,
                warning.at(),
                winner.site(),
                winner.brokerId(),
                null,
                null,
                null,
                null,
                null,
                null,
                warning.dueAt());
    }

    /** Its steps so far, but for the approval, which changed the lease. */
    static Stream<LeaseStep> of(Transfer transfer) {
        LeaseHistory.Kind ending = switch (transfer.state()) {
            case DECLINED -> LeaseHistory.Kind.TRANSFER_DECLINED;
            case CANCELLED -> LeaseHistory.Kind.TRANSFER_CANCELLED;
            case REJECTED -> LeaseHistory.Kind.TRANSFER_REJECTED;
            case OFFERED, ACCEPTED, APPROVED, VOID -> null;
        };
        return Stream.of(
                        of(transfer, LeaseHistory.Kind.TRANSFER_OFFERED, transfer.offeredAt(), null),
                        of(transfer, LeaseHistory.Kind.TRANSFER_ACCEPTED, transfer.acceptedAt(), null),
                        of(transfer, ending, transfer.decidedAt(), transfer.reason()))
                .flatMap(step -> step);
    }

    private static Stream<LeaseStep> of(
            Transfer transfer, LeaseHistory.@Nullable Kind kind, @Nullable Instant at, @Nullable String reason) {
        return kind == null || at == null
                ? Stream.empty()
                : Stream.of(new LeaseStep(
                        kind,
                        at,
                        transfer.site(),
                        transfer.sellerId(),
                        transfer.channels(),
                        null,
                        null,
                        transfer.buyerId(),
                        transfer.id(),
                        reason,
                        null));
    }
}
