package dev.bandlot.platform.vault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Limits;
import dev.bandlot.platform.database.CannotStartException;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class KeyringTest {

    private static final byte[] BID = "a sealed bid".getBytes(UTF_8);
    private static final String OTHER_KEY = "another key of at least 32 characters";
    private static JdbcClient sql;

    @TempDir
    Path folder;

    @BeforeAll
    static void migrate() {
        TestDatabase database = TestDatabase.create();
        Flyway.configure()
                .dataSource(database.url(), database.user(), database.password())
                .load()
                .migrate();
        sql = database.sql();
    }

    @BeforeEach
    void forgetKeys() {
        sql.sql("delete from keyring").update();
    }

    @Test
    void theFileAndTheSettingAreOneKey() throws IOException {
        Vault first = vault("", "");
        byte[] sealed = first.seal(BID, "here");

        Vault replica = new Vault(sql, "elsewhere", Files.readString(folder.resolve("sealing.key")), "");

        assertThat(replica.unseal(sealed, "here")).isEqualTo(BID);
        assertThat(replica.signer().publicKey()).isEqualTo(first.signer().publicKey());
        assertThatThrownBy(() -> replica.unseal(sealed, "there")).isInstanceOf(DamagedDataException.class);
    }

    @Test
    void aWrongMissingOrShortKeyStopsTheStart() throws IOException {
        vault("", "");
        Files.delete(folder.resolve("sealing.key"));

        assertThatThrownBy(() -> vault(OTHER_KEY, ""))
                .isInstanceOf(CannotStartException.class)
                .hasMessageContaining("not the one");
        assertThatThrownBy(() -> vault("", ""))
                .isInstanceOf(CannotStartException.class)
                .hasMessageContaining("missing");
        assertThatThrownBy(() -> vault("short", ""))
                .isInstanceOf(CannotStartException.class)
                .hasMessageContaining("fewer than 32");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theKeyCanBeChanged() {
        byte[] sealed = vault(TestService.SEALING_KEY, "").seal(BID, "here");

        vault(OTHER_KEY, TestService.SEALING_KEY);

        assertThat(vault(OTHER_KEY, "").unseal(sealed, "here")).isEqualTo(BID);
        assertThatThrownBy(() -> vault(TestService.SEALING_KEY, "")).isInstanceOf(CannotStartException.class);
    }

    @Test
    void aCiphertextsLengthDoesNotCountDigits() {
        Vault vault = vault(OTHER_KEY, "");

        assertThat(vault.sealJson(TestMarket.bid("a", 1, 1), "here"))
                .hasSameSizeAs(vault.sealJson(TestMarket.bid("a", Limits.MONEY, 1), "here"));
    }

    private Vault vault(String key, String previous) {
        return new Vault(sql, folder.toString(), key, previous);
    }
}
