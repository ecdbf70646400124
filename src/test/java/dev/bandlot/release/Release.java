package dev.bandlot.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one released version left behind. {@link ReleaseRecorder} writes these files once, and no one edits them. */
record Release(String version) {

    private static final Path FOLDER = Path.of("src/test/resources/releases");

    static List<Release> all() throws IOException {
        return filesIn(FOLDER).stream()
                .map(folder -> new Release(folder.getFileName().toString()))
                .toList();
    }

    static List<Release> allBefore120() throws IOException {
        return all().stream().filter(Release::isBefore120).toList();
    }

    /** These had no ledger and no leases apart from awards, and put things in order by their timestamps. */
    boolean isBefore120() {
        return List.of("1.0.0", "1.1.0").contains(version);
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    Path file(String name) {
        return FOLDER.resolve(version).resolve(name);
    }

    String read(String name) {
        try {
            return Files.readString(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(String name, String content) throws IOException {
        Files.createDirectories(file(name).getParent());
        Files.writeString(file(name), content);
    }
}
