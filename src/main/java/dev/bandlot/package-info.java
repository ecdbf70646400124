/** The entry point, which starts either the service or a command. */
@NullMarked
package dev.bandlot;

import org.jspecify.annotations.NullMarked;
