package dev.bandlot.platform.limits;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.AbstractProtocol;
import org.apache.coyote.ActionCode;
import org.apache.tomcat.util.net.ApplicationBufferHandler;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/**
 * Ends each request while its thread still counts against its client. Left to itself, Tomcat sends the last of the
 * answer and discards the rest of a refused body after all filters have returned, on the same thread and at the
 * client's pace. A client could then hold every thread with requests that were refused, even without a key.
 */
@Component
class RequestEnding extends ValveBase implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private final RequestThreads threads;
    private final long mostDiscarded;

    RequestEnding(RequestThreads threads, @Value("${server.tomcat.max-swallow-size}") DataSize mostDiscarded) {
        super(true);
        this.threads = threads;
        this.mostDiscarded = mostDiscarded.isNegative() ? Long.MAX_VALUE : mostDiscarded.toBytes();
    }

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        tomcat.addConnectorCustomizers(
                connector -> ((AbstractProtocol<?>) connector.getProtocolHandler()).setMaxThreads(threads.total()));
        tomcat.addEngineValves(this);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        try {
            getNext().invoke(request, response);
            if (!request.isAsync()) {
                end(request, response);
            }
        } finally {
            threads.release(request);
        }
    }

    private void end(Request request, Response response) {
        org.apache.coyote.Request wire = request.getCoyoteRequest();
        if (!threads.tryHold(request)) {
            hangUp(wire);
            return;
        }
        try {
            response.finishResponse();
            // A client that asked before sending, and was refused, sends nothing. Tomcat closes its connection.
            boolean neverSent = wire.hasExpectation() && wire.getBytesRead() == 0;
            if (!wire.isFinished() && (neverSent || !discardBody(wire))) {
                hangUp(wire);
            }
        } catch (IOException clientIsGone) {
            hangUp(wire);
        }
    }

    /** Many clients read no answer until they have sent their whole body. Returns whether its end was reached. */
    private boolean discardBody(org.apache.coyote.Request wire) throws IOException {
        Discard discard = new Discard();
        for (long bytes = 0; bytes <= mostDiscarded; ) {
            int read = wire.doRead(discard);
            if (read < 0) {
                return true;
            }
            bytes += read;
        }
        return false;
    }

    /** Has Tomcat close the connection once it has sent the answer, and read no more from it. */
    private static void hangUp(org.apache.coyote.Request wire) {
        wire.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
    }

    /** Takes the bytes that Tomcat hands over, and does nothing with them. */
    private static final class Discard implements ApplicationBufferHandler {
        private ByteBuffer last = ByteBuffer.allocate(0);

        @Override
        public void setByteBuffer(ByteBuffer buffer) {
            last = buffer;
        }

        @Override
        public ByteBuffer getByteBuffer() {
            return last;
        }

        @Override
        public void expand(int size) {
            // Tomcat supplies the buffer.
        }
    }
}
