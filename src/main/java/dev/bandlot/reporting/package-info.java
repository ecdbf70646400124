/** Ways to read what trading did. Nothing here changes a market or a round. */
@NullMarked
package dev.bandlot.reporting;

import org.jspecify.annotations.NullMarked;
