/**
 * What sites won in published rounds, and the leases that they hold.
 *
 * <p>{@link Awards} owns the stored awards, which never change. Each award of a round with a lease period begins a {@link
 * Lease}, which {@link Leases} keeps as it is now and {@link LeaseHistory} changes. {@link Incumbents} turns live leases into
 * the incumbents of a later round, and {@link LeaseEndings} ends them early. {@link SiteLotteries} stores each bidding
 * site's own part of the lottery, a {@link SiteLottery}, for its broker to read.
 */
@NullMarked
package dev.bandlot.trading.award;

import org.jspecify.annotations.NullMarked;
