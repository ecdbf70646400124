package dev.bandlot.app.server;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.env.Environment;

/** Prints why the database could not be used at the start, and the way out, in place of a stack trace. */
class DatabaseFailures extends AbstractFailureAnalyzer<SQLException> {

    private final Environment settings;

    DatabaseFailures(Environment settings) {
        this.settings = settings;
    }

    @Override
    protected @Nullable FailureAnalysis analyze(Throwable failure, SQLException cause) {
        String remedy = remedyFor(String.valueOf(cause.getSQLState()));
        if (remedy == null) {
            return null;
        }
        // The URL's query is left out, since it may hold a password.
        String url = settings.getProperty("spring.datasource.url", "").replaceFirst("\\?.*", "");
        String database = url.isBlank() ? "the embedded PostgreSQL" : "the database at " + url;
        String deeper = cause.getCause() == null ? "" : " (" + cause.getCause() + ")";
        return new FailureAnalysis("Cannot use " + database + ": " + cause.getMessage() + deeper, remedy, cause);
    }

    private static @Nullable String remedyFor(String sqlState) {
        if (sqlState.startsWith("28") || sqlState.equals("08004")) {
            return "Check spring.datasource.username and spring.datasource.password, and the server's pg_hba.conf.";
        } else if (sqlState.startsWith("08") || sqlState.startsWith("57P")) {
            return "Start PostgreSQL, or correct the host and port in spring.datasource.url, and start again."
                    + " Without that setting the service runs a PostgreSQL of its own.";
        }
        return switch (sqlState) {
            case "3D000" -> "Create that database, or correct its name in spring.datasource.url.";
            case "53100" -> "Make room on the database's disk, and start again.";
            case "53300" -> "Raise the server's max_connections, or lower spring.datasource.hikari.maximum-pool-size.";
            case "42501" -> "Make the user in spring.datasource.username the owner of the database.";
            case "25006" -> "Point spring.datasource.url at the primary server, not at a standby.";
            default -> null;
        };
    }
}
