package dev.bandlot.trading.credit;

import dev.bandlot.platform.access.Brokers;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.ledger.Balances;
import dev.bandlot.trading.ledger.MainUnit;
import dev.bandlot.trading.ledger.MoneyLimit;
import dev.bandlot.trading.market.PaymentTerms;
import java.util.List;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Sets and shows brokers' credit. */
@Service
class CreditLines {

    private final Brokers brokers;
    private final Balances balances;
    private final CreditLimits limits;
    private final Earmarks earmarks;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    CreditLines(
            Brokers brokers,
            Balances balances,
            CreditLimits limits,
            Earmarks earmarks,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.brokers = brokers;
        this.balances = balances;
        this.limits = limits;
        this.earmarks = earmarks;
        this.audit = audit;
        this.events = events;
    }

    /** A limit cannot be lowered under what is in use, since bids rest on the earmarks. */
    @Transactional
    Credit setLimit(Caller regulator, UUID broker, String currency, long limit, Precondition expected) {
        PaymentTerms.requireCurrency(currency);
        MoneyLimit.require("limit", limit, 0);
        brokers.require(broker);
        Balances.ByCurrency balance = balances.lock(broker);
        Credit before = of(broker, currency, balance);
        expected.require(() -> before);
        Credit after = Credit.of(currency, limit, before.earmarked(), balance.of(currency));
        if (limit < before.limit() && after.available() < 0) {
            throw new ConflictException(
                    "The limit cannot be lowered under what is in use: " + before.describeUse() + ".",
                    before.overLimit());
        }
        if (limit != before.limit() || !limits.of(broker).containsKey(currency)) {
            limits.store(broker, currency, limit);
            String change =
                    "from " + MainUnit.describe(before.limit(), currency) + " to " + MainUnit.describe(limit, currency);
            audit.record(regulator, Names.of(Notice.Type.CREDIT_CHANGED), broker, change);
            events.publishEvent(new Notice(
                    Notice.Type.CREDIT_CHANGED,
                    null,
                    null,
                    broker,
                    List.of(),
                    "The credit limit went " + change + "."));
        }
        Warnings warnings = new Warnings();
        if (after.available() < 0) {
            warnings.add("The broker can earmark nothing, since " + after.describeUse() + ".", after.tooLittleFree());
        }
        return after.with(warnings);
    }

    /** One for each currency in which it has a limit, from one snapshot. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    List<Credit> all(Caller caller, UUID broker) {
        brokers.requireMoneyVisible(caller, broker);
        Balances.ByCurrency balance = balances.find(broker);
        return limits.of(broker).keySet().stream()
                .sorted()
                .map(currency -> of(broker, currency, balance))
                .toList();
    }

    /** Its limit is 0 if none was set. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    Credit one(Caller caller, UUID broker, String currency) {
        brokers.requireMoneyVisible(caller, broker);
        return of(broker, PaymentTerms.requireCurrency(currency), balances.find(broker));
    }

    /** It stays true while the caller holds the lock that gave the balances, except that earmarks may be released. */
    Credit of(UUID broker, String currency, Balances.ByCurrency balance) {
        return Credit.of(
                currency,
                limits.of(broker).getOrDefault(currency, 0L),
                earmarks.sumOf(broker, currency),
                balance.of(currency));
    }
}
