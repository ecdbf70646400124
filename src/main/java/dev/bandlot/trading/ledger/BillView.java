package dev.bandlot.trading.ledger;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A broker's charges in one round. {@code charged} is the sum of {@code waived}, {@code paid} and {@code unpaid}.
 *
 * @param overdue all that is unpaid once {@code dueAt} has passed, and 0 before
 */
record BillView(
        UUID roundId,
        UUID brokerId,
        String currency,
        long charged,
        long waived,
        long paid,
        long unpaid,
        long overdue,
        @Nullable Instant dueAt) {

    static BillView of(Bill bill, Instant now) {
        Bill.Sums sums = bill.sums();
        return new BillView(
                bill.round(),
                bill.account(),
                bill.currency(),
                sums.charged(),
                sums.waived(),
                sums.paid(),
                sums.unpaid(),
                bill.overdueAt(now),
                bill.dueAt());
    }
}
