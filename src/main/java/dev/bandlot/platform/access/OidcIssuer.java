package dev.bandlot.platform.access;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.util.JSONObjectUtils;
import dev.bandlot.platform.database.CannotStartException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemContent;
import org.springframework.boot.ssl.pem.PemSslStore;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;

/** Fetches the issuer's signing keys from the address in its metadata, all within one time limit. */
final class OidcIssuer {

    private static final String OPENID_METADATA = "/.well-known/openid-configuration";
    private static final String OAUTH_METADATA = "/.well-known/oauth-authorization-server";

    private final OidcSettings settings;
    private final HttpClient http;

    OidcIssuer(OidcSettings settings) {
        this.settings = settings;
        HttpClient.Builder client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(settings.timeout())
                .followRedirects(HttpClient.Redirect.NORMAL);
        if (!settings.caFile().isBlank()) {
            client.sslContext(trusting(Path.of(settings.caFile())));
        }
        this.http = client.build();
    }

    /** @throws IOException with a message that names the address and the cause, for the operator */
    JWKSet fetchKeys() throws IOException, InterruptedException {
        long deadline = System.nanoTime() + settings.timeout().toNanos();
        HttpResponse<String> answer = fetchMetadata(deadline);
        try {
            Map<String, Object> metadata = JSONObjectUtils.parse(bodyOf(answer));
            requireSameIssuer(JSONObjectUtils.getString(metadata, "issuer"));
            URI keys = JSONObjectUtils.getURI(metadata, "jwks_uri");
            if (keys == null) {
                throw new IOException(answer.uri() + " has no jwks_uri");
            }
            answer = get(keys, deadline);
            return JWKSet.parse(bodyOf(answer));
        } catch (ParseException malformed) {
            throw new IOException(answer.uri() + " gave a malformed answer: " + malformed.getMessage(), malformed);
        }
    }

    /** Asks where OpenID Connect Discovery puts it, and then in the two places of RFC 8414. */
    private HttpResponse<String> fetchMetadata(long deadline) throws IOException, InterruptedException {
        URI issuer = URI.create(settings.issuer().replaceFirst("/+$", ""));
        String path = issuer.getRawPath();
        List<URI> places = Stream.of(path + OPENID_METADATA, OPENID_METADATA + path, OAUTH_METADATA + path)
                .distinct()
                .map(issuer::resolve)
                .toList();
        for (URI place : places) {
            HttpResponse<String> answer = get(place, deadline);
            if (answer.statusCode() / 100 != 4) {
                return answer;
            }
        }
        throw new IOException("There is no metadata at any of " + places + ". Check bandlot.oidc.issuer");
    }

    private void requireSameIssuer(@Nullable String named) throws IOException {
        if (!settings.issuer().equals(named)) {
            throw new IOException("bandlot.oidc.issuer is \"" + settings.issuer() + "\", but the issuer calls itself \""
                    + named + "\". The two must be equal, including any trailing slash");
        }
    }

    /** The deadline covers the body too, which a request's own timeout does not. */
    private HttpResponse<String> get(URI address, long deadline) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Accept", "application/json, application/jwk-set+json")
                .build();
        CompletableFuture<HttpResponse<String>> answer = http.sendAsync(request, HttpResponse.BodyHandlers.ofString());
        try {
            return answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            throw new IOException(
                    address + " did not answer within " + settings.timeout().toMillis() + " ms (bandlot.oidc.timeout)",
                    late);
        } catch (ExecutionException failed) {
            throw new IOException(address + " is out of reach: " + failed.getCause(), failed);
        } finally {
            answer.cancel(true);
        }
    }

    private static String bodyOf(HttpResponse<String> answer) throws IOException {
        if (answer.statusCode() != 200) {
            throw new IOException(answer.uri() + " answered with status " + answer.statusCode());
        }
        return answer.body();
    }

    private static SSLContext trusting(Path certificates) {
        try {
            PemSslStore trusted = PemSslStore.of(PemContent.load(certificates).getCertificates(), null);
            return SslBundle.of(new PemSslStoreBundle(null, trusted)).createSslContext();
        } catch (IOException | RuntimeException unreadable) {
            throw new CannotStartException(
                    "Cannot read certificates from " + certificates + ": " + unreadable,
                    "Set bandlot.oidc.ca-file to a readable file of certificates in PEM form.");
        }
    }
}
