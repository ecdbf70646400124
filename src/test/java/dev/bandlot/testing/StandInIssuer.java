package dev.bandlot.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Date;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An OIDC issuer on loopback. It can be slow, hang, fail, rotate its keys and sign large tokens. */
public final class StandInIssuer implements AutoCloseable {

    /** Shared by all instances, since generating a key takes up to a second. */
    private static final RSAKey FIRST_KEY = newKey("first");

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger keyFetches = new AtomicInteger();
    private final AtomicInteger unanswered = new AtomicInteger();
    private volatile RSAKey key = FIRST_KEY;
    private volatile Duration delay = Duration.ZERO;
    private volatile CountDownLatch recovery = new CountDownLatch(1);
    private volatile int status = 200;
    private volatile int lastFetchBeforeHanging;

    public StandInIssuer() throws IOException {
        this(HttpServer.create());
    }

    private StandInIssuer(HttpServer server) throws IOException {
        this.server = server;
        server.bind(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setExecutor(threads);
        serve(
                "/.well-known/openid-configuration",
                () -> "{\"issuer\": \"%s\", \"jwks_uri\": \"%1$s/keys\"}".formatted(url()));
        serve("/keys", () -> {
            if (keyFetches.incrementAndGet() == lastFetchBeforeHanging) {
                hang();
            }
            return new JWKSet(key).toString();
        });
        server.start();
    }

    public static StandInIssuer withTls(TestCertificate certificate) throws IOException {
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(certificate.serverContext()));
        return new StandInIssuer(server);
    }

    /** The value for {@code bandlot.oidc.issuer}. */
    public String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    /** Adds a JSON route, which shares the issuer's delays and failures. */
    public void serve(String path, Supplier<String> json) {
        server.createContext(path, exchange -> answer(exchange, json));
    }

    public void remove(String path) {
        server.removeContext(path);
    }

    /** The claims of an access token for the default audience, valid for an hour. */
    public JWTClaimsSet.Builder claims(String subject) {
        return new JWTClaimsSet.Builder()
                .issuer(url())
                .audience("bandlot")
                .subject(subject)
                .expirationTime(Date.from(TestMarket.in(Duration.ofHours(1))));
    }

    public String token(String subject) {
        return sign(claims(subject), key, null);
    }

    /** A token that lists the ids of this many groups, as Entra ID's tokens do. */
    public String tokenInGroups(String subject, int groups) {
        Stream<String> ids = Stream.generate(() -> UUID.randomUUID().toString()).limit(groups);
        return sign(claims(subject).claim("groups", ids.toList()), key, null);
    }

    /** A token that names a key which the issuer never had. */
    public String tokenOfUnknownKey(String subject) {
        RSAKey renamed =
                new RSAKey.Builder(key).keyID(UUID.randomUUID().toString()).build();
        return sign(claims(subject), renamed, null);
    }

    /** The key that it signs with and publishes just now. */
    public RSAKey key() {
        return key;
    }

    /** Withdraws its key, and signs with a new one. */
    public void rotateKeys() {
        key = newKey(UUID.randomUUID().toString());
    }

    /** Each answer's headers come at once, and its body after this time. */
    public void slowDown(Duration time) {
        delay = time;
    }

    public void hang() {
        slowDown(Duration.ofDays(1));
    }

    public void hangAfterNextKeyFetch() {
        lastFetchBeforeHanging = keyFetches.get() + 1;
    }

    public void failWith(int httpStatus) {
        status = httpStatus;
    }

    /** Ends any delay or failure, and completes the answers that were held back. */
    public void recover() {
        delay = Duration.ZERO;
        status = 200;
        CountDownLatch ended = recovery;
        recovery = new CountDownLatch(1);
        ended.countDown();
    }

    public int keyFetches() {
        return keyFetches.get();
    }

    public int unansweredRequests() {
        return unanswered.get();
    }

    @Override
    public void close() {
        recover();
        server.stop(0);
        threads.shutdownNow();
    }

    public static RSAKey newKey(String id) {
        try {
            return new RSAKeyGenerator(2048).keyID(id).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** @param type for the header's {@code typ}, or null for none */
    public static String sign(JWTClaimsSet.Builder claims, RSAKey key, String type) {
        JWSHeader header = new JWSHeader.Builder(JWSAlgorithm.RS256)
                .keyID(key.getKeyID())
                .type(type == null ? null : new JOSEObjectType(type))
                .build();
        SignedJWT token = new SignedJWT(header, claims.build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    private void answer(HttpExchange exchange, Supplier<String> json) throws IOException {
        unanswered.incrementAndGet();
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().flush();
            recovery.await(delay.toMillis(), TimeUnit.MILLISECONDS);
            exchange.getResponseBody().write(json.get().getBytes(UTF_8));
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        } finally {
            unanswered.decrementAndGet();
        }
    }
}
