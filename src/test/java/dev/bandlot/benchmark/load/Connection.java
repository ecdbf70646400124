package dev.bandlot.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;

/** Just enough HTTP/1.1. The JDK's client would take as much of the shared processors as the service does. */
final class Connection implements AutoCloseable {
    /** What {@link #statusOf} gives if the connection fails or the patience runs out. */
    static final int NO_ANSWER = 0;

    private static final Duration DEFAULT_PATIENCE = Duration.ofMinutes(5);

    private final URI address;
    private final String key;
    private final Duration patience;
    private Socket socket;
    private InputStream input;
    private OutputStream output;

    Connection(String address, String key) {
        this(address, key, DEFAULT_PATIENCE);
    }

    Connection(String address, String key, Duration patience) {
        this.patience = patience;
        this.address = URI.create(address);
        this.key = key;
    }

    /** Returns the answer's body, and throws unless it is a success. */
    byte[] send(String method, String path, byte[] body) {
        try {
            ByteArrayOutputStream answer = new ByteArrayOutputStream();
            int status = exchange(method, path, body, answer);
            if (status / 100 != 2) {
                throw new IllegalStateException(method + " " + path + ": " + status + " " + answer.toString(UTF_8));
            }
            return answer.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the whole answer, and keeps only its status. After a failure the next request connects again. */
    int statusOf(String method, String path, byte[] body) {
        try {
            return exchange(method, path, body, OutputStream.nullOutputStream());
        } catch (IOException failed) {
            close();
            return NO_ANSWER;
        }
    }

    private int exchange(String method, String path, byte[] body, OutputStream answer) throws IOException {
        if (socket == null) {
            connect();
        }
        output.write((method + " /api/v1" + path + " HTTP/1.1\r\nHost: " + address.getAuthority()
                        + "\r\nAuthorization: Bearer " + key
                        + "\r\nContent-Type: application/json\r\nContent-Length: " + body.length + "\r\n\r\n")
                .getBytes(UTF_8));
        output.write(body);
        output.flush();
        int status = Integer.parseInt(readLine().split(" ")[1]);
        readAfterStatus(answer);
        return status;
    }

    private void connect() throws IOException {
        socket = new Socket(address.getHost(), address.getPort());
        socket.setTcpNoDelay(true);
        socket.setSoTimeout((int) patience.toMillis());
        input = new BufferedInputStream(socket.getInputStream());
        output = new BufferedOutputStream(socket.getOutputStream());
    }

    private void readAfterStatus(OutputStream body) throws IOException {
        int length = 0;
        boolean chunked = false;
        boolean last = false;
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            String header = line.toLowerCase(Locale.ROOT);
            last |= header.equals("connection: close");
            chunked |= header.equals("transfer-encoding: chunked");
            if (header.startsWith("content-length:")) {
                length = Integer.parseInt(
                        header.substring(header.indexOf(':') + 1).strip());
            }
        }
        body.write(input.readNBytes(length));
        while (chunked) {
            int size = Integer.parseInt(readLine(), 16);
            body.write(input.readNBytes(size));
            readLine();
            chunked = size > 0;
        }
        if (last) {
            close();
        }
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = input.read(); next != '\n'; next = input.read()) {
            if (next < 0) {
                throw new EOFException("The service closed the connection");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    @Override
    public void close() {
        try {
            if (socket != null) {
                socket.close();
                socket = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
