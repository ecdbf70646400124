/**
 * What each broker owes and has paid, and the lapse of unpaid leases.
 *
 * <p>{@link Charging} books a charge for each award as a round is published, and {@link Bookings} the payments, refunds
 * and corrections. {@link LedgerEntries} keeps them for good, and {@link Balances} keeps their sums and is the lock on an
 * account's money. A broker's charges in one round make a {@link Bill}. {@link Settlement} decides how much of each bill
 * is unpaid, and {@link PaymentDeadlines} warns of a bill's due time and then lets its unpaid leases lapse,
 * with {@link LateDeadlineSweep} as its backstop.
 *
 * <p>Every amount is encrypted, as an award's payment is, so the sums are made here and never in SQL.
 */
@NullMarked
package dev.bandlot.trading.ledger;

import org.jspecify.annotations.NullMarked;
