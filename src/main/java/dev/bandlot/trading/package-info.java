/** The market at work: sites, rounds, bids, clearing and leases. Each part owns its tables and its routes. */
@NullMarked
package dev.bandlot.trading;

import org.jspecify.annotations.NullMarked;
