package dev.bandlot.trading.round;

import dev.bandlot.platform.audit.AuditSubjects;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** What concerns a round concerns its market too. */
@Component
class RoundsOfMarket implements AuditSubjects {

    private final Rounds rounds;

    RoundsOfMarket(Rounds rounds) {
        this.rounds = rounds;
    }

    @Override
    public List<UUID> partsOf(UUID subject) {
        return rounds.findIn(subject, List.of(RoundState.values()));
    }
}
