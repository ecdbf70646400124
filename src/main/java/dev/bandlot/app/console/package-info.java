/** What the console needs besides the API: its settings and its policy. Its files are in {@code resources/static}. */
@NullMarked
package dev.bandlot.app.console;

import org.jspecify.annotations.NullMarked;
