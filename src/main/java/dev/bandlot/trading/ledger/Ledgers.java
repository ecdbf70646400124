package dev.bandlot.trading.ledger;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.formats.json.Clearable;
import dev.bandlot.platform.access.Brokers;
import dev.bandlot.platform.database.DatabaseClock;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Shows ledgers and bills. Each answer is read from one snapshot, so its figures agree with each other. */
@Service
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
class Ledgers {

    /**
     * @param unpaid what is left of a charge today
     * @param dueAt of a charge under a payment term
     */
    record LedgerLine(
            @JsonUnwrapped LedgerEntry entry,
            @Nullable Long unpaid,
            @Nullable Instant dueAt) {}

    /** @param balance the sum of the account's entries in that currency; above 0, it owes that much */
    record Balance(String currency, long balance, long overdue) {}

    /**
     * A page, with the balances of the whole ledger.
     *
     * @param next has this type because the last page must show its null
     */
    record LedgerPage(
            List<LedgerLine> items,
            @Nullable Clearable<String> next,
            List<Balance> balances,
            @Nullable List<String> warnings) {}

    private final Brokers brokers;
    private final Markets markets;
    private final Rounds rounds;
    private final Balances balances;
    private final LedgerEntries entries;
    private final Bills bills;
    private final DatabaseClock clock;

    Ledgers(
            Brokers brokers,
            Markets markets,
            Rounds rounds,
            Balances balances,
            LedgerEntries entries,
            Bills bills,
            DatabaseClock clock) {
        this.brokers = brokers;
        this.markets = markets;
        this.rounds = rounds;
        this.balances = balances;
        this.entries = entries;
        this.bills = bills;
        this.clock = clock;
    }

    LedgerPage page(Caller caller, UUID account, LedgerEntries.Filter filter, boolean newestFirst, Paging paging) {
        brokers.requireMoneyVisible(caller, account);
        Page<LedgerLine> page = paging.page(
                linesOf(account, entries.page(account, filter, newestFirst, paging.after(), paging.rows())),
                line -> line.entry().id(),
                line -> line);
        return new LedgerPage(page.items(), new Clearable<>(page.next()), balancesOf(account), page.warnings());
    }

    /** Oldest first. */
    List<LedgerLine> lines(UUID account, LedgerEntries.Filter filter, long after, int limit) {
        return linesOf(account, entries.page(account, filter, false, after, limit));
    }

    private List<LedgerLine> linesOf(UUID account, List<LedgerEntries.Stored> page) {
        Map<UUID, Bill> byRound = new HashMap<>();
        return page.stream()
                .map(stored -> {
                    LedgerEntry entry = stored.entry();
                    if (entry.kind() != LedgerEntry.Kind.CHARGE) {
                        return new LedgerLine(entry, null, null);
                    }
                    Bill bill = byRound.computeIfAbsent(
                            Objects.requireNonNull(entry.roundId()), round -> bills.require(round, account));
                    return new LedgerLine(entry, bill.sums().unpaidOf(stored.siteKey(), entry.amount()), bill.dueAt());
                })
                .toList();
    }

    /** A broker gets its own. */
    Page<BillView> bills(Caller caller, Bills.Filter asked, Paging paging) {
        UUID account = brokers.chooseForMoney(caller, asked.account());
        Optional.ofNullable(asked.market()).ifPresent(markets::requireExists);
        Optional.ofNullable(asked.round()).ifPresent(rounds::require);
        Instant now = clock.now();
        return paging.page(
                bills.page(
                        new Bills.Filter(account, asked.market(), asked.round(), asked.onlyUnpaid()),
                        paging.after(),
                        paging.rows()),
                Bill::key,
                bill -> BillView.of(bill, now));
    }

    private List<Balance> balancesOf(UUID account) {
        Instant now = clock.now();
        Map<String, Long> overdue = bills.all(new Bills.Filter(account, null, null, true)).stream()
                .collect(Collectors.toMap(Bill::currency, bill -> bill.overdueAt(now), Long::sum));
        return new TreeMap<>(balances.find(account).sums())
                .entrySet().stream()
                        .map(sum -> new Balance(sum.getKey(), sum.getValue(), overdue.getOrDefault(sum.getKey(), 0L)))
                        .toList();
    }
}
