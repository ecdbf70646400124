package dev.bandlot.trading.ledger;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.award.LeasePayments;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Service;

/**
 * Decides which charges are unpaid. Money settles the oldest charge first, so the unpaid ones are always the newest that
 * add up to the account's balance. That one rule serves payments and corrections, in either direction.
 */
@Service
class Settlement implements LeasePayments {

    private final LedgerEntries entries;
    private final Bills bills;
    private final PaymentDeadlines deadlines;

    Settlement(LedgerEntries entries, Bills bills, PaymentDeadlines deadlines) {
        this.entries = entries;
        this.bills = bills;
        this.deadlines = deadlines;
    }

    /**
     * Brings the account's bills in line with its new balance. It reads only as far back as a bill is or was unpaid. The
     * caller holds the account's lock.
     */
    void settle(UUID account, String currency, long balance, Instant now, Warnings warnings) {
        long oldestUnpaid = bills.findOldestUnpaidKey(account, currency).orElse(Long.MAX_VALUE);
        long left = Math.max(0, balance);
        List<String> reopened = new ArrayList<>();
        List<Bill> page = bills.newestBefore(account, currency, Long.MAX_VALUE);
        while (!page.isEmpty()) {
            for (Bill bill : page) {
                long unpaid = Math.min(left, bill.sums().payable());
                left -= unpaid;
                if (unpaid == bill.sums().unpaid()) {
                    continue;
                }
                Bill changed = bill.with(bill.sums().withUnpaid(unpaid, () -> entries.chargesOf(bill)));
                if (unpaid > bill.sums().unpaid()) {
                    changed = deadlines.reopen(changed, now);
                    reopened.add(bill.round().toString());
                }
                bills.update(changed);
            }
            long oldestRead = page.get(page.size() - 1).key();
            page = left == 0 && oldestRead <= oldestUnpaid
                    ? List.of()
                    : bills.newestBefore(account, currency, oldestRead);
        }
        if (!reopened.isEmpty()) {
            warnings.add(
                    "Charges that were paid are unpaid again, in the rounds " + Warnings.quoteSome(reopened)
                            + ". Where a payment term has run out, it starts anew.",
                    ErrorCode.of("unpaid-again").with("rounds", reopened.size()));
        }
    }

    @Override
    public boolean isPaid(UUID round, long siteKey) {
        return entries.findCharge(round, siteKey)
                .map(charge -> bills.require(round, charge.account()).sums().unpaidOf(siteKey, charge.amount()) == 0)
                .orElse(true);
    }

    @Override
    public List<Warning> warningsAbout(UUID round, long siteKey) {
        return entries.findCharge(round, siteKey)
                .filter(charge -> charge.amount() > 0)
                .map(charge -> bills.warningsAbout(bills.require(round, charge.account()), siteKey))
                .orElse(List.of());
    }
}
