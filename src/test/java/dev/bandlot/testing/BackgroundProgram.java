package dev.bandlot.testing;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.awaitility.core.ConditionTimeoutException;

/** A server that a test starts and kills. Its output goes to a file in its folder. */
public final class BackgroundProgram implements AutoCloseable {

    private final Process process;

    /** Returns once it is ready. If it exits or takes too long, it throws with what the program printed. */
    public BackgroundProgram(Path folder, List<String> command, Callable<Boolean> ready) throws IOException {
        Path log = folder.resolve(Path.of(command.get(0)).getFileName() + ".log");
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(2)).ignoreExceptions().until(() -> !process.isAlive() || ready.call());
        } catch (ConditionTimeoutException late) {
            close();
        }
        if (!process.isAlive()) {
            throw new IllegalStateException(command.get(0) + " did not start:\n" + Files.readString(log));
        }
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
