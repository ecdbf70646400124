package dev.bandlot.platform.limits;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.Gzip;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/**
 * A request's body, read to its end before the request takes a turn. A slow sender therefore holds a thread and the
 * bytes that it has sent, but no turn, lock or pooled connection.
 */
final class ReceivedBody {
    private final byte[] sent;
    private final LongConsumer meter;

    /** @param meter is told how many bytes have been read or unpacked so far, and may throw to stop that */
    ReceivedBody(HttpServletRequest request, LongConsumer meter) {
        this.meter = meter;
        try {
            this.sent = new MeteredBody(request.getInputStream(), meter).readAllBytes();
        } catch (IOException cutShort) {
            throw new UncheckedIOException(cutShort);
        }
    }

    /** A packed body counts as large, since a small one can unpack to the limit. */
    boolean isLarge() {
        return sent.length > BodyBudget.SMALL_BODY || isPacked();
    }

    /** The readers would unpack gzip unmetered, so it is unpacked here, and they are left none to find. */
    InputStream content() {
        InputStream raw = new ByteArrayInputStream(sent);
        if (!isPacked()) {
            return raw;
        }
        try {
            InputStream inner = Gzip.unpackIfPacked(new MeteredBody(Gzip.unpackIfPacked(raw), meter));
            if (inner instanceof GZIPInputStream) {
                throw new InvalidInputException("", "the body is packed twice; use gzip once");
            }
            return inner;
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private boolean isPacked() {
        return sent.length >= 2 && ((sent[0] & 0xff) | (sent[1] & 0xff) << 8) == GZIPInputStream.GZIP_MAGIC;
    }
}
