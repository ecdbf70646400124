/** The append-only log of who did what. */
@NullMarked
package dev.bandlot.platform.audit;

import org.jspecify.annotations.NullMarked;
