package dev.bandlot.platform.idempotency;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.springframework.http.HttpStatusCode;

/**
 * A response that can be sent any number of times.
 *
 * @param headers each as "name:value"
 * @param packedBody gzip, since the receipts of a national upload come to tens of megabytes
 */
record Answer(int status, List<String> headers, byte[] packedBody) {
    boolean isSuccess() {
        return HttpStatusCode.valueOf(status).is2xxSuccessful();
    }

    void sendTo(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        for (String header : headers) {
            int colon = header.indexOf(':');
            response.setHeader(header.substring(0, colon), header.substring(colon + 1));
        }
        try (InputStream body = new GZIPInputStream(new ByteArrayInputStream(packedBody))) {
            body.transferTo(response.getOutputStream());
        }
    }
}
