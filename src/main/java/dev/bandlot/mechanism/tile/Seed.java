package dev.bandlot.mechanism.tile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Network;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** The source of every random choice in a round. Each number is a hash of the seed, a purpose and a site's id. */
public record Seed(String text) {

    private static final ThreadLocal<MessageDigest> DIGESTS = ThreadLocal.withInitial(Seed::newDigest);

    /** The ticket drawn for a tile. Rejection sampling makes all tickets equally likely. */
    public long ticket(String firstSite) {
        long even = Long.MAX_VALUE - Long.MAX_VALUE % Outcome.TICKETS;
        for (int attempt = 0; ; attempt++) {
            long number = number("draw " + attempt, firstSite);
            if (number < even) {
                return number % Outcome.TICKETS;
            }
        }
    }

    /** A tie-breaking rank for each site. A broker cannot predict it, and so cannot win ties by its choice of ids. */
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
        byte[][] parts = {text.getBytes(UTF_8), purpose.getBytes(UTF_8), site.getBytes(UTF_8)};
        ByteBuffer message =
                ByteBuffer.allocate(3 * Integer.BYTES + parts[0].length + parts[1].length + parts[2].length);
        for (byte[] part : parts) {
            message.putInt(part.length).put(part);
        }
        return ByteBuffer.wrap(DIGESTS.get().digest(message.array())).getLong() >>> 1;
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }
}
