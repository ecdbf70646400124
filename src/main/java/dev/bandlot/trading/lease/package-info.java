/**
 * What brokers and the regulator do to leases outside a round.
 *
 * <p>{@link LeaseImport} enters existing licences. {@link LeaseReductions} takes channels from a lease, and {@link
 * LeaseVariations} judges a change to its site. {@link Transferring} sells one to another broker: {@link TransferCheck} holds
 * the conditions, and {@link TransferCompletion} moves the lease once the regulator approves. {@link LeaseRecords} shows a
 * lease with its history.
 *
 * <p>Imports, variations and transfers all ask {@link LeaseConflictCheck} for new interference and broken caps. It compares a
 * {@link LeaseSnapshot} from before the change with one from after it.
 */
@NullMarked
package dev.bandlot.trading.lease;

import org.jspecify.annotations.NullMarked;
