package dev.bandlot.trading.ledger;

import dev.bandlot.trading.round.Round;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Books a round's charges. It takes the same few statements however many awards and winners there are. */
@Service
public class Charging {

    /** An award, as the ledger needs it. */
    public record Sale(UUID broker, long siteKey, long payment) {}

    private final Balances balances;
    private final LedgerEntries entries;
    private final Bills bills;
    private final PaymentDeadlines deadlines;

    Charging(Balances balances, LedgerEntries entries, Bills bills, PaymentDeadlines deadlines) {
        this.balances = balances;
        this.entries = entries;
        this.bills = bills;
        this.deadlines = deadlines;
    }

    /** One charge for each sale, even of 0. Call it last in the transaction that publishes the round. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void book(Round round, List<Sale> sales) {
        if (sales.isEmpty()) {
            return;
        }
        Map<UUID, List<Sale>> byBroker = sales.stream()
                .sorted(Comparator.comparingLong(Sale::siteKey))
                .collect(Collectors.groupingBy(Sale::broker, LinkedHashMap::new, Collectors.toList()));
        String currency = round.ledgerCurrency().orElseThrow();
        Instant publishedAt = round.endedAt();
        Bill.Deadline deadline = round.paymentTerms()
                .dueAfter(publishedAt)
                .map(dueAt -> Bill.Deadline.running(publishedAt, dueAt))
                .orElse(null);
        Map<UUID, Balances.ByCurrency> accounts = balances.lockAll(byBroker.keySet());
        List<LedgerEntries.Charge> allCharges = new ArrayList<>(sales.size());
        List<Bill> newBills = new ArrayList<>();
        byBroker.forEach((broker, won) -> {
            Balances.ByCurrency before = Objects.requireNonNull(accounts.get(broker));
            List<LedgerEntries.Charge> charges = chargesFor(won, before.of(currency));
            long balance = charges.get(charges.size() - 1).balance();
            long charged = balance - before.of(currency);
            // What the account had paid in advance goes to this bill, and its older bills stay as they are.
            Bill.Sums sums = new Bill.Sums(charged, 0, 0, 0, 0)
                    .withUnpaid(Math.min(charged, Math.max(0, balance)), () -> charges);
            allCharges.addAll(charges);
            newBills.add(new Bill(0, round.id(), broker, currency, sums, deadline));
            accounts.put(broker, before.with(currency, balance));
        });
        entries.addCharges(round.id(), currency, publishedAt, allCharges);
        bills.add(newBills);
        balances.store(accounts);
        if (deadline != null) {
            deadlines.watch(round.id());
        }
    }

    private static List<LedgerEntries.Charge> chargesFor(List<Sale> won, long balanceBefore) {
        List<LedgerEntries.Charge> charges = new ArrayList<>(won.size());
        long balance = balanceBefore;
        for (Sale sale : won) {
            balance = Math.addExact(balance, sale.payment());
            charges.add(new LedgerEntries.Charge(sale.broker(), sale.siteKey(), sale.payment(), balance));
        }
        return charges;
    }
}
