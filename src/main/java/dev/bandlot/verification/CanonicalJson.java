package dev.bandlot.verification;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.erdtman.jcs.NumberToJSON;

/**
 * Writes the canonical JSON of RFC 8785. That form rounds every number to a double, so whole numbers from 2^53 are put in
 * quotes, as the RFC's appendix D advises.
 *
 * <p>It rewrites the bytes of {@link StrictJson}, which have no white space and are nearly canonical already: only the order
 * of members, fractions, large numbers and escapes can differ. Parsing them again, as the RFC's reference canonicaliser does,
 * took most of the time of signing or checking a large round. That library still formats the long fractions.
 */
final class CanonicalJson {

    private static final int EXACT_BITS = 53;

    /** Every whole number of this many digits is below 2^53. */
    private static final int EXACT_DIGITS = 15;

    /** Where one name and its value lie in the output. */
    private record Member(String name, int start, int end) {}

    private final byte[] in;
    private final boolean quotesLargeNumbers;
    private int read;
    private byte[] out;
    private int written;

    private CanonicalJson(byte[] json, boolean quotesLargeNumbers) {
        this.quotesLargeNumbers = quotesLargeNumbers;
        in = json;
        out = new byte[in.length];
    }

    /** Of anything that {@link StrictJson} writes. */
    static byte[] of(Object value) {
        return ofJson(StrictJson.toBytes(value));
    }

    /** For a caller that has had {@link StrictJson} write the value already. */
    static byte[] ofJson(byte[] json) {
        return new CanonicalJson(json, true).rewrite();
    }

    /** The form that engine 1 hashed and signed, in which large whole numbers are rounded. */
    static byte[] rounded(Object value) {
        return new CanonicalJson(StrictJson.toBytes(value), false).rewrite();
    }

    private byte[] rewrite() {
        value();
        return written == out.length ? out : Arrays.copyOf(out, written);
    }

    private void value() {
        switch (in[read]) {
            case '{' -> object();
            case '[' -> array();
            case '"' -> string();
            default -> literal();
        }
    }

    /** Writes the members as they come, and then again in the order of their names' UTF-16 code units, which is Java's own. */
    private void object() {
        copy(1);
        int start = written;
        List<Member> members = new ArrayList<>();
        while (in[read] != '}') {
            copy(members.isEmpty() ? 0 : 1);
            int from = written;
            int nameStart = read;
            string();
            String name = textBetween(nameStart, read);
            copy(1);
            value();
            members.add(new Member(name, from - start, written - start));
        }
        members.sort(Comparator.comparing(Member::name));
        byte[] unsorted = Arrays.copyOfRange(out, start, written);
        written = start;
        for (Member member : members) {
            if (written > start) {
                out[written++] = ',';
            }
            write(unsorted, member.start(), member.end() - member.start());
        }
        copy(1);
    }

    private void array() {
        copy(1);
        while (in[read] != ']') {
            copy(in[read] == ',' ? 1 : 0);
            value();
        }
        copy(1);
    }

    private void string() {
        int end = read + 1;
        boolean escaped = false;
        for (; in[end] != '"'; end++) {
            if (in[end] == '\\') {
                escaped = true;
                end++;
            }
        }
        if (escaped) {
            replace(end + 1, quoted(textBetween(read, end + 1)));
        } else {
            copy(end + 1 - read);
        }
    }

    /** The text of the string that lies there in the input, with its quotes. */
    private String textBetween(int start, int end) {
        String raw = new String(in, start + 1, end - start - 2, UTF_8);
        return raw.indexOf('\\') < 0 ? raw : StrictJson.read(Arrays.copyOfRange(in, start, end), String.class);
    }

    /** A number, true, false or null. */
    private void literal() {
        int end = read;
        boolean fraction = false;
        for (; end < in.length && in[end] != ',' && in[end] != ']' && in[end] != '}'; end++) {
            fraction |= in[end] == '.' || in[end] == 'E';
        }
        if (!fraction && end - read <= EXACT_DIGITS) {
            copy(end - read);
            return;
        }
        String number = new String(in, read, end - read, US_ASCII);
        if (fraction && isShortest(number)) {
            copy(end - read);
            return;
        }
        boolean large = !fraction && new BigInteger(number).abs().bitLength() > EXACT_BITS;
        try {
            replace(
                    end,
                    large && quotesLargeNumbers
                            ? quoted(number)
                            : NumberToJSON.serializeNumber(Double.parseDouble(number)));
        } catch (IOException notFinite) {
            throw new UncheckedIOException(notFinite);
        }
    }

    /** A decimal of so few digits survives the trip through a double, and the RFC writes it as it is unless it is tiny. */
    private static boolean isShortest(String number) {
        return number.length() <= EXACT_DIGITS + 1
                && !number.endsWith("0")
                && !number.contains("E")
                && !number.contains(".000000");
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            int shortEscape = "\"\\\b\f\n\r\t".indexOf(next);
            if (shortEscape >= 0) {
                json.append('\\').append("\"\\bfnrt".charAt(shortEscape));
            } else if (next < ' ') {
                json.append("\\u").append(HexFormat.of().toHexDigits(next));
            } else {
                json.append(next);
            }
        }
        return json.append('"').toString();
    }

    private void copy(int length) {
        write(in, read, length);
        read += length;
    }

    /** Writes the text in place of the input up to there. */
    private void replace(int end, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, 0, bytes.length);
        read = end;
    }

    private void write(byte[] source, int from, int length) {
        if (written + length > out.length) {
            out = Arrays.copyOf(out, written + length + out.length / 8);
        }
        System.arraycopy(source, from, out, written, length);
        written += length;
    }
}
