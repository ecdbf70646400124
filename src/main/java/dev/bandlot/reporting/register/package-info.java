/**
 * The records of leases for those outside the bidding: a signed certificate for each, and the public register. Neither holds a bid.
 *
 * <p>{@link Certificates} signs a lease as it is now. {@link RegisterBuilder} reads a market's {@link Register}, which holds
 * its downloads as {@link RegisterFiles}, and an {@link AvailabilityMap} for what is free at a place. {@link Registers} keeps
 * those in a {@link RegisterCache}, and bounds the public's share of the replica with {@link WorkThrottle}s.
 */
@NullMarked
package dev.bandlot.reporting.register;

import org.jspecify.annotations.NullMarked;
