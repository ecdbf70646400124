package dev.bandlot.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.mechanism.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
    /** The file may yet be refused, and then every line must name a fault. */
    @Test
    void saysNothingBeforeThereAreTiles() {
        StringWriter printed = new StringWriter();
        ProgressLog early = new ProgressLog("early", new PrintWriter(printed));
        ProgressLog late = new ProgressLog("late", new PrintWriter(printed));

        await().until(() -> {
            late.accept(new Progress(0, 2, 0, 9));
            return !printed.toString().isEmpty();
        });
        early.accept(new Progress(0, 0, 0, 0));

        assertThat(printed.toString().lines()).containsExactly("late: cleared 0/2 tiles, 0/9 sites");
    }
}
