package dev.bandlot.testing;

import dev.bandlot.platform.database.DatabaseClock;
import java.time.Duration;
import java.time.Instant;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A shared service on a database whose clock the tests can step. Functions of the same names as PostgreSQL's own come
 * before them in the search path, so all the service's SQL reads the stepped time, on any platform.
 */
public final class SteppedClock {

    private static final String SET_UP = """
        create schema stepped;
        create table stepped.clock as select interval '0' as shift;
        create function stepped.clock_timestamp() returns timestamptz language sql volatile
            return pg_catalog.clock_timestamp() + (select shift from stepped.clock);
        create function stepped.statement_timestamp() returns timestamptz language sql stable
            return pg_catalog.statement_timestamp() + (select shift from stepped.clock);
        create function stepped.now() returns timestamptz language sql stable
            return pg_catalog.now() + (select shift from stepped.clock);
        do $$ begin
            execute format('alter database %I set search_path = public, stepped, pg_catalog', current_database());
        end $$""";

    private static SteppedClock shared;

    private final TestService service;
    private final JdbcClient database;
    private volatile Duration shift = Duration.ZERO;

    /** @param settings as {@link TestService} takes them */
    public SteppedClock(String... settings) {
        TestDatabase empty = TestDatabase.create();
        empty.sql().sql(SET_UP).update();
        service = new TestService(empty, settings);
        database = service.bean(JdbcClient.class);
    }

    public static synchronized SteppedClock shared() {
        if (shared == null) {
            shared = new SteppedClock();
            TestDatabase.closeAtExit(shared.service);
        }
        return shared;
    }

    public TestService service() {
        return service;
    }

    /** Puts the clock this far ahead of the true time, or behind it if the shift is negative. */
    public void set(Duration shift) {
        database.sql("update stepped.clock set shift = ?::interval")
                .param(shift.toSeconds() + " seconds")
                .update();
        this.shift = shift;
    }

    public Duration shift() {
        return shift;
    }

    /** The time on this clock after a while. */
    public Instant in(Duration time) {
        return service.bean(DatabaseClock.class).now().plus(time);
    }
}
