package dev.bandlot.verification;

import dev.bandlot.formats.json.StrictJson;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.function.Predicate;

/** SHA-256 over {@link CanonicalJson}, written in lower-case hexadecimal. */
public final class Hashes {

    static final int BYTES = 32;

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(Hashes::newDigest);

    private Hashes() {}

    /** The hash of anything that {@link StrictJson} writes as an object or an array. */
    public static String of(Object value) {
        return hex(sha256(CanonicalJson.of(value)));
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

    /**
     * Tries today's form, and then that of engine 1, which let large numbers be rounded. Nothing that is signed today can
     * pass in the older form, which has no quotes there.
     */
    static boolean anyForm(Object value, Predicate<byte[]> check) {
        return check.test(CanonicalJson.of(value)) || check.test(CanonicalJson.rounded(value));
    }

    public static byte[] sha256(byte[]... parts) {
        MessageDigest digest = SHA_256.get();
        digest.reset();
        for (byte[] part : parts) {
            digest.update(part);
        }
        return digest.digest();
    }

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
