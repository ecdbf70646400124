package dev.bandlot.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.testing.LoopbackProxy;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestService;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class DatabaseFailuresTest {

    private final TestDatabase database = TestDatabase.create();

    @Test
    void aDatabaseThatIsDownIsNamedWithoutItsPassword(CapturedOutput output) throws IOException {
        String url;
        try (LoopbackProxy gone = new LoopbackProxy(database)) {
            url = gone.database().url();
        }

        refuses(new TestDatabase(url + "?password=hush", database.user(), ""), output, url + ": ", "Start PostgreSQL");
        assertThat(output.getAll()).doesNotContain("hush");
    }

    @Test
    void aWrongPasswordIsToldApart(CapturedOutput output) {
        refuses(new TestDatabase(database.url(), database.user(), "wrong"), output, "spring.datasource.password");
    }

    private static void refuses(TestDatabase broken, CapturedOutput output, String... phrases) {
        assertThatThrownBy(() -> new TestService(broken).close()).isInstanceOf(RuntimeException.class);
        assertThat(output.getAll())
                .contains("Cannot use the database at")
                .contains(phrases)
                .doesNotContain("\tat ");
    }
}
