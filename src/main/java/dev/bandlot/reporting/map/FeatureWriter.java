package dev.bandlot.reporting.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.formats.json.StrictJson;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Streams a FeatureCollection, since a conflict graph can have millions of edges. */
public final class FeatureWriter {
    public static final String GEOJSON = "application/geo+json";

    private static final int BUFFER_BYTES = 1 << 16;

    private final OutputStream body;
    private boolean empty = true;

    private FeatureWriter(OutputStream body) {
        this.body = body;
    }

    public static void send(HttpServletResponse response, Consumer<FeatureWriter> features) throws IOException {
        response.setContentType(GEOJSON);
        write(response.getOutputStream(), features);
    }

    /** Leaves the target open. */
    public static void write(OutputStream target, Consumer<FeatureWriter> features) throws IOException {
        OutputStream body = new BufferedOutputStream(target, BUFFER_BYTES);
        body.write("{\"type\":\"FeatureCollection\",\"features\":[".getBytes(UTF_8));
        features.accept(new FeatureWriter(body));
        body.write("]}".getBytes(UTF_8));
        body.flush();
    }

    public void add(Record feature) {
        try {
            if (!empty) {
                body.write(',');
            }
            empty = false;
            body.write(StrictJson.toBytes(feature));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
