package dev.bandlot.platform.limits;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.platform.web.Refusal;
import java.util.UUID;
import org.springframework.http.HttpStatus;

/** Keeps each body, each account's bodies, and all those being handled together, within what the heap can hold. */
final class BodyBudget {
    /** This much of each body is not counted, so single bids keep flowing however many uploads are under way. */
    static final int SMALL_BODY = 64 << 10;

    /** An upload of bids takes about this many times its size while it is parsed, sealed, stored and signed. */
    private static final int HEAP_PER_BODY_BYTE = 16;

    private final long largest;
    private final long perAccount;
    private final SharedCapacity bytes;

    BodyBudget(long configuredLargest, long heapBytes) {
        long affordable = heapBytes / HEAP_PER_BODY_BYTE;
        this.largest = Math.min(configuredLargest, affordable);
        this.perAccount = Math.max(largest, affordable / 2);
        // On a small heap one body may be all that is affordable, and other accounts still need some room.
        long total = Math.max(affordable, perAccount + affordable / 4);
        this.bytes = new SharedCapacity(total, left -> Math.min(left, perAccount));
    }

    void requireFits(long length) {
        if (length > largest) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The body is too large; the limit is " + largest + " bytes, packed or unpacked. Send it in parts.",
                    ErrorCode.of("too-large").with("most", largest));
        }
    }

    Share newShare(UUID account) {
        return new Share(account);
    }

    /** One request's part, which grows as its body is read and is given back once it has been answered. */
    final class Share implements AutoCloseable {
        private final UUID account;
        private long held;

        private Share(UUID account) {
            this.account = account;
        }

        void growTo(long length) {
            requireFits(length);
            long more = length - SMALL_BODY - held;
            if (more <= 0) {
                return;
            }
            if (!bytes.tryTake(account, more)) {
                close();
                throw new Refusal(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "Too many large uploads are under way; your account's limit on bodies in progress is "
                                + bytes.shareOf(account) + " bytes just now. Send it again soon.",
                        ErrorCode.of("uploads-busy"));
            }
            held += more;
        }

        @Override
        public void close() {
            if (held > 0) {
                bytes.giveBack(account, held);
                held = 0;
            }
        }
    }
}
