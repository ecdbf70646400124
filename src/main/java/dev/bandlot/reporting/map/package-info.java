/** Who is where, who conflicts with whom, and which channels are open to a site. It shows nothing of any bid. */
@NullMarked
package dev.bandlot.reporting.map;

import org.jspecify.annotations.NullMarked;
