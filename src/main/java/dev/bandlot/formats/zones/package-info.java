/** Primary users' protection zones: read from files, and tested against sites in true metres. */
@NullMarked
package dev.bandlot.formats.zones;

import org.jspecify.annotations.NullMarked;
