package dev.bandlot.platform.vault;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.platform.database.CannotStartException;
import dev.bandlot.platform.database.SecretFile;
import dev.bandlot.verification.Hashes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The database's own key, stored under the operator's sealing key. Changing the sealing key so rewrites one row. It is
 * SQL because replicas that start together race to insert that row, and all must then read the winner's.
 *
 * @param sealingKey blank to use the file in the data folder
 * @param previousSealingKey blank unless the sealing key is being changed
 */
record Keyring(JdbcClient database, Path keyFile, String sealingKey, String previousSealingKey) {

    private static final int SHORTEST_KEY = 32;
    private static final String CONTEXT = "keyring";

    SealingKey open() {
        SealingKey outer = outerKey();
        database.sql("insert into keyring (sealed_keys) values (?) on conflict do nothing")
                .param(outer.seal(Hashes.randomBytes(32), CONTEXT))
                .update();
        byte[] sealed = database.sql("select sealed_keys from keyring")
                .query(byte[].class)
                .single();
        return new SealingKey(outer.unseal(sealed, CONTEXT).orElseGet(() -> reseal(sealed, outer)));
    }

    private SealingKey outerKey() {
        boolean firstStart =
                database.sql("select count(*) from keyring").query(Long.class).single() == 0;
        if (sealingKey.isBlank() && !firstStart && previousSealingKey.isBlank() && Files.notExists(keyFile)) {
            throw wrongKey("This database holds sealed data, but " + keyFile + " is missing.");
        }
        String text = sealingKey.isBlank() ? SecretFile.readOrCreate(keyFile) : sealingKey.strip();
        if (text.length() < SHORTEST_KEY) {
            throw new CannotStartException(
                    "The sealing key has fewer than " + SHORTEST_KEY + " characters.",
                    "Make one with: openssl rand -hex 32");
        }
        return new SealingKey(text.getBytes(UTF_8));
    }

    private byte[] reseal(byte[] sealed, SealingKey outer) {
        byte[] inner = Optional.of(previousSealingKey.strip())
                .filter(text -> !text.isEmpty())
                .flatMap(text -> new SealingKey(text.getBytes(UTF_8)).unseal(sealed, CONTEXT))
                .orElseThrow(() -> wrongKey("The sealing key is not the one that this database was sealed with."));
        database.sql("update keyring set sealed_keys = ?")
                .param(outer.seal(inner, CONTEXT))
                .update();
        return inner;
    }

    private static CannotStartException wrongKey(String cause) {
        return new CannotStartException(
                cause,
                "Restore sealing.key to the data folder, or set BANDLOT_SEALING_KEY to its content. All replicas need the same key.");
    }

    @Override
    public String toString() {
        return "keyring";
    }
}
