package dev.bandlot.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.Shell;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.verification.AuditExport;
import dev.bandlot.verification.ExportCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PostgresUpgradeTest {

    private static final Path RELEASE =
            Path.of("src/test/resources/releases/1.0.0").toAbsolutePath();

    private static final String WRITE_OLD_DATA = """
            "$OLD/initdb" -N -D data --username=bandlot --pwfile=password --auth=scram-sha-256 --encoding=UTF8 --locale=C
            "$OLD/pg_ctl" start -D data -l old.log -o "-p 1 -k $PWD -c listen_addresses="
            trap '"$OLD/pg_ctl" stop -D data' EXIT
            PGPASSWORD=$(cat password) "$OLD/psql" -h "$PWD" -p 1 -U bandlot -q -1 -v ON_ERROR_STOP=1 -f released.sql postgres
            """;

    @TempDir
    Path folder;

    private Path home;

    @BeforeEach
    void makeHome() throws IOException {
        folder.toFile().setExecutable(true, false);
        home = Files.createDirectories(folder.resolve("postgres"));
    }

    @Test
    void dataOfALaterVersionIsRefusedAndItsProgramsAreKept() throws IOException {
        Files.writeString(Files.createDirectory(home.resolve("data")).resolve("PG_VERSION"), "99\n");
        Path theirPrograms = Files.createDirectory(home.resolve("programs-of-99"));

        CannotStartException refusal = refusal();

        assertThat(refusal).hasMessageContainingAll("PostgreSQL 99", "PostgreSQL 18");
        assertThat(refusal.remedy()).contains("later release");
        assertThat(theirPrograms).exists();
    }

    @Test
    void theDocumentedStepsCarryAnOlderVersionsDataOver() throws IOException {
        Optional<Path> old = IntStream.range(14, 18)
                .mapToObj(version -> Path.of("/usr/lib/postgresql/" + version + "/bin"))
                .filter(programs -> Files.exists(programs.resolve("initdb")))
                .findFirst();
        assumeTrue(old.isPresent(), "no older PostgreSQL is installed");
        SecretFile.readOrCreate(home.resolve("password"));
        Files.copy(RELEASE.resolve("database.sql"), home.resolve("released.sql"));
        runAsPostgres("OLD=" + old.get() + "\n" + WRITE_OLD_DATA);

        String programs = refusal().remedy().replaceFirst(".*NEW=(\\S+)\\. .*", "$1");
        String section = Files.readString(Path.of("docs/operations.md")).split("### Another major version")[1];
        runAsPostgres("OLD=" + old.get() + " NEW=" + programs + "\n" + section.split("```(sh)?")[1]);

        JsonNode names = JsonMapper.shared().readTree(RELEASE.resolve("names.json"));
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder, 0);
                TestService service = new TestService(
                        new TestDatabase(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword()))) {
            Client regulator = service.regulator();
            TestMarket market =
                    new TestMarket(regulator, null, null, names.get("market").asString());
            market.clear(names.get("openRound").asString());

            assertThat(market.winners(names.get("openRound").asString())).contains("crane", "depot");
            assertThat(regulator.list("/rounds?state=published", "id"))
                    .hasSizeGreaterThan(3)
                    .allSatisfy(id -> assertThat(ExportCheck.faults(
                                    regulator
                                            .get("/rounds/" + id + "/audit-export")
                                            .as(AuditExport.class),
                                    names.get("publicKey").asString(),
                                    ClearingOptions.defaults()))
                            .isEmpty());
        }
    }

    private CannotStartException refusal() {
        return catchThrowableOfType(
                CannotStartException.class,
                () -> EmbeddedPostgres.start(folder, 0).close());
    }

    private void runAsPostgres(String script) throws IOException {
        Files.writeString(home.resolve("script"), script);
        PostgresPrograms programs = new PostgresPrograms(home);
        programs.claimFiles();
        Shell.run(home, String.join(" ", programs.asAcceptedUser()) + " sh -e script");
    }
}
