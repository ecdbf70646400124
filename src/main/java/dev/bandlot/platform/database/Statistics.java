package dev.bandlot.platform.database;

import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Tells the planner at once that a table has grown. Autovacuum takes up to a minute to notice, and until then a plan
 * made for a few rows may scan the whole table for each of many thousands.
 */
public final class Statistics {

    private static final int MANY_ROWS = 2000;

    private Statistics() {}

    public static void refreshAfter(int rowsAdded, String table, JdbcClient database) {
        if (rowsAdded >= MANY_ROWS) {
            database.sql("analyze (skip_locked) " + table).update();
        }
    }
}
