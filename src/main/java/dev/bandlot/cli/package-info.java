/** The commands of the jar. */
@NullMarked
package dev.bandlot.cli;

import org.jspecify.annotations.NullMarked;
