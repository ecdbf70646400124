/**
 * Opens a market's rounds by a cron expression or at a fixed period.
 *
 * <p>A {@link SchedulePlan} is what the regulator sets, and its {@link Timetable} gives the opening times. A
 * {@link Schedule} stores the plan and its next opening. {@link Scheduling} changes schedules, and runs as the job that
 * opens each round.
 */
@NullMarked
package dev.bandlot.trading.schedule;

import org.jspecify.annotations.NullMarked;
