package dev.bandlot.trading.round;

import dev.bandlot.platform.domain.Caller;
import java.util.Optional;

/** A hook for code that knows something about a round which its row does not hold. */
public interface RoundAdvice {

    /** A sentence for the round's {@code warnings}. It is asked for each round that is shown, so decide by the state first. */
    Optional<String> about(Round round, Caller reader);
}
