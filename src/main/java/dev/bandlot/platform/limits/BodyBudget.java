package dev.bandlot.platform.limits;

import dev.bandlot.platform.web.Refusal;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.http.HttpStatus;

/** Keeps each request's body, and all those being handled together, within what the heap can hold. */
final class BodyBudget {
    /** An upload of bids takes about this many times its size while it is parsed, sealed, stored and signed. */
    private static final int HEAP_PER_BODY_BYTE = 16;

    /** Single bids keep flowing however many uploads are under way. */
    private static final int ALWAYS_ADMITTED = 64 << 10;

    private final long total;
    private final long largest;
    private final AtomicLong inUse = new AtomicLong();

    BodyBudget(long configuredLargest, long heapBytes) {
        this.total = heapBytes / HEAP_PER_BODY_BYTE;
        this.largest = Math.min(configuredLargest, total);
    }

    void requireFits(long bytes) {
        if (bytes > largest) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The body is too large; the limit is " + largest + " bytes, packed or unpacked. Send it in parts.");
        }
    }

    Share newShare() {
        return new Share();
    }

    /** One request's part, which grows as its body is read and is given back once it has been answered. */
    final class Share implements AutoCloseable {
        private long held;

        void growTo(long bytes) {
            requireFits(bytes);
            long more = bytes - ALWAYS_ADMITTED - held;
            if (more > 0) {
                held += more;
                if (inUse.addAndGet(more) > total) {
                    close();
                    throw new Refusal(
                            HttpStatus.TOO_MANY_REQUESTS, "Too many large uploads are under way. Send it again soon.");
                }
            }
        }

        @Override
        public void close() {
            inUse.addAndGet(-held);
            held = 0;
        }
    }
}
