/**
 * What brokers and the regulator do to leases after they have begun. {@link LeaseReductions} takes channels from one,
 * and {@link Transferring} sells one to another broker. {@link LeaseConflictCheck} checks that a change makes no interference and
 * breaks no cap, and {@link LeaseRecords} shows a lease with its history.
 */
@NullMarked
package dev.bandlot.trading.lease;

import org.jspecify.annotations.NullMarked;
