package dev.bandlot.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.bandlot.platform.database.DatabaseClock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** One db-scheduler for each lane that this replica serves. */
@Component
class Workers implements SmartLifecycle {

    private static final int TIMER_THREADS = 4;
    /** Two, so that one queue's long check leaves the others their turns. */
    private static final int CONTOUR_THREADS = 2;

    private static final int POLLS_PER_CLOCK_READING = 4;
    private static final int MISSED_HEARTBEATS = 4;
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(3);
    private static final Duration PATIENCE_AT_SHUTDOWN = Duration.ofSeconds(5);

    private final DataSource database;
    private final DatabaseClock databaseClock;
    private final List<Job> jobs;
    private final Jobs queues;
    private final JobSettings settings;
    private final SchedulerPulse pulse;
    private final List<Scheduler> running = new CopyOnWriteArrayList<>();
    private volatile @Nullable ScheduledExecutorService clockWatcher;

    Workers(
            DataSource database,
            DatabaseClock databaseClock,
            List<Job> jobs,
            Jobs queues,
            JobSettings settings,
            SchedulerPulse pulse) {
        this.database = database;
        this.databaseClock = databaseClock;
        this.jobs = jobs;
        this.queues = queues;
        this.settings = settings;
        this.pulse = pulse;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // ClockWatch lets nothing escape
    public void start() {
        EstimatedClock clock = new EstimatedClock(databaseClock);
        running.add(scheduler(Job.Lane.TIMER, TIMER_THREADS, clock));
        if (settings.enabled()) {
            running.add(scheduler(Job.Lane.SOLVER, settings.concurrentRounds(), clock));
            running.add(scheduler(Job.Lane.CONTOUR, CONTOUR_THREADS, clock));
        }
        running.forEach(Scheduler::start);
        ScheduledExecutorService watcher =
                Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("clock-watch-"));
        watcher.scheduleWithFixedDelay(
                new ClockWatch(clock, queues, () -> running.forEach(Scheduler::triggerCheckForDueExecutions)),
                0,
                POLLS_PER_CLOCK_READING * settings.pollInterval().toNanos(),
                TimeUnit.NANOSECONDS);
        clockWatcher = watcher;
    }

    @Override
    public void stop() {
        Optional.ofNullable(clockWatcher).ifPresent(ScheduledExecutorService::shutdownNow);
        running.forEach(Scheduler::stop);
        running.clear();
    }

    @Override
    public boolean isRunning() {
        return !running.isEmpty();
    }

    private Scheduler scheduler(Job.Lane lane, int threads, EstimatedClock clock) {
        List<Task<?>> tasks = jobs.stream()
                .filter(job -> job.kind().lane() == lane)
                .<Task<?>>map(job -> task(job, clock))
                .toList();
        return Scheduler.create(database, tasks)
                .tableName(Jobs.tableOf(lane))
                .schedulerName(new SchedulerName.Fixed(
                        "process " + ProcessHandle.current().pid()))
                .clock(clock)
                .addSchedulerListener(pulse.listenerFor(lane))
                .threads(threads)
                .pollingInterval(settings.pollInterval())
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(PATIENCE_AT_SHUTDOWN)
                .build();
    }

    private static Task<Void> task(Job job, EstimatedClock clock) {
        return Tasks.custom(job.kind().name(), Void.class)
                .onFailure((execution, operations) ->
                        operations.reschedule(execution, clock.now().plus(AFTER_FAILURE)))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    Optional<Instant> again = job.run(Jobs.subjectOf(instance));
                    return (execution, operations) ->
                            again.ifPresentOrElse(time -> operations.reschedule(execution, time), operations::remove);
                });
    }
}
