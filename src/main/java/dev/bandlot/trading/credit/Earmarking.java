package dev.bandlot.trading.credit;

import dev.bandlot.platform.access.Brokers;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.trading.ledger.Balances;
import dev.bandlot.trading.ledger.MainUnit;
import dev.bandlot.trading.ledger.MoneyLimit;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.PaymentTerms;
import dev.bandlot.trading.round.BiddingLock;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Sets and shows a broker's earmark for one round, and releases a round's earmarks when it ends. */
@Service
@Transactional
class Earmarking {

    private final Markets markets;
    private final Rounds rounds;
    private final Brokers brokers;
    private final BiddingLock biddingLock;
    private final Balances balances;
    private final CreditLines credit;
    private final Earmarks earmarks;
    private final EarmarkGuard guard;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    Earmarking(
            Markets markets,
            Rounds rounds,
            Brokers brokers,
            BiddingLock biddingLock,
            Balances balances,
            CreditLines credit,
            Earmarks earmarks,
            EarmarkGuard guard,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.markets = markets;
        this.rounds = rounds;
        this.brokers = brokers;
        this.biddingLock = biddingLock;
        this.balances = balances;
        this.credit = credit;
        this.earmarks = earmarks;
        this.guard = guard;
        this.audit = audit;
        this.events = events;
    }

    /** For a round that is open, or yet to open. */
    EarmarkView set(Caller broker, UUID roundId, long amount, Precondition expected) {
        MoneyLimit.require("amount", amount, 0);
        UUID account = broker.accountId();
        boolean open = enter(account, roundId);
        Round round = rounds.require(roundId);
        if (!open && round.state() != RoundState.SCHEDULED) {
            throw new ConflictException("The round takes no more bids, so its earmarks cannot change.");
        }
        PaymentTerms terms =
                open ? round.paymentTerms() : markets.require(round.marketId()).paymentTerms();
        if (!terms.requiresCredit()) {
            throw new ConflictException("The round does not require credit, so bids there need no earmark.");
        }
        expected.require(() -> viewOf(broker, round, open));
        String currency = terms.ledgerCurrency();
        Optional<Long> before = earmarks.findIn(currency, roundId, account);
        long added = amount - before.orElse(0L);
        if (added > 0) {
            Credit line = credit.of(account, currency, balances.lock(account));
            if (added > line.available()) {
                long most = before.orElse(0L) + Math.max(0, line.available());
                throw new ConflictException(
                        "You can earmark at most " + most + " for this round, since " + line.describeUse() + ".",
                        line.overLimit().with("most", most));
            }
        } else if (added < 0 && open) {
            guard.requireCovered(broker, roundId, amount);
        }
        if (!before.equals(Optional.of(amount))) {
            store(broker, round, account, currency, amount);
        }
        return viewOf(broker, round, open);
    }

    /** Its amount is 0 if none was set, or it has been released. */
    EarmarkView own(Caller broker, UUID round) {
        boolean open = enter(broker.accountId(), round);
        return viewOf(broker, rounds.require(round), open);
    }

    /** A broker gets its own. */
    Page<EarmarkView> page(
            Caller caller, @Nullable UUID broker, @Nullable UUID market, @Nullable UUID round, Paging paging) {
        UUID account = brokers.chooseForMoney(caller, broker);
        Optional.ofNullable(market).ifPresent(markets::requireExists);
        Optional.ofNullable(round).ifPresent(rounds::require);
        return paging.page(
                earmarks.page(account, market, round, paging),
                Earmarks.Stored::key,
                row -> EarmarkView.ofRound(
                        row.broker(), row.market(), row.round(), row.currency(), row.amount(), null));
    }

    /** @param caller null if it is made from a standing earmark */
    void store(@Nullable Caller caller, Round round, UUID broker, String currency, long amount) {
        earmarks.store(round.id(), broker, currency, amount);
        announce(
                caller,
                Notice.Type.EARMARK_CHANGED,
                round.marketId(),
                round.id(),
                broker,
                "The earmark is " + MainUnit.describe(amount, currency) + ".");
    }

    /** @param round null for a standing earmark */
    void announce(
            @Nullable Caller caller,
            Notice.Type type,
            UUID market,
            @Nullable UUID round,
            UUID broker,
            String sentence) {
        audit.record(
                caller,
                Names.of(type),
                Objects.requireNonNullElse(round, market),
                "broker " + broker + ": " + sentence);
        events.publishEvent(new Notice(type, market, round, broker, List.of(), sentence));
    }

    /** Publishing books the charges in the same transaction, so the credit is never free of both. */
    @EventListener
    void releaseOnceEnded(RoundChanged change) {
        RoundState state = change.round().state();
        if (state == RoundState.PUBLISHED || state == RoundState.CANCELLED) {
            earmarks.release(change.round().id(), null);
        }
    }

    /** Holds the broker's bids back, and keeps the round from opening or closing. Returns whether it takes bids. */
    private boolean enter(UUID broker, UUID round) {
        biddingLock.takeTurn(rounds.marketOf(round), broker);
        return biddingLock.enter(round).isPresent();
    }

    private EarmarkView viewOf(Caller broker, Round round, boolean open) {
        String currency = round.ledgerCurrencyGiven(markets.findCurrency(round.marketId()));
        return EarmarkView.ofRound(
                broker.accountId(),
                round.marketId(),
                round.id(),
                currency,
                earmarks.findIn(currency, round.id(), broker.accountId()).orElse(0L),
                open && round.paymentTerms().requiresCredit()
                        ? guard.exposureOf(broker, round.id()).orElse(null)
                        : null);
    }
}
