package dev.bandlot.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.security.oauth2.jwt.Jwt;

/** A service of its own: one that starts with no key configured, and trusts a mock issuer on loopback. */
@ExtendWith(OutputCaptureExtension.class)
class SignInTest {

    private static HttpServer issuer;
    private static RSAKey issuerKey;
    private static TestService service;
    private static Client regulator;

    @BeforeAll
    static void start(CapturedOutput output) throws Exception {
        issuerKey = new RSAKeyGenerator(2048).keyID("one").generate();
        issuer = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        serve(
                "/.well-known/openid-configuration",
                "{\"issuer\": \"%s\", \"jwks_uri\": \"%1$s/keys\"}".formatted(issuerUrl()));
        serve("/keys", new JWKSet(issuerKey).toString());
        issuer.start();
        service = new TestService(
                TestDatabase.create(),
                "bandlot.regulator-key=",
                "bandlot.oidc.issuer=" + issuerUrl(),
                "bandlot.oidc.clock-skew=5m",
                "bandlot.worker.enabled=false");
        regulator = service.regulator().withKey(output.getOut().replaceFirst("(?s).*only this once: (\\S+).*", "$1"));
    }

    @AfterAll
    static void stop() {
        service.close();
        issuer.stop(0);
    }

    @Test
    void theFirstStartShowsAKeyAndLaterOnesDoNot(CapturedOutput output) {
        service.bean(FirstKey.class).start();

        assertThat(regulator.get("/me").text("role")).isEqualTo("regulator");
        assertThat(output.getAll()).containsOnlyOnce(regulator.key()).containsOnlyOnce("only this once");
        service.regulator().get("/me").expectProblem(401);
    }

    @Test
    void aConfiguredKeyReplacesTheOneConfiguredBeforeAndStaysRevoked() {
        AccessControl access = service.bean(AccessControl.class);
        access.ensureRegulator("the-first-configured-key");
        regulator.withKey("the-first-configured-key").get("/me").expect(200);
        access.ensureRegulator("the-second-configured-key");
        regulator.withKey("the-first-configured-key").get("/me").expect(401);

        List<String> keys = regulator.list("/keys", "id");
        regulator.delete("/keys/" + keys.get(1)).expect(204);
        access.ensureRegulator("the-second-configured-key");

        regulator.withKey("the-second-configured-key").get("/me").expect(401);
        regulator.delete("/keys/" + keys.get(0)).expectProblem(409, "no regulator");
    }

    @Test
    void aTokenActsAsItsSubjectsAccountUntilThatIsLockedOut() throws JOSEException {
        String id = regulator
                .post("/brokers", "{'name': 'Carol', 'oidcSubject': 'carol'}")
                .expect(201)
                .text("id");
        Client carol = bearer(claims("carol").claim("role", "regulator"), issuerKey);

        assertThat(carol.get("/me").text("id")).isEqualTo(id);
        carol.post("/brokers", "{'name': 'x'}").expectProblem(403);
        regulator.post("/observers", "{'name': 'Twin', 'oidcSubject': 'carol'}").expectProblem(409);
        regulator.delete("/accounts/" + id + "/keys").expect(204);
        carol.get("/me").expectProblem(401);
    }

    @Test
    void anyOtherTokenIsRefused() throws JOSEException {
        regulator.post("/observers", "{'name': 'Dave', 'oidcSubject': 'dave'}").expect(201);
        bearer(claims("dave"), issuerKey).get("/me").expect(200);

        for (Client client : List.of(
                bearer(claims("stranger"), issuerKey),
                bearer(claims("dave").audience("another-service"), issuerKey),
                bearer(claims("dave").issuer(issuerUrl() + "/other"), issuerKey),
                bearer(claims("dave").expirationTime(Date.from(TestMarket.in(Duration.ofHours(-1)))), issuerKey),
                bearer(claims("dave").expirationTime(null), issuerKey),
                bearer(claims("dave"), new RSAKeyGenerator(2048).keyID("one").generate()),
                regulator.withKey(new PlainJWT(claims("dave").build()).serialize()),
                regulator.withKey("not.a.token"))) {
            client.get("/me").expectProblem(401);
        }
    }

