/** The feed of what happens in the markets, which a reader can resume without missing an event. */
@NullMarked
package dev.bandlot.reporting.feed;

import org.jspecify.annotations.NullMarked;
