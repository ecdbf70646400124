package dev.bandlot.platform.idempotency;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.vault.Vault;
import dev.bandlot.platform.web.Api;
import dev.bandlot.platform.web.RequestCaller;
import dev.bandlot.verification.Hashes;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A POST with an Idempotency-Key.
 *
 * @param key a keyed hash of the header and its sender
 * @param keyAsSent the same with any quotes left in, under which release 1.0.0 stored its answers
 * @param fingerprint a keyed hash of the URL and the body
 * @param longestPause how long its transaction may wait for Java before the database takes the replica for stalled
 */
record KeyedRequest(
        Caller sender, byte[] key, byte[] keyAsSent, byte[] fingerprint, byte[] body, Duration longestPause) {
    static final String HEADER = "Idempotency-Key";
    static final int LONGEST_KEY = 255;

    private static final Pattern VALID_KEY = Pattern.compile("[ -~]{1," + LONGEST_KEY + "}");

    /** A string as RFC 8941 writes it, which is the form that the IETF's draft gives this header. */
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]++|\\\\[\"\\\\])*+)\"");

    static KeyedRequest read(HttpServletRequest request, Vault vault) {
        String key = unquoted(request.getHeader(HEADER));
        if (!VALID_KEY.matcher(key).matches()) {
            throw new InvalidInputException(
                    HEADER, "must have 1 to " + LONGEST_KEY + " printable ASCII characters; a random UUID will do");
        }
        byte[] body = readBody(request);
        String target = request.getRequestURI() + "?" + request.getQueryString();
        Caller sender = RequestCaller.of(request).orElseThrow();
        String scope = "idempotency key " + scopeOf(sender) + " ";
        return new KeyedRequest(
                sender,
                vault.fingerprint(scope + key),
                vault.fingerprint(scope + request.getHeader(HEADER)),
                vault.fingerprint("request " + target + " " + Hashes.hex(Hashes.sha256(body))),
                body,
                longestPause(request, body));
    }

    private static String unquoted(String header) {
        Matcher quoted = QUOTED.matcher(header);
        return quoted.matches() ? quoted.group(1).replaceAll("\\\\(.)", "$1") : header;
    }

    private static Duration longestPause(HttpServletRequest request, byte[] body) {
        // A comparison solves for minutes, but locks nothing that anyone else needs.
        return request.getServletPath().equals(Api.V1 + "/comparisons")
                ? Duration.ofHours(1)
                : Duration.ofSeconds(30).plusSeconds(4L * (body.length >> 20));
    }

    /** A rotated key finds its forerunner's answers. One that the regulator reissued must not: they hold bids. */
    private static String scopeOf(Caller caller) {
        return caller.accountId() + " " + caller.readsBidsFrom();
    }

    private static byte[] readBody(HttpServletRequest request) {
        try {
            return request.getInputStream().readAllBytes();
        } catch (IOException cutShort) {
            throw new UncheckedIOException(cutShort);
        }
    }
}
