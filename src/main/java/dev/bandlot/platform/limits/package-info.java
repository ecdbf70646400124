/**
 * Gives each account a share of what a replica's requests compete for, so that none can use it up.
 *
 * <p>{@link LimitFilter} admits a request in steps. It takes one of the {@link RequestThreads}, spends from the
 * account's {@link Allowances}, reads the body within the {@link BodyBudget}, and waits for a turn in the request's
 * {@link Lane} and within its {@link ProcessorShares}. Only then may the request use the database.
 * {@link PublicFilter} holds the routes that need no key to the {@link PublicAllowance}.
 *
 * <p>There are three kinds of limit: a {@link SharedCapacity} refuses what does not fit, {@link Turns} make it wait, and an
 * allowance refills with time.
 */
@NullMarked
package dev.bandlot.platform.limits;

import org.jspecify.annotations.NullMarked;
