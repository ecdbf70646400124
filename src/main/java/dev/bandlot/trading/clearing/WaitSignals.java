package dev.bandlot.trading.clearing;

import dev.bandlot.platform.database.RefusedWrite;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundAdvice;
import dev.bandlot.trading.round.RoundState;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Shows on every replica that a round waits because the database refuses writes. Nothing can be stored then, so the
 * worker says so by holding an advisory lock, which lives in the server's memory and ends with the worker's session.
 */
@Component
class WaitSignals implements RoundAdvice {

    private static final Logger LOG = LoggerFactory.getLogger(WaitSignals.class);

    private final DataSource pool;
    private final JdbcClient database;

    WaitSignals(DataSource pool, JdbcClient database) {
        this.pool = pool;
        this.database = database;
    }

    /** The signal holds a pooled connection until it is closed. If the database is out of reach, it shows nothing. */
    Signal raise(UUID round, RefusedWrite cause) {
        Signal signal = new Signal(keyOf(round, cause));
        signal.raise();
        return signal;
    }

    @Override
    public Optional<String> about(Round round, Caller reader) {
        if (round.state() != RoundState.CLEARING) {
            return Optional.empty();
        }
        return Stream.of(RefusedWrite.values())
                .filter(cause -> isRaised(keyOf(round.id(), cause)))
                .map(cause ->
                        cause.description() + ", so the round waits. It goes on once the operator has mended that.")
                .findFirst();
    }

    private boolean isRaised(String key) {
        return database.sql("select not pg_try_advisory_xact_lock_shared(hashtextextended(?, 0))")
                .param(key)
                .query(Boolean.class)
                .single();
    }

    private static String keyOf(UUID round, RefusedWrite cause) {
        return round + " waits for " + cause;
    }

    final class Signal implements AutoCloseable {

        private final String key;
        private @Nullable Connection holder;

        private Signal(String key) {
            this.key = key;
        }

        private void raise() {
            try {
                holder = pool.getConnection();
                call(holder, "pg_try_advisory_lock");
            } catch (SQLException outOfReach) {
                LOG.debug("A round's wait cannot be shown: {}", outOfReach.toString());
            }
        }

        @Override
        public void close() {
            if (holder != null) {
                try (Connection held = holder) {
                    call(held, "pg_advisory_unlock");
                } catch (SQLException sessionEnded) {
                    LOG.debug("A round's wait was no longer shown: {}", sessionEnded.toString());
                }
            }
        }

        private void call(Connection connection, String function) throws SQLException {
            try (PreparedStatement query =
                    connection.prepareStatement("select " + function + "(hashtextextended(?, 0))")) {
                query.setString(1, key);
                query.execute();
            }
        }
    }
}