    @Test
    void aBrokerSeesALoginThatTheRegulatorLinkedAndEndsIt() throws JOSEException {
        Client first = linkedBroker("the-regulators-login");
        Client login = bearer(claims("the-regulators-login"), issuerKey);
        login.get("/me").expect(200);

        Answer rotated = first.post("/keys/rotate").expect(201);
        Client broker = first.withKey(rotated.text("apiKey"));
        assertThat(rotated.text("oidcSubject")).isEqualTo("the-regulators-login");
        assertThat(broker.get("/me/access").text("oidcSubject")).isEqualTo("the-regulators-login");
        broker.post("/keys/revoke-others").expect(204);

        login.get("/me").expectProblem(401);
        assertThat(broker.get("/me/access").expect(200).json().has("oidcSubject"))
                .isFalse();
        assertThat(regulator.list("/audit-log?subject=" + first.id(), "action")).endsWith("other-access-revoked");
    }

    @Test
    void aTokenCanEndAllKeysOfItsAccount() throws JOSEException {
        Client key = linkedBroker("erin");
        Client erin = bearer(claims("erin"), issuerKey);

        erin.post("/keys/revoke-others").expect(204);

        key.get("/me").expectProblem(401);
        assertThat(erin.get("/me/access").expect(200).json().get("keys")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 |                    | {}
            200 | JWT                | {"scope": "bid", "auth_time": 1}
            200 | at+jwt             | {"auth_time": 1}
            200 | application/AT+JWT | {}
            200 | JWT                | {"typ": "Bearer", "nonce": "n"}
            200 | JWT                | {"token_use": "access"}
            401 | JWT                | {"nonce": "n"}
            401 |                    | {"at_hash": "h"}
            401 | JWT                | {"auth_time": 1}
            401 | JWT                | {"typ": "ID"}
            401 | JWT                | {"typ": "Refresh", "scope": "bid"}
            401 |                    | {"token_use": "id"}
            401 | id_token+jwt       | {}
            401 | logout+jwt         | {}
            401 | JWT                | {"events": {"http://schemas.openid.net/event/backchannel-logout": {}}}
            """)
    void onlyAnAccessTokenIsTaken(int status, String type, String moreClaims) throws Exception {
        String subject = UUID.randomUUID().toString();
        linkedBroker(subject);
        JWTClaimsSet.Builder claims = claims(subject);
        JWTClaimsSet.parse(moreClaims).getClaims().forEach(claims::claim);

        bearer(claims, issuerKey, type).get("/me").expect(status);
    }

    @Test
    void anOperatorCanDemandThatATokenNamesItsType() {
        Jwt.Builder token = Jwt.withTokenValue("token").subject("frank");
        AccessTokensOnly typedOnly = new AccessTokensOnly(true);

        assertThat(typedOnly.validate(token.header("typ", "JWT").build()).hasErrors())
                .isTrue();
        assertThat(typedOnly.validate(token.header("typ", "at+jwt").build()).hasErrors())
                .isFalse();
    }

    @Test
    void anExpiredTokenIsTakenOnlyWithinTheClockSkew() throws JOSEException {
        linkedBroker("grace");

        expiredSince("grace", Duration.ofMinutes(2)).get("/me").expect(200);
        expiredSince("grace", Duration.ofMinutes(6)).get("/me").expectProblem(401, "expired");
        assertThat(new Binder(List.of())
                        .bindOrCreate("bandlot.oidc", OidcSettings.class)
                        .clockSkew())
                .hasSeconds(30);
    }

    private static Client expiredSince(String subject, Duration time) throws JOSEException {
        return bearer(claims(subject).expirationTime(Date.from(TestMarket.in(time.negated()))), issuerKey);
    }

    private static Client linkedBroker(String subject) {
        Answer created = regulator
                .post("/brokers", "{'name': 'Linked', 'oidcSubject': '" + subject + "'}")
                .expect(201);
        return new Client(service.address(), created.text("apiKey"), created.text("id"));
    }

    private static JWTClaimsSet.Builder claims(String subject) {
        return new JWTClaimsSet.Builder()
                .issuer(issuerUrl())
                .audience("bandlot")
                .subject(subject)
                .expirationTime(Date.from(TestMarket.in(Duration.ofHours(1))));
    }

    private static Client bearer(JWTClaimsSet.Builder claims, RSAKey key) throws JOSEException {
        return bearer(claims, key, null);
    }

    private static Client bearer(JWTClaimsSet.Builder claims, RSAKey key, String type) throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .keyID(key.getKeyID())
                        .type(type == null ? null : new JOSEObjectType(type))
                        .build(),
                claims.build());
        token.sign(new RSASSASigner(key));
        return regulator.withKey(token.serialize());
    }

    private static String issuerUrl() {
        return "http://127.0.0.1:" + issuer.getAddress().getPort();
    }

    private static void serve(String path, String json) {
        issuer.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(json.getBytes(UTF_8));
            exchange.close();
        });
    }
}
