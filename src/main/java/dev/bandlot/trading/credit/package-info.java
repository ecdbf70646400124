/**
 * Brokers' credit limits, and the parts of them that they earmark for rounds.
 *
 * <p>{@link CreditLines} sets a limit and works out how much of it is free. {@link Earmarking} sets a round's earmarks and
 * releases them when it ends, and {@link StandingEarmarking} makes them as it opens. Nothing here reads a bid, so nothing
 * that the regulator sees of credit can depend on one. The bidding holds the bids to the earmark, and
 * is the {@link EarmarkGuard}.
 */
@NullMarked
package dev.bandlot.trading.credit;

import org.jspecify.annotations.NullMarked;
