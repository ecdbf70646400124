package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.Outcome;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** Every random choice of a round, as a hash of its seed, a purpose and a site's id. */
public record Seed(String text) {

    /** A tile's ticket. Numbers from the uneven top of the hash's range are rejected, so all tickets are as likely. */
    public long ticket(String firstSite) {
        long even = Long.MAX_VALUE - Long.MAX_VALUE % Outcome.TICKETS;
        for (int attempt = 0; ; attempt++) {
            long number = number("draw " + attempt, firstSite);
            if (number < even) {
                return number % Outcome.TICKETS;
            }
        }
    }

    /** The first 63 bits of SHA-256 over the three texts in UTF-8, each after its length in four bytes. */
    long number(String purpose, String site) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (String part : List.of(text, purpose, site)) {
                byte[] bytes = part.getBytes(StandardCharsets.UTF_8);
                digest.update(
                        ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
                digest.update(bytes);
            }
            return ByteBuffer.wrap(digest.digest()).getLong() >>> 1;
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }
}
