/**
 * What brokers and the regulator do to leases after they have begun. {@link LeaseTrial} checks that a change makes no
 * interference and breaks no cap.
 */
@NullMarked
package dev.bandlot.trading.lease;

import org.jspecify.annotations.NullMarked;
