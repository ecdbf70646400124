package dev.bandlot.trading.round;

import dev.bandlot.mechanism.Progress;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.verification.Closing;
import dev.bandlot.verification.RoundSecret;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Decides what a caller sees of a round: its secret once it is published, and its totals only as the regulator or an auditor. */
@Component
public class RoundViews {

    private final RoundSeals seals;
    private final RoundDocuments documents;
    private final List<RoundAdvice> advice;

    RoundViews(RoundSeals seals, RoundDocuments documents, List<RoundAdvice> advice) {
        this.advice = advice;
        this.documents = documents;
        this.seals = seals;
    }

    public RoundView of(Round round, Caller caller) {
        return of(round, caller, new Warnings());
    }

    RoundView of(Round round, Caller caller, Warnings warnings) {
        advice.forEach(each -> each.about(round, caller).ifPresent(warnings::add));
        Optional<Closing> closing = round.closing();
        Optional<RoundSecret> revealed =
                round.state() == RoundState.PUBLISHED ? Optional.of(seals.secretOf(round)) : Optional.empty();
        return new RoundView(
                round.id(),
                round.marketId(),
                round.state(),
                round.times(),
                round.bySchedule(),
                round.commitment(),
                round.rulesHash(),
                round.paymentTerms().isBinding() ? round.paymentTerms() : null,
                round.ledgerCurrency().orElse(null),
                closing.map(Closing::closedAt).orElse(null),
                closing.map(Closing::bidRoot).orElse(null),
                closing.map(Closing::bidCount).orElse(null),
                closing.map(Closing::sitesHash).orElse(null),
                round.workBudget(),
                round.effort().waitingFor(),
                round.state() == RoundState.CLEARING ? progressOf(round) : null,
                round.reason(),
                round.publishedAt(),
                round.solveTime().map(time -> time.toMillis() / 1000.0).orElse(null),
                round.engineVersion().orElse(null),
                round.publicationSignature().orElse(null),
                caller.readsAsRegulator() && round.bidsDeletedAt().isPresent()
                        ? documents.find(round.id(), RoundDocuments.PUBLICATION).orElse(null)
                        : null,
                round.bidsKeptUntil().orElse(null),
                round.bidsDeletedAt().orElse(null),
                revealed.map(RoundSecret::hex).orElse(null),
                revealed.map(secret -> secret.seed(closing.orElseThrow().bidRoot()))
                        .orElse(null),
                caller.readsAsRegulator() ? seals.summaryOf(round).orElse(null) : null,
                warnings.forAnswer());
    }

    private static Progress progressOf(Round round) {
        return round.effort()
                .progress()
                .orElseGet(() ->
                        new Progress(0, 0, 0, round.closing().orElseThrow().bidCount()));
    }
}
