/** Reads the licences that existed before a market did. {@link LicenceFiles} is the entry point. */
@NullMarked
package dev.bandlot.formats.licences;

import org.jspecify.annotations.NullMarked;
