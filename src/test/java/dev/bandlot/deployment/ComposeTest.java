package dev.bandlot.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestService;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.unit.DataSize;

class ComposeTest {
    private static final Map<String, String> DOT_ENV =
            Map.of("POSTGRES_PASSWORD", "a password", "BANDLOT_REGULATOR_KEY", TestService.REGULATOR_KEY);

    private final Map<String, String> variables = DockerFiles.environment("bandlot", DOT_ENV);

    @Test
    void theServiceIsGivenTheDatabaseThatTheOtherContainerMakes() {
        Map<String, String> postgres = DockerFiles.environment("postgres", DOT_ENV);

        assertThat(variables)
                .containsEntry(
                        "SPRING_DATASOURCE_URL", "jdbc:postgresql://postgres:5432/" + postgres.get("POSTGRES_DB"))
                .containsEntry("SPRING_DATASOURCE_USERNAME", postgres.get("POSTGRES_USER"))
                .containsEntry("SPRING_DATASOURCE_PASSWORD", postgres.get("POSTGRES_PASSWORD"));
    }

    @Test
    void postgresHasMoreSharedMemoryThanDockersDefault() {
        assertThat(DataSize.parse(DockerFiles.service("postgres")
                        .path("shm_size")
                        .asString()
                        .toUpperCase(Locale.ROOT)))
                .isGreaterThanOrEqualTo(DataSize.ofMegabytes(128));
    }

    @Test
    void theServiceReadsEveryVariableAndKeepsItsSealingKeyInTheVolume(@TempDir Path volume) {
        String[] dataFolder = DockerFiles.instruction("ENV").split("=");
        assertThat(DockerFiles.service("bandlot").at("/volumes/0").asString()).endsWith(":" + dataFolder[1]);
        variables.put(dataFolder[0], volume.toString());

        try (Container service = new Container(variables, TestDatabase.create())) {
            service.client(TestService.REGULATOR_KEY).newAccount("/brokers");

            assertThat(service.unread()).isEmpty();
            assertThat(volume.toFile().list()).containsExactly("sealing.key");
        }
    }
}
