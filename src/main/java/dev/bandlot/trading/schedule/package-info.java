/** Opens a market's rounds by a cron expression or at a fixed period. */
@NullMarked
package dev.bandlot.trading.schedule;

import org.jspecify.annotations.NullMarked;
