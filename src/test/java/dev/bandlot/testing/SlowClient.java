package dev.bandlot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;

/** One connection to a test's service, which sends and reads only when it is told to. */
public final class SlowClient implements AutoCloseable {
    /** In place of a status. A refusal can be lost when the service closes a connection with requests still unread. */
    public static final int HUNG_UP = 0;

    private static final int PATIENCE_MILLIS = 30_000;

    private final Socket socket = new Socket();
    private final Client user;

    /** It has a small receive buffer, so the service soon has to wait for an answer to be read. */
    public SlowClient(Client user) {
        this.user = user;
        URI address = URI.create(user.address());
        try {
            socket.setReceiveBufferSize(1024);
            socket.setSoTimeout(PATIENCE_MILLIS);
            socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), PATIENCE_MILLIS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Sends the head of a request, with the user's key if it has one.
     *
     * @param path from the root, so with {@code /api/v1} where that belongs
     */
    public SlowClient begin(String method, String path, long bodyLength) {
        return send(method + " " + path + " HTTP/1.1\r\nHost: localhost\r\n"
                + (user.key() == null ? "" : "Authorization: Bearer " + user.key() + "\r\n")
                + "Content-Type: application/json\r\nContent-Length: " + bodyLength + "\r\n\r\n");
    }

    /** Does nothing if the service has hung up. */
    public SlowClient send(String text) {
        try {
            socket.getOutputStream().write(text.getBytes(UTF_8));
        } catch (IOException hungUp) {
            close();
        }
        return this;
    }

    /** Whether an answer has begun to arrive, or the service has hung up. */
    public boolean isAnswered() {
        try {
            return socket.getInputStream().available() > 0;
        } catch (IOException hungUp) {
            return true;
        }
    }

    /** Waits for the answer's first line, and reads no further. */
    public int status() {
        try {
            return Integer.parseInt(
                    new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8).split(" ")[1]);
        } catch (SocketException closed) {
            return HUNG_UP;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
