package dev.bandlot.verification;

import dev.bandlot.formats.json.StrictJson;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.erdtman.jcs.JsonCanonicalizer;

/** SHA-256 over RFC 8785 JSON, written in lower-case hexadecimal. */
public final class Hashes {

    static final int BYTES = 32;

    private static final SecureRandom RANDOM = new SecureRandom();

    private Hashes() {}

    /** The hash of anything that {@link StrictJson} writes as an object or an array. */
    public static String of(Object value) {
        return hex(sha256(canonical(value)));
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
        try {
            return new JsonCanonicalizer(StrictJson.toText(value)).getEncodedUTF8();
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
