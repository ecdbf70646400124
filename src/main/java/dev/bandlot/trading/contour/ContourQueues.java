package dev.bandlot.trading.contour;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.platform.jobs.Job;
import dev.bandlot.platform.jobs.Jobs;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Owns the table {@code contour_queues}. A row is there for as long as its job is, so that a broker has one job in a market
 * however many requests it sends. Rows are added and removed with the market locked. SQL, for its insert that may do nothing.
 */
@Component
class ContourQueues {

    static final Job.Kind WORK = new Job.Kind("work-out-contours", Job.Lane.CONTOUR);

    /**
     * @param broker whose uploads it serves; null if it serves a change of the market's basis
     * @param earlierBasis what the market goes back to if that change is refused
     */
    record ContourQueue(
            UUID id,
            UUID market,
            @Nullable UUID broker,
            @Nullable String earlierBasis) {}

    private final JdbcClient database;
    private final Jobs jobs;

    ContourQueues(JdbcClient database, Jobs jobs) {
        this.database = database;
        this.jobs = jobs;
    }

    /** Does nothing if the queue is there already. A new one gets its first turn before those that have had one. */
    void open(UUID market, @Nullable UUID broker, @Nullable String earlierBasis) {
        UUID id = UUID.randomUUID();
        int added = database.sql(
                        "insert into contour_queues (id, market_id, broker_id, earlier_basis) values (?, ?, ?, ?) on conflict do nothing")
                .params(id, market)
                .param(broker)
                .param(earlierBasis)
                .update();
        if (added > 0) {
            jobs.enqueue(WORK, id, 0);
        }
    }

    Optional<ContourQueue> find(UUID id) {
        return database.sql("select * from contour_queues where id = ?")
                .param(id)
                .query(ContourQueues::read)
                .optional();
    }

    List<ContourQueue> findIn(UUID market) {
        return database.sql("select * from contour_queues where market_id = ? order by broker_id")
                .param(market)
                .query(ContourQueues::read)
                .list();
    }

    void close(ContourQueue queue) {
        database.sql("delete from contour_queues where id = ?")
                .param(queue.id())
                .update();
    }

    private static ContourQueue read(ResultSet row, int index) throws SQLException {
        return new ContourQueue(
                JdbcValues.uuid(row, "id"),
                JdbcValues.uuid(row, "market_id"),
                row.getObject("broker_id", UUID.class),
                row.getString("earlier_basis"));
    }
}
