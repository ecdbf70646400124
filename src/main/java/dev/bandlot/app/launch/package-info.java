/** Starts the executable jar. The build copies it to the jar's root, where it can see no other class of Bandlot's. */
@NullMarked
package dev.bandlot.app.launch;

import org.jspecify.annotations.NullMarked;
