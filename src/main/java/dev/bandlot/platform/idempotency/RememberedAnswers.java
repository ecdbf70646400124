package dev.bandlot.platform.idempotency;

import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.verification.Hashes;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * The answers given under each Idempotency-Key. They can hold API keys and receipts, so they are encrypted. This is SQL
 * because each use is under an advisory lock, overwrites an expired row in place, and may carry many megabytes.
 */
@Component
class RememberedAnswers {
    static final Duration LIFETIME = Duration.ofHours(24);

    private static final Logger LOG = LoggerFactory.getLogger(RememberedAnswers.class);

    /** Bodies are padded to a multiple of this, so that their length does not count a value's digits. */
    private static final int BLOCK_BYTES = 1024;

    private final JdbcClient database;
    private final Vault vault;

    RememberedAnswers(JdbcClient database, Vault vault) {
        this.database = database;
        this.vault = vault;
    }

    /** The lock ends with the transaction, so a replica that dies leaves no key taken. */
    boolean tryLock(KeyedRequest request) {
        ByteBuffer key = ByteBuffer.wrap(request.key());
        // Locks named by two numbers never meet the rounds' gates, which are named by one.
        return database.sql(
                        "select pg_try_advisory_xact_lock(?, ?) from set_config('idle_in_transaction_session_timeout', ?, true)")
                .params(key.getInt(), key.getInt(), request.longestPause().toSeconds() + "s")
                .query(Boolean.class)
                .single();
    }

    Optional<Answer> find(KeyedRequest request) {
        return database.sql(
                        "select * from remembered_answers where key in (?, ?) and expires_at > clock_timestamp() order by expires_at desc limit 1")
                .params(request.key(), request.keyAsSent())
                .query((row, index) -> {
                    if (!Arrays.equals(row.getBytes("request"), request.fingerprint())) {
                        throw new Refusal(
                                HttpStatus.UNPROCESSABLE_CONTENT,
                                "This Idempotency-Key was used for a request with another URL or body. Choose a new one.");
                    }
                    return new Answer(
                            row.getInt("status"),
                            List.of((String[]) row.getArray("headers").getArray()),
                            vault.unseal(row.getBytes("sealed_body"), context(row.getBytes("key"))));
                })
                .optional();
    }

    static int storedLength(Answer answer) {
        return (answer.packedBody().length / BLOCK_BYTES + 1) * BLOCK_BYTES;
    }

    void store(KeyedRequest request, Answer answer) {
        // Gzip ignores the zeros that follow it.
        byte[] padded = Arrays.copyOf(answer.packedBody(), storedLength(answer));
        database.sql("""
                        insert into remembered_answers (key, request, status, headers, sealed_body, expires_at)
                        values (?, ?, ?, ?, ?, clock_timestamp() + make_interval(secs => ?))
                        on conflict (key) do update
                            set request = excluded.request, status = excluded.status, headers = excluded.headers,
                                sealed_body = excluded.sealed_body, expires_at = excluded.expires_at""")
                .params(request.key(), request.fingerprint(), answer.status())
                .param(answer.headers().toArray(String[]::new))
                .params(vault.seal(padded, context(request.key())), LIFETIME.toSeconds())
                .update();
    }

    @Scheduled(initialDelay = 1, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void forgetExpired() {
        try {
            database.sql("delete from remembered_answers where expires_at <= now()")
                    .update();
        } catch (DataAccessException e) {
            LOG.warn("Expired answers will be deleted later: {}", e.toString());
        }
    }

    private static String context(byte[] key) {
        return "answer under key " + Hashes.hex(key);
    }
}
