package dev.bandlot.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.StandInIssuer;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.security.oauth2.jwt.Jwt;

/** A service of its own: one that starts with no key configured, and trusts a stand-in issuer on loopback. */
@ExtendWith(OutputCaptureExtension.class)
class SignInTest {

    private static StandInIssuer issuer;
    private static TestService service;
    private static Client regulator;

    @BeforeAll
    static void start(CapturedOutput output) throws Exception {
        issuer = new StandInIssuer();
        service = new TestService(
                TestDatabase.create(),
                "bandlot.regulator-key=",
                "bandlot.oidc.issuer=" + issuer.url(),
                "bandlot.oidc.clock-skew=5m",
                "bandlot.worker.enabled=false");
        regulator = service.regulator().withKey(output.getOut().replaceFirst("(?s).*only this once: (\\S+).*", "$1"));
    }

    @AfterAll
    static void stop() {
        service.close();
        issuer.close();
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
    void aTokenActsAsItsSubjectsAccountUntilThatIsLockedOut() {
        String id = regulator
                .post("/brokers", "{'name': 'Carol', 'oidcSubject': 'carol'}")
                .expect(201)
                .text("id");
        Client carol = bearer(issuer.claims("carol").claim("role", "regulator"), issuer.key());

        assertThat(carol.get("/me").text("id")).isEqualTo(id);
        carol.post("/brokers", "{'name': 'x'}").expectProblem(403);
        regulator.post("/observers", "{'name': 'Twin', 'oidcSubject': 'carol'}").expectProblem(409);
        regulator.delete("/accounts/" + id + "/keys").expect(204);
        carol.get("/me").expectProblem(401);
    }

    @Test
    void anyOtherTokenIsRefused() {
        regulator.post("/observers", "{'name': 'Dave', 'oidcSubject': 'dave'}").expect(201);
        bearer(issuer.claims("dave"), issuer.key()).get("/me").expect(200);

        for (Client client : List.of(
                bearer(issuer.claims("stranger"), issuer.key()),
                bearer(issuer.claims("dave").audience("another-service"), issuer.key()),
                bearer(issuer.claims("dave").issuer(issuer.url() + "/other"), issuer.key()),
                bearer(
                        issuer.claims("dave").expirationTime(Date.from(TestMarket.in(Duration.ofHours(-1)))),
                        issuer.key()),
                bearer(issuer.claims("dave").expirationTime(null), issuer.key()),
                bearer(issuer.claims("dave"), StandInIssuer.newKey(issuer.key().getKeyID())),
                regulator.withKey(new PlainJWT(issuer.claims("dave").build()).serialize()),
                regulator.withKey("not.a.token"))) {
            client.get("/me").expectProblem(401);
        }
    }

    @Test
    void aBrokerSeesALoginThatTheRegulatorLinkedAndEndsIt() {
        Client first = linkedBroker("the-regulators-login");
        Client login = bearer(issuer.claims("the-regulators-login"), issuer.key());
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
    void aTokenCanEndAllKeysOfItsAccount() {
        Client key = linkedBroker("erin");
        Client erin = bearer(issuer.claims("erin"), issuer.key());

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
        JWTClaimsSet.Builder claims = issuer.claims(subject);
        JWTClaimsSet.parse(moreClaims).getClaims().forEach(claims::claim);

        bearer(claims, issuer.key(), type).get("/me").expect(status);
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
    void anExpiredTokenIsTakenOnlyWithinTheClockSkew() {
        linkedBroker("grace");

        expiredSince("grace", Duration.ofMinutes(2)).get("/me").expect(200);
        expiredSince("grace", Duration.ofMinutes(6)).get("/me").expectProblem(401, "expired");
        assertThat(new Binder(List.of())
                        .bindOrCreate("bandlot.oidc", OidcSettings.class)
                        .clockSkew())
                .hasSeconds(30);
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 500})
    void aTokenThatListsManyGroupsIsTaken(int groups) {
        Client broker = linkedBroker("in-" + groups + "-groups");

        assertThat(broker.withKey(issuer.tokenInGroups("in-" + groups + "-groups", groups))
                        .get("/me")
                        .expect(200)
                        .text("id"))
                .isEqualTo(broker.id());
    }

    @Test
    void aTokenPastTheLimitOnHeadersIsRefusedWithItsName() {
        regulator
                .withKey(issuer.tokenInGroups("anyone", 700))
                .get("/me")
                .expectProblem(400, "32768 bytes", "server.max-http-request-header-size");
    }

    @Test
    void aRotatedKeyIsTakenAtOnceAndForgedOnesDoNotReachTheIssuer() {
        linkedBroker("heidi");
        Client before = regulator.withKey(issuer.token("heidi"));
        before.get("/me").expect(200);

        issuer.rotateKeys();

        regulator.withKey(issuer.token("heidi")).get("/me").expect(200);
        int fetches = issuer.keyFetches();
        before.get("/me").expectProblem(401);
        for (int forged = 0; forged < 30; forged++) {
            regulator.withKey(issuer.tokenOfUnknownKey("heidi")).get("/me").expectProblem(401);
        }
        assertThat(issuer.keyFetches() - fetches).isLessThan(10);
    }

    private static Client expiredSince(String subject, Duration time) {
        return bearer(issuer.claims(subject).expirationTime(Date.from(TestMarket.in(time.negated()))), issuer.key());
    }

    private static Client linkedBroker(String subject) {
        Answer created = regulator
                .post("/brokers", "{'name': 'Linked', 'oidcSubject': '" + subject + "'}")
                .expect(201);
        return new Client(service.address(), created.text("apiKey"), created.text("id"));
    }

    private static Client bearer(JWTClaimsSet.Builder claims, RSAKey key) {
        return bearer(claims, key, null);
    }

    private static Client bearer(JWTClaimsSet.Builder claims, RSAKey key, String type) {
        return regulator.withKey(StandInIssuer.sign(claims, key, type));
    }
}
