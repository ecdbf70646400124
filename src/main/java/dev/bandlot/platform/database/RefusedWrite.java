package dev.bandlot.platform.database;

import java.sql.SQLException;
import java.util.Optional;

/** Why a database that answers takes no writes. The same write succeeds once an operator has mended the cause. */
public enum RefusedWrite {
    DISK_FULL("53100", "The database's disk is full"),
    READ_ONLY("25006", "The database is read-only, as during a failover");

    private final String sqlState;
    private final String description;

    RefusedWrite(String sqlState, String description) {
        this.sqlState = sqlState;
        this.description = description;
    }

    /** Goes by the SQL state, since Hibernate and Spring wrap these in exceptions of many types. */
    public static Optional<RefusedWrite> causing(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            for (RefusedWrite refusal : values()) {
                if (cause instanceof SQLException sql && refusal.sqlState.equals(sql.getSQLState())) {
                    return Optional.of(refusal);
                }
            }
        }
        return Optional.empty();
    }

    /** A sentence without its full stop, which anyone may read. */
    public String description() {
        return description;
    }
}
