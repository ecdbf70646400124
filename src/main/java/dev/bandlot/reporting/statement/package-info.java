/** A broker's own side of published rounds: its chances, its awards and payments, and its grants. */
@NullMarked
package dev.bandlot.reporting.statement;

import org.jspecify.annotations.NullMarked;
