package dev.bandlot.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs a line as an operator would type it. */
public final class Shell {
    private Shell() {}

    /**
     * Returns what it printed, and throws if it fails. Its {@code java} is the one that runs the tests. Without {@code
     * sh} the test is skipped.
     */
    public static String run(Path folder, String line) {
        Programs.require("sh");
        ProcessBuilder builder =
                new ProcessBuilder("sh", "-ec", line).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("PATH", System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(line + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
