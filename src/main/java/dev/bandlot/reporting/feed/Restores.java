package dev.bandlot.reporting.feed;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Owns the table {@code restores}, which lists the event ids that each restore from a backup has made void. */
@Component
class Restores {

    private final JdbcClient database;

    Restores(JdbcClient database) {
        this.database = database;
    }

    /**
     * Moves the feed's ids past all that the lost history can have used. Returns false, and does nothing, if this restore
     * is known already. Replicas that start together wait here for the first.
     *
     * <p>The jump takes in the time, at 100,000 ids a second, so that a second restore of the same backup also skips the
     * ids that followed the first. The ids stay below 2^53, which JavaScript reads exactly.
     */
    boolean skipLostEvents(String name, long lastEvent) {
        boolean isNew =
                database.sql("""
                insert into restores (name, last_event, last_skipped)
                values (:name, :last, greatest(:last + 1e12, extract(epoch from clock_timestamp()) * 1e5))
                on conflict do nothing""").param("name", name).param("last", lastEvent).update() > 0;
        if (isNew) {
            database.sql("select setval('event_positions', last_skipped) from restores where name = ?")
                    .param(name)
                    .query()
                    .singleRow();
        }
        return isNew;
    }

    boolean haveLost(long event) {
        return database.sql("select exists (select from restores where last_event < :id and :id <= last_skipped)")
                .param("id", event)
                .query(Boolean.class)
                .single();
    }
}
