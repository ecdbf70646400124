package dev.bandlot.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.Client;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;

/** A PUT that the service has begun to handle, and whose body has yet to be sent. */
final class SlowRequest implements AutoCloseable {
    private final byte[] body;
    private final Socket socket;
    private final BufferedReader answer;

    SlowRequest(Client client, String path, Object value) throws IOException {
        URI address = URI.create(client.address());
        body = StrictJson.toBytes(value);
        socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout((int) Fixture.PATIENCE.toMillis());
        answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        String head = String.join(
                "\r\n",
                "PUT /api/v1" + path + " HTTP/1.1",
                "Host: " + address.getAuthority(),
                "Authorization: Bearer " + client.key(),
                "Content-Type: application/json",
                "Content-Length: " + body.length,
                "Expect: 100-continue",
                "\r\n");
        socket.getOutputStream().write(head.getBytes(UTF_8));
        assertThat(answer.readLine()).startsWith("HTTP/1.1 100");
        assertThat(answer.readLine()).isEmpty();
    }

    /** Returns the answer's status line. */
    String finish() throws IOException {
        socket.getOutputStream().write(body);
        return answer.readLine();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
