package dev.bandlot.testing;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands between a service and its test database, and can let the connections that are open go silent. */
public final class LoopbackProxy implements AutoCloseable {

    private final TestDatabase database;
    private final URI server;
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final AtomicInteger silencings = new AtomicInteger();

    public LoopbackProxy(TestDatabase database) throws IOException {
        this.database = database;
        this.server = URI.create(database.url().substring("jdbc:".length()));
        inBackground(this::accept);
    }

    /** The same database, reached through this proxy. */
    public TestDatabase database() {
        String url = database.url().replace(server.getAuthority(), "127.0.0.1:" + listener.getLocalPort());
        return new TestDatabase(url, database.user(), database.password());
    }

    /** From now on they carry nothing, not even the news that one end has closed. New ones work. */
    public void silenceOpenConnections() {
        silencings.incrementAndGet();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void accept() throws IOException {
        while (!listener.isClosed()) {
            Socket client = listener.accept();
            Socket upstream = new Socket(server.getHost(), server.getPort());
            sockets.addAll(List.of(client, upstream));
            int born = silencings.get();
            inBackground(() -> carry(client, upstream, born));
            inBackground(() -> carry(upstream, client, born));
        }
    }

    private void carry(Socket from, Socket to, int born) throws IOException {
        to.setTcpNoDelay(true);
        byte[] buffer = new byte[16_384];
        try {
            InputStream source = from.getInputStream();
            for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
                if (born == silencings.get()) {
                    to.getOutputStream().write(buffer, 0, count);
                }
            }
        } finally {
            if (born == silencings.get()) {
                to.close();
            }
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // That is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
