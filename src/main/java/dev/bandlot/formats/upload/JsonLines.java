package dev.bandlot.formats.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JSON with one object a line, as NDJSON and GeoJSON text sequences (RFC 8142) have it. */
final class JsonLines {
    private static final Pattern START =
            Pattern.compile("(\u00EF\u00BB\u00BF)?+\\s*+(?=\u001E|\\{[^\\r\\n]*+(?<=\\}[ \\t]{0,9})\\s++\\{)");

    /** No JSON value has two objects with only a line's end between them. */
    private static final Pattern BETWEEN = Pattern.compile("}(?=[ \\t]*+[\\r\\n]\\s*+\\{)");

    private static final int SAMPLE_BYTES = 16;

    private JsonLines() {}

    /** The same objects as one array, each on its line as before. Any other file is returned as it is. */
    static byte[] asArray(byte[] file) {
        String first = new String(file, 0, Math.min(file.length, SAMPLE_BYTES), ISO_8859_1);
        if (first.indexOf('{') < 0) {
            return file;
        }
        // One character for each byte, which leaves UTF-8 as it is.
        String text = new String(file, ISO_8859_1);
        Matcher start = START.matcher(text);
        if (!start.lookingAt()) {
            return file;
        }
        String objects = text.substring(start.end()).replace('\u001E', ' ');
        return ("[" + BETWEEN.matcher(objects).replaceAll("},") + "]").getBytes(ISO_8859_1);
    }
}
