/** Connects to PostgreSQL, runs one in the data folder when none is configured, and reads its clock. */
@NullMarked
package dev.bandlot.platform.database;

import org.jspecify.annotations.NullMarked;
