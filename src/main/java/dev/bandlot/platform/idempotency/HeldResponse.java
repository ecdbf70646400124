package dev.bandlot.platform.idempotency;

import dev.bandlot.formats.json.Gzip;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Keeps a response from the client, who must not hear of a success that has yet to be committed. */
final class HeldResponse extends HttpServletResponseWrapper {
    private static final List<String> KEPT_HEADERS = List.of(HttpHeaders.LOCATION, HttpHeaders.CONTENT_DISPOSITION);

    private Body body = new Body();
    private @Nullable PrintWriter writer;

    HeldResponse(HttpServletResponse response) {
        super(response);
    }

    Answer finish() throws IOException {
        if (writer != null) {
            writer.flush();
        }
        List<String> headers = new ArrayList<>();
        if (getContentType() != null) {
            headers.add(HttpHeaders.CONTENT_TYPE + ":" + getContentType());
        }
        KEPT_HEADERS.stream().filter(this::containsHeader).forEach(name -> headers.add(name + ":" + getHeader(name)));
        body.gzip.close();
        return new Answer(getStatus(), headers, body.packed.toByteArray());
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return body;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        if (writer == null) {
            writer = new PrintWriter(new OutputStreamWriter(body, getCharacterEncoding()));
        }
        return writer;
    }

    @Override
    public void resetBuffer() {
        body = new Body();
        writer = null;
    }

    @Override
    public void flushBuffer() {
        // Flushing would send the status.
    }

    @Override
    public void setContentLengthLong(long length) {
        // A failed commit is answered with another body.
    }

    private static final class Body extends ServletOutputStream {
        private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
        private final OutputStream gzip;

        Body() {
            try {
                gzip = Gzip.packQuickly(packed);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void write(int next) throws IOException {
            gzip.write(next);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            gzip.write(bytes, offset, length);
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            throw new IllegalStateException("The API's requests are not asynchronous");
        }
    }
}
