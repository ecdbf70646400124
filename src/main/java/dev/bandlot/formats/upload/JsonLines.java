package dev.bandlot.formats.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JSON with one object a line, as NDJSON and GeoJSON text sequences (RFC 8142) have it. */
final class JsonLines {
    private static final Pattern START =
            Pattern.compile("(\u00EF\u00BB\u00BF)?+\\s*+(?=\u001E|\\{[^\\r\\n]*+(?<=\\}[ \\t]{0,9})\\s++\\{)");

    /** In UTF-8 or UTF-16, with or without a byte-order mark. */
    private static final Pattern OPENING = Pattern.compile("[\\s\\x00\\x1E\\xEF\\xBB\\xBF\\xFE\\xFF]*+\\{");

    /** No JSON value has two objects with only a line's end between them. */
    private static final Pattern BETWEEN = Pattern.compile("}(?=[ \\t]*+[\\r\\n]\\s*+\\{)");

    private static final int SAMPLE_BYTES = 400;

    private JsonLines() {}

    /** The same objects as one array, each on its line as before. Any other file is returned as it is. */
    static byte[] asArray(byte[] file) {
        String first = new String(file, 0, Math.min(file.length, SAMPLE_BYTES), ISO_8859_1);
        if (!OPENING.matcher(first).lookingAt()) {
            return file;
        }
        if (Archive.startsWith(file, 0xFF, 0xFE) || Archive.startsWith(file, 0xFE, 0xFF)) {
            // As PowerShell writes it.
            byte[] lines = new String(file, StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8);
            byte[] array = asArray(lines);
            return Arrays.equals(array, lines) ? file : array;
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
