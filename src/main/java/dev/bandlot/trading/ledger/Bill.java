package dev.bandlot.trading.ledger;

import dev.bandlot.platform.vault.DamagedDataException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An account's charges in one round, and how far they are paid. They are paid in the order of their sites' keys, so the
 * first unpaid one divides the paid from the unpaid, and no charge needs a state of its own.
 *
 * @param key orders an account's bills by age; 0 until it is stored
 * @param deadline null if the round was sold without a payment term
 */
record Bill(
        long key,
        UUID round,
        UUID account,
        String currency,
        Sums sums,
        @Nullable Deadline deadline) {

    /**
     * @param waived what corrections have taken from {@code charged}
     * @param firstUnpaidSite the key of the first site whose charge is not paid in full
     * @param unpaidOfFirst what is left of that charge
     */
    record Sums(long charged, long waived, long unpaid, long firstUnpaidSite, long unpaidOfFirst) {

        /** The sums if this much is unpaid. It asks for the bill's charges only where they are paid in part. */
        Sums withUnpaid(long amount, Supplier<List<LedgerEntries.Charge>> inOrder) {
            if (amount == 0 || amount == charged) {
                return new Sums(charged, waived, amount, amount == 0 ? Long.MAX_VALUE : 0, 0);
            }
            long paid = charged - amount;
            for (LedgerEntries.Charge charge : inOrder.get()) {
                if (charge.amount() > paid) {
                    return new Sums(charged, waived, amount, charge.siteKey(), charge.amount() - paid);
                }
                paid -= charge.amount();
            }
            throw new DamagedDataException("set of charges");
        }

        Sums withWaived(long amount) {
            return new Sums(charged, amount, unpaid, firstUnpaidSite, unpaidOfFirst);
        }

        /** What the account has to pay in all. */
        long payable() {
            return charged - waived;
        }

        long paid() {
            return payable() - unpaid;
        }

        /** What is left of one of its charges. */
        long unpaidOf(long siteKey, long amount) {
            return siteKey < firstUnpaidSite ? 0 : siteKey == firstUnpaidSite ? unpaidOfFirst : amount;
        }
    }

    /** @param nextStepAt when its account is next warned, or its leases lapse; null once they have */
    record Deadline(
            Instant startsAt, Instant dueAt, @Nullable Instant nextStepAt) {

        /** The first warning is due at once. */
        static Deadline running(Instant now, Instant dueAt) {
            return new Deadline(now, dueAt, now);
        }

        boolean awaitsFirstWarning() {
            return startsAt.equals(nextStepAt);
        }

        /** Once it has been enforced, it stays passed if the clock steps back. */
        boolean hasPassed(Instant now) {
            return nextStepAt == null || !now.isBefore(dueAt);
        }

        /** Further warnings come when half of the term is left, and a tenth. Those whose time was missed are left out. */
        Deadline afterStepAt(Instant now) {
            Duration term = Duration.between(startsAt, dueAt);
            return new Deadline(
                    startsAt,
                    dueAt,
                    Stream.of(dueAt.minus(term.dividedBy(2)), dueAt.minus(term.dividedBy(10)), dueAt)
                            .map(time -> time.truncatedTo(ChronoUnit.MICROS))
                            .filter(now::isBefore)
                            .findFirst()
                            .orElse(null));
        }
    }

    Bill with(Sums other) {
        return new Bill(key, round, account, currency, other, deadline);
    }

    Bill with(Deadline other) {
        return new Bill(key, round, account, currency, sums, other);
    }

    boolean isSettled() {
        return sums.unpaid() == 0;
    }

    @Nullable
    Instant dueAt() {
        return deadline == null ? null : deadline.dueAt();
    }

    long overdueAt(Instant now) {
        return deadline != null && deadline.hasPassed(now) ? sums.unpaid() : 0;
    }
}
