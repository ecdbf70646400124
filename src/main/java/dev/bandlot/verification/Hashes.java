package dev.bandlot.verification;

import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.io.StringWriter;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.erdtman.jcs.JsonCanonicalizer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * SHA-256 over RFC 8785 JSON, written in lower-case hexadecimal. That form rounds every number to a double, so whole
 * numbers from 2^53 are put in quotes first, as the RFC's appendix D advises.
 */
public final class Hashes {

    static final int BYTES = 32;

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final JsonFactory JSON = new JsonFactory();
    private static final int EXACT_BITS = 53;

    /** Spares most statements a second pass: 2^53 has 16 digits. */
    private static final Pattern MANY_DIGITS = Pattern.compile("[:,\\[-]\\d{16}");

    private Hashes() {}

    /** The hash of anything that {@link StrictJson} writes as an object or an array. */
    public static String of(Object value) {
        return hex(sha256(canonical(value)));
    }

    static boolean matches(Object value, String hash) {
        return anyForm(value, form -> hex(sha256(form)).equals(hash));
    }

    public static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    public static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }

    public static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex);
    }

    static boolean isHex(String text, int byteCount) {
        return text.length() == 2 * byteCount && text.chars().allMatch(HexFormat::isHexDigit);
    }

    static byte[] canonical(Object value) {
        return canonicalise(quoteLargeNumbers(StrictJson.toText(value)));
    }

    /**
     * Tries today's form, and then that of release 1.0.0, which let large numbers be rounded. Nothing that is signed
     * today can pass in the older form, which has no quotes there.
     */
    static boolean anyForm(Object value, Predicate<byte[]> check) {
        String plain = StrictJson.toText(value);
        String quoted = quoteLargeNumbers(plain);
        return check.test(canonicalise(quoted)) || (!quoted.equals(plain) && check.test(canonicalise(plain)));
    }

    private static String quoteLargeNumbers(String json) {
        if (!MANY_DIGITS.matcher(json).find()) {
            return json;
        }
        StringWriter quoted = new StringWriter();
        try (JsonParser tokens = JSON.createParser(ObjectReadContext.empty(), json);
                JsonGenerator copy = JSON.createGenerator(ObjectWriteContext.empty(), quoted)) {
            for (JsonToken token = tokens.nextToken(); token != null; token = tokens.nextToken()) {
                if (token == JsonToken.VALUE_NUMBER_INT
                        && tokens.getBigIntegerValue().abs().bitLength() > EXACT_BITS) {
                    copy.writeString(tokens.getString());
                } else if (token.isNumeric()) {
                    copy.writeNumber(tokens.getString());
                } else {
                    copy.copyCurrentEvent(tokens);
                }
            }
        }
        return quoted.toString();
    }

    private static byte[] canonicalise(String json) {
        try {
            return new JsonCanonicalizer(json).getEncodedUTF8();
        } catch (IOException e) {
            throw new IllegalArgumentException("Only an object or an array has a canonical form");
        }
    }

    public static byte[] sha256(byte[]... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (byte[] part : parts) {
                digest.update(part);
            }
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
