/** Shows each site's and each lot's reserve before anyone bids. */
@NullMarked
package dev.bandlot.reporting.reserve;

import org.jspecify.annotations.NullMarked;
