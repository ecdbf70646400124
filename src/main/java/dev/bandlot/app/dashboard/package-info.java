/** Guards the dashboard, whose files lie in the resources under {@code static}. */
@NullMarked
package dev.bandlot.app.dashboard;

import org.jspecify.annotations.NullMarked;
