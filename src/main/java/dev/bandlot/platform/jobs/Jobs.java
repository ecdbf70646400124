package dev.bandlot.platform.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.bandlot.platform.database.JdbcValues;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Queues jobs in the caller's transaction, so that a change of state and the work that follows it commit together. The
 * jobs' tables are db-scheduler's, and only {@link #bringForward} writes to them past it.
 */
@Component
@DependsOnDatabaseInitialization
public class Jobs {

    private final Map<Job.Lane, SchedulerClient> queues = new EnumMap<>(Job.Lane.class);

    private final JdbcClient sql;

    Jobs(DataSource database) {
        this.sql = JdbcClient.create(database);
        DataSource transactional = new TransactionAwareDataSourceProxy(database);
        for (Job.Lane lane : Job.Lane.values()) {
            queues.put(
                    lane,
                    SchedulerClient.Builder.create(transactional)
                            .tableName(tableOf(lane))
                            .build());
        }
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void schedule(Job.Kind kind, UUID subject, Instant time) {
        // A fresh name each time: an earlier job on the same subject may be just about to end.
        TaskInstance<Void> instance = new TaskInstance<>(kind.name(), subject + "/" + UUID.randomUUID());
        Objects.requireNonNull(queues.get(kind.lane())).scheduleIfNotExists(instance, time);
    }

    /**
     * Queues a job that is due at once, whatever the clock reads. Such jobs start in the order of their places.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public void enqueue(Job.Kind kind, UUID subject, long place) {
        schedule(kind, subject, Instant.EPOCH.plusMillis(place));
    }

    /** Those that wait or run. */
    public int count(Job.Kind kind, UUID subject) {
        return sql.sql("select count(*) from " + tableOf(kind.lane())
                        + " where task_name = ? and starts_with(task_instance, ?)")
                .params(kind.name(), subject + "/")
                .query(Integer.class)
                .single();
    }

    /** Moves to the present each waiting job's time, and each running job's heartbeat, that lies too far ahead. */
    void bringForward(Job.Lane lane, Instant now, Duration furthest) {
        sql.sql("""
                update %s set execution_time = least(execution_time, :now),
                    last_heartbeat = case when picked then least(last_heartbeat, :now) end
                where case when picked then last_heartbeat else execution_time end > :horizon""".formatted(tableOf(lane)))
                .param("now", JdbcValues.timestamp(now))
                .param("horizon", JdbcValues.timestamp(now.plus(furthest)))
                .update();
    }

    static UUID subjectOf(TaskInstance<?> instance) {
        return UUID.fromString(instance.getId().substring(0, instance.getId().indexOf('/')));
    }

    static String tableOf(Job.Lane lane) {
        return lane.name().toLowerCase(Locale.ROOT) + "_jobs";
    }
}
