package dev.bandlot.platform.limits;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.json.Gzip;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/** A stream that reports how much has been read from it, to a meter that may throw to stop the reader. */
final class MeteredBody extends InputStream {
    private final InputStream source;
    private final LongConsumer meter;
    private long bytes;

    private MeteredBody(InputStream source, LongConsumer meter) {
        this.source = source;
        this.meter = meter;
    }

    /** The readers would unpack gzip unmetered, so it is unpacked here, and they are left none to find. */
    static InputStream unpacked(InputStream body, LongConsumer meter) throws IOException {
        InputStream content = Gzip.unpackIfPacked(new MeteredBody(body, meter));
        if (!(content instanceof GZIPInputStream)) {
            return content;
        }
        InputStream inner = Gzip.unpackIfPacked(new MeteredBody(content, meter));
        if (inner instanceof GZIPInputStream) {
            throw new InvalidInputException("", "the body is packed twice; use gzip once");
        }
        return inner;
    }

    @Override
    public int read() throws IOException {
        int next = source.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = source.read(buffer, offset, length);
        count(Math.max(read, 0));
        return read;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void count(int read) {
        bytes += read;
        meter.accept(bytes);
    }
}
