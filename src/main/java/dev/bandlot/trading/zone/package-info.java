/**
 * Primary users' protection zones, which bar the sites that reach into them from some channels.
 *
 * <p>{@link ZoneImport} reads a file of zones, and {@link ZoneRegistry} stores them and selects the {@link ZoneSet}
 * that applies to a round. {@link BarredChannelFinder} finds the channels that those zones bar a site from, and
 * {@link ZoneRestriction} writes them into the auction's sites at the close. {@link ZoneNotices} tells lease holders
 * about new zones.
 */
@NullMarked
package dev.bandlot.trading.zone;

import org.jspecify.annotations.NullMarked;
