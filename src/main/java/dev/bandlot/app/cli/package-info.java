/** The commands of the jar. */
@NullMarked
package dev.bandlot.app.cli;

import org.jspecify.annotations.NullMarked;
