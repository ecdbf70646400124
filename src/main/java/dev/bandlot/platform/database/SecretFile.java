package dev.bandlot.platform.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;

/** A random secret in a file that only its owner can read. */
public final class SecretFile {

    private static final SecureRandom RANDOM = new SecureRandom();

    private SecretFile() {}

    /** Two processes that race to create it read the same secret, and a crash leaves no half-written file. */
    public static String readOrCreate(Path file) {
        try {
            if (Files.notExists(file)) {
                create(file.toAbsolutePath());
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new CannotStartException(
                    "Cannot use " + file + ": " + e, "Make the folder writable, or set bandlot.data-dir.");
        }
    }

    private static void create(Path file) throws IOException {
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        Path folder = Files.createDirectories(Objects.requireNonNull(file.getParent()));
        // A temporary file is private to its owner from the start.
        Path draft = Files.createTempFile(folder, "secret", ".tmp");
        try {
            Files.writeString(
                    draft, HexFormat.of().formatHex(secret) + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            publish(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
        if (!PostgresBinaries.WINDOWS) {
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        }
    }

    private static void publish(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (IOException | UnsupportedOperationException lostRaceOrNoHardLinks) {
            if (Files.notExists(file)) {
                Files.move(draft, file);
            }
        }
    }
}
