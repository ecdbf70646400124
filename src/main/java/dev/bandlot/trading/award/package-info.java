/**
 * What sites won in published rounds, and the leases that they hold.
 *
 * <p>{@link Awards} owns the stored awards; an award from a round with a lease period is a lease. {@link Leases} turns
 * current leases into the incumbents of a later round, and {@link LeaseEndings} ends them early. {@link SiteLotteries}
 * stores each bidding site's own part of the lottery, a {@link SiteLottery}, for its broker to read.
 */
@NullMarked
package dev.bandlot.trading.award;

import org.jspecify.annotations.NullMarked;
