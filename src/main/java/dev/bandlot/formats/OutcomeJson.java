package dev.bandlot.formats;

import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.json.StrictJson;
import java.io.InputStream;
import java.io.OutputStream;

/** An outcome as one line of JSON. */
public final class OutcomeJson {
    private OutcomeJson() {}

    public static Outcome read(InputStream source) {
        return StrictJson.read(source, Outcome.class);
    }

    public static void write(Outcome outcome, OutputStream target) {
        StrictJson.write(outcome, target);
    }
}
