/**
 * Primary users' protection zones. {@link ZoneFiles} reads them from a file, with {@link ZoneTerms} for each one's
 * channels, radius and times. A {@link Zone} tests whether a site reaches it, by geodesic distance.
 */
@NullMarked
package dev.bandlot.formats.zones;

import org.jspecify.annotations.NullMarked;
