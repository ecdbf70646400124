package dev.bandlot.trading.ledger;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problem;
import dev.bandlot.platform.access.Brokers;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Warnings;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Books the regulator's payments, refunds and corrections. The audit log and the feed get no amount, since they are not encrypted. */
@Service
class Bookings {

    /** @param repeated true if the reference was known, so that nothing was booked and this is the earlier entry */
    record BookedEntry(
            @JsonUnwrapped LedgerEntry entry,
            @Nullable Boolean repeated,
            @Nullable List<String> warnings,
            @Nullable List<Problem> warningDetails) {

        BookedEntry(LedgerEntry entry, @Nullable Boolean repeated, Warnings warnings) {
            this(entry, repeated, warnings.forAnswer(), warnings.detailsForAnswer());
        }
    }

    private final Brokers brokers;
    private final Balances balances;
    private final LedgerEntries entries;
    private final Bills bills;
    private final Settlement settlement;
    private final DatabaseClock clock;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    Bookings(
            Brokers brokers,
            Balances balances,
            LedgerEntries entries,
            Bills bills,
            Settlement settlement,
            DatabaseClock clock,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.brokers = brokers;
        this.balances = balances;
        this.entries = entries;
        this.bills = bills;
        this.settlement = settlement;
        this.clock = clock;
        this.audit = audit;
        this.events = events;
    }

    @Transactional
    BookedEntry book(Caller regulator, UUID account, Booking booking) {
        brokers.require(account);
        Balances.ByCurrency before = balances.lock(account);
        Optional<LedgerEntry> earlier = Optional.ofNullable(booking.reference())
                .flatMap(reference -> entries.findByReference(account, booking.kind(), reference));
        if (earlier.isPresent()) {
            return repeat(booking, earlier.get());
        }
        Warnings warnings = new Warnings();
        long balance = balanceAfter(booking, before.of(booking.currency()));
        if (booking.round() != null) {
            correctBill(account, booking.round(), booking);
        }
        Instant now = clock.now();
        LedgerEntry entry = entries.add(account, booking, balance, now);
        balances.store(Map.of(account, before.with(booking.currency(), balance)));
        settlement.settle(account, booking.currency(), balance, now, warnings);
        if (booking.amount() < 0 && balance < 0) {
            warnings.add(
                    "The broker has paid " + -balance + " more than it owes in " + booking.currency()
                            + ". That goes to its next charges in this currency, unless you refund it.",
                    inAdvance("paid-in-advance", booking, balance));
        }
        announce(regulator, entry);
        return new BookedEntry(entry, null, warnings);
    }

    private static BookedEntry repeat(Booking booking, LedgerEntry earlier) {
        if (!booking.repeats(earlier)) {
            throw new ConflictException(
                    "The reference '" + earlier.reference() + "' is that of entry " + earlier.id()
                            + ", whose amount is " + earlier.amount() + " in " + earlier.currency()
                            + (earlier.roundId() == null ? "" : " for round " + earlier.roundId())
                            + ". Use another reference, or book a correction.",
                    ErrorCode.of("reference-taken")
                            .with("reference", String.valueOf(earlier.reference()))
                            .with("currency", earlier.currency())
                            .with("amount", earlier.amount())
                            .with("at", earlier.at()));
        }
        Warnings warnings = new Warnings();
        warnings.add("This reference was booked at " + earlier.at() + ", so nothing is booked now.");
        return new BookedEntry(earlier, true, warnings);
    }

    private static long balanceAfter(Booking booking, long before) {
        long after = Math.addExact(before, booking.amount());
        if (booking.kind() == LedgerEntry.Kind.REFUND && after > 0) {
            throw new ConflictException(
                    "The broker has paid " + Math.max(0, -before) + " more than it owes in " + booking.currency()
                            + ", and no more can be refunded. To give back a charge, first waive it with a correction.",
                    inAdvance("refund-too-large", booking, before));
        }
        if (Math.abs(after) > Math.max(MoneyLimit.LARGEST, Math.abs(before))) {
            throw new InvalidInputException(
                    "amount", "would take the balance past " + MoneyLimit.LARGEST + ", either side of 0");
        }
        return after;
    }

    private static ErrorCode inAdvance(String code, Booking booking, long balance) {
        return ErrorCode.of(code).with("currency", booking.currency()).with("surplus", Math.max(0, -balance));
    }

    /** A correction can waive a round's charges and undo that. It cannot raise them, since the signed outcome fixes them. */
    private void correctBill(UUID account, UUID round, Booking correction) {
        Bill bill = bills.find(round, account)
                .orElseThrow(() -> new InvalidInputException("round", "is no round in which this broker was charged"));
        if (!bill.currency().equals(correction.currency())) {
            throw new InvalidInputException("currency", "must be " + bill.currency() + ", as in the round's charges");
        }
        long waived = bill.sums().waived() - correction.amount();
        if (waived < 0 || waived > bill.sums().charged()) {
            throw new ConflictException(
                    "The broker was charged " + bill.sums().charged() + " in that round, of which "
                            + bill.sums().waived() + " is waived. So the amount must be between "
                            + -bill.sums().payable() + " and " + bill.sums().waived() + ".",
                    ErrorCode.of("waiver-out-of-range")
                            .with("currency", bill.currency())
                            .with("charged", bill.sums().charged())
                            .with("waived", bill.sums().waived()));
        }
        bills.update(bill.with(bill.sums().withWaived(waived)));
    }

    private void announce(Caller regulator, LedgerEntry entry) {
        Notice.Type type = switch (entry.kind()) {
            case PAYMENT -> Notice.Type.PAYMENT_BOOKED;
            case REFUND -> Notice.Type.REFUND_BOOKED;
            case CORRECTION -> Notice.Type.CORRECTION_BOOKED;
            case CHARGE -> throw new IllegalArgumentException("Only publishing books a charge.");
        };
        // A search for what concerns a round or a market finds the details that name it.
        String bill = entry.roundId() == null ? "" : " for round " + entry.roundId() + " of market " + entry.marketId();
        audit.record(
                regulator,
                Names.of(type),
                entry.accountId(),
                "entry " + entry.id() + bill + (entry.reason() == null ? "" : ": " + entry.reason()));
        events.publishEvent(
                new Notice(type, entry.marketId(), entry.roundId(), entry.accountId(), List.of(), entry.reason()));
    }
}
