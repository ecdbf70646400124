package dev.bandlot.trading.credit;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Precondition;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.ledger.Balances;
import dev.bandlot.trading.ledger.MainUnit;
import dev.bandlot.trading.ledger.MoneyLimit;
import dev.bandlot.trading.market.CurrencyDependent;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.PaymentTerms;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundChanged;
import dev.bandlot.trading.round.RoundState;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the amount that a broker earmarks for each round of a market, and earmarks it as a round opens. */
@Service
@Transactional
class StandingEarmarking implements CurrencyDependent {

    private final Markets markets;
    private final Rounds rounds;
    private final Balances balances;
    private final CreditLines credit;
    private final Earmarks earmarks;
    private final Earmarking earmarking;

    StandingEarmarking(
            Markets markets,
            Rounds rounds,
            Balances balances,
            CreditLines credit,
            Earmarks earmarks,
            Earmarking earmarking) {
        this.markets = markets;
        this.rounds = rounds;
        this.balances = balances;
        this.credit = credit;
        this.earmarks = earmarks;
        this.earmarking = earmarking;
    }

    /** It takes no credit by itself. An amount of 0 ends it. */
    EarmarkView set(Caller broker, UUID marketId, long amount, Precondition expected) {
        MoneyLimit.require("amount", amount, 0);
        UUID account = broker.accountId();
        Market market = markets.lock(marketId);
        String currency = market.paymentTerms().ledgerCurrency();
        long before = earmarks.standingOf(marketId, account);
        expected.require(() -> EarmarkView.standing(account, marketId, currency, before));
        Credit line = credit.of(account, currency, balances.find(account));
        if (amount > before) {
            market.requireActive();
            if (amount > line.limit()) {
                throw new ConflictException(
                        "You can earmark at most your credit limit, which is " + line.limit() + " in " + currency + ".",
                        line.overLimit().with("most", line.limit()));
            }
        }
        if (amount != before) {
            earmarks.storeStanding(marketId, account, amount);
            earmarking.announce(
                    broker,
                    Notice.Type.EARMARK_CHANGED,
                    marketId,
                    null,
                    account,
                    "The earmark for each round is " + MainUnit.describe(amount, currency) + ".");
        }
        EarmarkView view = EarmarkView.standing(account, marketId, currency, amount);
        return amount == 0 ? view : view.with(warningsAbout(market, account, amount, line));
    }

    EarmarkView own(Caller broker, UUID market) {
        return EarmarkView.standing(
                broker.accountId(), market, currencyOf(market), earmarks.standingOf(market, broker.accountId()));
    }

    Page<EarmarkView> page(UUID market, Paging paging) {
        String currency = currencyOf(market);
        return paging.page(
                earmarks.standingIn(market, paging.after(), paging.rows()),
                Earmarks.Standing::key,
                row -> EarmarkView.standing(row.broker(), market, currency, row.amount()));
    }

    @Override
    public boolean keepsAmountsOf(UUID market) {
        return !earmarks.standingIn(market, 0, 1).isEmpty();
    }

    /**
     * Runs before the standing bids enter. An earmark is made whole or not at all. If it took whatever credit was left,
     * the regulator could choose its size through the limit, and learn what a standing bid is worth from the bid count.
     */
    @EventListener
    @Order(1)
    void earmarkOpenedRound(RoundChanged change) {
        Round round = change.round();
        if (round.state() != RoundState.OPEN) {
            return;
        }
        // Earmarks that were set ahead of the opening stay only if the terms that they were set for have stayed.
        PaymentTerms terms = round.paymentTerms();
        earmarks.release(round.id(), terms.requiresCredit() ? terms.ledgerCurrency() : null);
        if (!terms.requiresCredit()) {
            return;
        }
        List<Earmarks.Standing> wanted = earmarks.standingIn(round.marketId(), 0, Integer.MAX_VALUE).stream()
                .filter(standing -> earmarks.find(round.id(), standing.broker()).isEmpty())
                .toList();
        Map<UUID, Balances.ByCurrency> locked =
                balances.lockAll(wanted.stream().map(Earmarks.Standing::broker).toList());
        for (Earmarks.Standing standing : wanted) {
            Credit line = credit.of(
                    standing.broker(), terms.ledgerCurrency(), Objects.requireNonNull(locked.get(standing.broker())));
            if (standing.amount() <= line.available()) {
                earmarking.store(null, round, standing.broker(), line.currency(), standing.amount());
            } else {
                // The sentence has no balance in it, since the audit log is not encrypted.
                earmarking.announce(
                        null,
                        Notice.Type.EARMARK_NOT_MADE,
                        round.marketId(),
                        round.id(),
                        standing.broker(),
                        "Less credit is free than the standing earmark of "
                                + MainUnit.describe(standing.amount(), line.currency())
                                + ", so nothing is earmarked for this round.");
            }
        }
    }

    private Warnings warningsAbout(Market market, UUID broker, long amount, Credit line) {
        Warnings warnings = new Warnings();
        if (!market.paymentTerms().requiresCredit()) {
            warnings.add("The market does not require credit, so nothing is earmarked until it does.");
        }
        if (amount > line.available()) {
            warnings.add(
                    "A round that opened now would get no earmark, since " + line.describeUse() + ".",
                    line.tooLittleFree());
        }
        for (UUID round : rounds.findOpenIn(market.id())) {
            if (rounds.require(round).paymentTerms().requiresCredit()
                    && earmarks.find(round, broker).orElse(0L) != amount) {
                warnings.add(
                        "Round " + round + " is open already, and keeps its own earmark. Set that with PUT /rounds/"
                                + round + "/earmark.",
                        ErrorCode.of("round-keeps-earmark").with("round", round));
            }
        }
        return warnings;
    }

    private String currencyOf(UUID market) {
        return markets.require(market).paymentTerms().ledgerCurrency();
    }
}
