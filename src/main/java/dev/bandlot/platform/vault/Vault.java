package dev.bandlot.platform.vault;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.verification.Signer;
import java.nio.file.Path;
import java.util.Arrays;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Encrypts what the database alone must not reveal. A context names the value's place, and is needed to read it. */
@Component
@DependsOnDatabaseInitialization
public class Vault {

    private final SealingKey key;
    private final Signer signer;

    Vault(
            JdbcClient database,
            @Value("${bandlot.data-dir}") String dataFolder,
            @Value("${bandlot.sealing-key:}") String sealingKey,
            @Value("${bandlot.previous-sealing-key:}") String previousSealingKey) {
        Path keyFile = Path.of(dataFolder, "sealing.key").toAbsolutePath();
        this.key = new Keyring(database, keyFile, sealingKey, previousSealingKey).open();
        this.signer = new Signer(key.derive("signing key"));
    }

    public byte[] seal(byte[] plain, String context) {
        return key.seal(plain, context);
    }

    public byte[] unseal(byte[] sealed, String context) {
        return key.unseal(sealed, context).orElseThrow(() -> new DamagedDataException(context));
    }

    public byte[] sealJson(Object value, String context) {
        return sealPadded(StrictJson.toBytes(value), context);
    }

    /** Pads the JSON with spaces, so that the ciphertext's length does not count a value's digits. */
    public byte[] sealPadded(byte[] json, String context) {
        byte[] padded = Arrays.copyOf(json, Integer.highestOneBit(Math.max(json.length, 128)) * 2);
        Arrays.fill(padded, json.length, padded.length, (byte) ' ');
        return seal(padded, context);
    }

    public <T> T unsealJson(byte[] sealed, String context, Class<T> type) {
        return StrictJson.read(unseal(sealed, context), type);
    }

    /** A keyed hash, so that a copy of the database is of no help in guessing a weak API key. */
    public byte[] fingerprint(String secret) {
        return key.derive("fingerprint " + secret);
    }

    public Signer signer() {
        return signer;
    }
}
