package dev.bandlot.trading.ledger;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.platform.jobs.Jobs;
import dev.bandlot.trading.award.LeaseEndings;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Warns brokers of a round's unpaid charges, and lets their leases lapse at the due time. It holds the accounts' locks
 * meanwhile, so a payment is booked either before the lapse, and prevents it, or after it. The charges stand, since
 * otherwise a bid would bind nobody.
 */
@Service
public class PaymentDeadlines implements Job {

    private static final Kind ENFORCE = new Kind("enforce-payment-term", Lane.TIMER);

    private final Rounds rounds;
    private final Balances balances;
    private final LedgerEntries entries;
    private final Bills bills;
    private final LeaseEndings endings;
    private final Jobs jobs;
    private final DatabaseClock clock;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    PaymentDeadlines(
            Rounds rounds,
            Balances balances,
            LedgerEntries entries,
            Bills bills,
            LeaseEndings endings,
            Jobs jobs,
            DatabaseClock clock,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.rounds = rounds;
        this.balances = balances;
        this.entries = entries;
        this.bills = bills;
        this.endings = endings;
        this.jobs = jobs;
        this.clock = clock;
        this.audit = audit;
        this.events = events;
    }

    /** For a round in which a deadline has just begun to run. */
    void watch(UUID round) {
        jobs.enqueue(ENFORCE, round, 0);
    }

    /**
     * For a bill of which more is unpaid than before. Its account is warned again. A term that has run out starts anew,
     * so that no lease lapses without a warning. The caller stores the result.
     */
    Bill reopen(Bill bill, Instant now) {
        Bill.Deadline deadline = bill.deadline();
        if (deadline == null) {
            return bill;
        }
        watch(bill.round());
        return bill.with(
                Bill.Deadline.running(now, deadline.hasPassed(now) ? fullTermFrom(now, bill) : deadline.dueAt()));
    }

    /**
     * A restore from a backup may have lost payments. So each term that was running starts anew, which leaves time to book
     * them again, and the ids of the lost entries are not used a second time.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public void recoverFromRestore() {
        entries.skipLostIds();
        Bills.Filter unpaid = new Bills.Filter(null, null, null, true);
        balances.lockAll(accountsOf(bills.all(unpaid)));
        Instant now = clock.now();
        List<Bill> running = bills.all(unpaid).stream()
                .filter(bill -> bill.deadline() != null && bill.deadline().nextStepAt() != null)
                .toList();
        running.forEach(bill -> bills.update(bill.with(Bill.Deadline.running(now, fullTermFrom(now, bill)))));
        running.stream().map(Bill::round).distinct().forEach(this::watch);
    }

    @Override
    public Kind kind() {
        return ENFORCE;
    }

    @Override
    @Transactional
    public Optional<Instant> run(UUID roundId) {
        Set<UUID> locked = balances.lockAll(accountsOf(bills.awaitingStep(roundId, clock.now())))
                .keySet();
        Round round = rounds.require(roundId);
        Instant now = clock.now();
        List<Bill> due = bills.awaitingStep(roundId, now).stream()
                .filter(bill -> locked.contains(bill.account()))
                .toList();
        due.forEach(bill -> takeStep(round, bill, now));
        if (round.times().leaseEndsAt() != null) {
            // All brokers' at once, so that the leases are locked in the order of their keys.
            endings.lapse(
                    roundId,
                    due.stream()
                            .filter(bill ->
                                    Objects.requireNonNull(bill.deadline()).hasPassed(now))
                            .flatMapToLong(this::unpaidSitesOf)
                            .toArray());
        }
        return bills.findNextStep(roundId);
    }

    private void takeStep(Round round, Bill bill, Instant now) {
        Bill.Deadline deadline = Objects.requireNonNull(bill.deadline());
        boolean leased = round.times().leaseEndsAt() != null;
        if (deadline.awaitsFirstWarning() || !deadline.hasPassed(now)) {
            bills.recordWarning(bill, now);
            announce(
                    Notice.Type.PAYMENT_DUE,
                    round,
                    bill,
                    "This round's charges are due at " + deadline.dueAt() + "."
                            + (leased ? " A lease that is unpaid then lapses." : ""));
        }
        if (deadline.hasPassed(now)) {
            announce(
                    Notice.Type.PAYMENT_OVERDUE,
                    round,
                    bill,
                    "This round's charges were due at " + deadline.dueAt() + ", and are not paid in full.");
        }
        bills.update(bill.with(deadline.afterStepAt(now)));
    }

    private LongStream unpaidSitesOf(Bill bill) {
        return entries.chargesOf(bill).stream()
                .filter(charge -> bill.sums().unpaidOf(charge.siteKey(), charge.amount()) > 0)
                .mapToLong(LedgerEntries.Charge::siteKey);
    }

    private void announce(Notice.Type type, Round round, Bill bill, String sentence) {
        audit.record(null, Names.of(type), round.id(), "broker " + bill.account() + ", due at " + bill.dueAt());
        events.publishEvent(new Notice(type, round.marketId(), round.id(), bill.account(), List.of(), sentence));
    }

    private Instant fullTermFrom(Instant now, Bill bill) {
        return rounds.require(bill.round()).paymentTerms().dueAfter(now).orElseThrow();
    }

    private static Set<UUID> accountsOf(List<Bill> some) {
        return some.stream().map(Bill::account).collect(Collectors.toSet());
    }
}
