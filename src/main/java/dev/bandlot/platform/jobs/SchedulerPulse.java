package dev.bandlot.platform.jobs;

import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.event.SchedulerListener;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Shows in health and metrics how long the schedulers have gone without a successful look for work. */
@Component("scheduler")
class SchedulerPulse implements HealthIndicator, MeterBinder {

    private final Duration stalledAfter;
    private final Map<Job.Lane, Long> lastLooks = new ConcurrentHashMap<>();

    SchedulerPulse(JobSettings settings) {
        this.stalledAfter = settings.stallLimit().plus(settings.pollInterval());
    }

    /** The lane is watched from now on. */
    SchedulerListener listenerFor(Job.Lane lane) {
        lastLooks.put(lane, System.nanoTime());
        return new AbstractSchedulerListener() {
            @Override
            public void onSchedulerEvent(SchedulerEventType event) {
                if (event == SchedulerEventType.RAN_EXECUTE_DUE) {
                    lastLooks.put(lane, System.nanoTime());
                }
            }
        };
    }

    @Override
    public Health health() {
        return (longestPause().compareTo(stalledAfter) > 0 ? Health.down() : Health.up()).build();
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("bandlot.scheduler.pause", () -> (double) longestPause().toMillis() / 1000)
                .description("How long this replica has gone without a successful look for due work")
                .baseUnit("seconds")
                .register(registry);
    }

    private Duration longestPause() {
        long now = System.nanoTime();
        return Duration.ofNanos(
                lastLooks.values().stream().mapToLong(look -> now - look).max().orElse(0));
    }
}
