package dev.bandlot.platform.limits;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** A stream that reports how much has been read from it, to a meter that may throw to stop the reader. */
final class MeteredBody extends InputStream {
    private final InputStream source;
    private final LongConsumer meter;
    private long bytes;

    MeteredBody(InputStream source, LongConsumer meter) {
        this.source = source;
        this.meter = meter;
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
