/** The records of leases for those outside the bidding: a signed certificate for each, and the public register. Neither holds a bid. */
@NullMarked
package dev.bandlot.reporting.register;

import org.jspecify.annotations.NullMarked;
