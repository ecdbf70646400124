/** Reports on rounds to Prometheus, and decides who may read the metrics. */
@NullMarked
package dev.bandlot.app.monitoring;

import org.jspecify.annotations.NullMarked;
