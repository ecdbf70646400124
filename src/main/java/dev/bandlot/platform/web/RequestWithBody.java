package dev.bandlot.platform.web;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Objects;

/** A request whose body a filter has replaced. */
public final class RequestWithBody extends HttpServletRequestWrapper {
    private final ServletInputStream body;

    public RequestWithBody(HttpServletRequest request, InputStream body) {
        super(request);
        this.body = new BlockingBody(body);
    }

    @Override
    public ServletInputStream getInputStream() {
        return body;
    }

    @Override
    public BufferedReader getReader() throws IOException {
        return new BufferedReader(
                new InputStreamReader(body, Objects.requireNonNullElse(getCharacterEncoding(), "UTF-8")));
    }

    private static final class BlockingBody extends ServletInputStream {
        private final InputStream source;
        private boolean finished;

        BlockingBody(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            return noteEnd(source.read());
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return noteEnd(source.read(buffer, offset, length));
        }

        private int noteEnd(int result) {
            finished = result < 0;
            return result;
        }

        @Override
        public boolean isFinished() {
            return finished;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("The API's requests are not asynchronous");
        }
    }
}
