/** Guards the dashboard, whose files lie in the resources under {@code static}. */
@NullMarked
package dev.bandlot.dashboard;

import org.jspecify.annotations.NullMarked;
