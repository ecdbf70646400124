/** Runs work at a set time on whichever replica is free, through db-scheduler. */
@NullMarked
package dev.bandlot.platform.jobs;

import org.jspecify.annotations.NullMarked;
