package dev.bandlot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/** Until it is closed, keeps each change that its thread asks of a service, with the answer, for the report of a failure. */
public final class Transcript implements AutoCloseable {

    private static final int LONGEST_BODY = 500;
    private static final ThreadLocal<Transcript> CURRENT = new ThreadLocal<>();

    private final List<String> lines = new ArrayList<>();

    public Transcript() {
        CURRENT.set(this);
    }

    /** Does nothing in a thread that keeps no transcript. */
    public static void note(String line) {
        if (CURRENT.get() != null) {
            CURRENT.get().lines.add(line);
        }
    }

    static void note(Client who, String method, String path, byte[] body, Answer answer) {
        if (CURRENT.get() != null && !method.equals("GET")) {
            String sent = body == null ? "" : new String(body, 0, Math.min(body.length, LONGEST_BODY + 1), UTF_8);
            note("  %s: %s %s %s -> %d %s"
                    .formatted(who.id(), method, path, shorten(sent), answer.status(), shorten(answer.body())));
        }
    }

    private static String shorten(String body) {
        return (body.length() > LONGEST_BODY ? body.substring(0, LONGEST_BODY) + "..." : body)
                .replaceAll("[\\s\\p{Cntrl}]+", " ");
    }

    @Override
    public void close() {
        CURRENT.remove();
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }
}
