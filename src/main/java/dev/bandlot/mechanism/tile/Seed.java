package dev.bandlot.mechanism.tile;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Network;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** Every random choice of a round, as a hash of its seed, a purpose and a site's id. */
public record Seed(String text) {

    private static final ThreadLocal<MessageDigest> DIGESTS = ThreadLocal.withInitial(Seed::newDigest);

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

    /** A number for each site that its broker cannot foresee, so that no choice of id wins a tie. */
    long[] ranks(Network network, int[] sites) {
        return sites.length == 1
                ? new long[1]
                : Arrays.stream(sites)
                        .mapToLong(site ->
                                number("rank", network.layout().site(site).id()))
                        .toArray();
    }

    /** The first 63 bits of SHA-256 over the three texts in UTF-8, each after its length in four bytes. */
    long number(String purpose, String site) {
        MessageDigest digest = DIGESTS.get();
        for (String part : new String[] {text, purpose, site}) {
            byte[] bytes = part.getBytes(StandardCharsets.UTF_8);
            digest.update(ByteBuffer.allocate(Integer.BYTES + bytes.length)
                    .putInt(bytes.length)
                    .put(bytes)
                    .array());
        }
        return ByteBuffer.wrap(digest.digest()).getLong() >>> 1;
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }
}
