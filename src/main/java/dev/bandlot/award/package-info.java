/** What sites won in published rounds, and the leases that they hold. */
@NullMarked
package dev.bandlot.award;

import org.jspecify.annotations.NullMarked;
