/** The ways in: the server, the command line, the demo and the pages. */
@NullMarked
package dev.bandlot.app;

import org.jspecify.annotations.NullMarked;
