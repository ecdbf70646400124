package dev.bandlot.trading.round;

import dev.bandlot.platform.domain.Caller;
import org.jspecify.annotations.Nullable;

/**
 * Published as a Spring event, inside the transaction, whenever a round enters a state.
 *
 * @param caller null when the service acted by itself
 */
public record RoundChanged(Round round, @Nullable Caller caller) {}
