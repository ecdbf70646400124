package dev.bandlot.platform.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import dev.bandlot.platform.database.CannotStartException;
import dev.bandlot.platform.web.Refusal;
import dev.bandlot.testing.StandInIssuer;
import dev.bandlot.testing.TestCertificate;
import dev.bandlot.testing.TestService;
import io.github.bucket4j.TimeMeter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** How the keys of an issuer that is slow, down, changing or misconfigured are fetched, on a clock that the test moves. */
@ExtendWith(OutputCaptureExtension.class)
@Timeout(60)
class IssuerFaultsTest {

    private static final Duration NO_TIMEOUT = Duration.ofHours(1);

    private final ManualClock clock = new ManualClock();
    private StandInIssuer issuer;
    private OidcKeys keys;

    @BeforeEach
    void start() throws IOException {
        issuer = new StandInIssuer();
        keys = new OidcKeys(new OidcIssuer(settings(issuer.url(), NO_TIMEOUT, ""))::fetchKeys, clock);
    }

    @AfterEach
    void stop() {
        issuer.close();
    }

    @Test
    void aSlowIssuerIsWaitedFor() throws KeySourceException {
        issuer.slowDown(Duration.ofMillis(200));

        assertThat(keys.find(currentKey())).hasSize(1);
    }

    @Test
    void anIssuerThatHangsGives503AfterTheTimeout(CapturedOutput log) {
        issuer.hang();

        assertUnavailable(settings(issuer.url(), Duration.ofMillis(300), ""));
        assertThat(log.getAll()).contains("did not answer within 300 ms (bandlot.oidc.timeout)");
    }

    @Test
    void aTrailingSlashIsNamedInTheLog(CapturedOutput log) {
        assertUnavailable(settings(issuer.url() + "/", NO_TIMEOUT, ""));

        assertThat(log.getAll())
                .contains("bandlot.oidc.issuer is \"" + issuer.url() + "/\"", "calls itself \"" + issuer.url() + "\"")
                .contains("trailing slash");
    }

    @Test
    void unknownKeysAreFetchedThreeTimesAndThenEveryTenSeconds() throws KeySourceException {
        for (int round = 0; round < 2; round++) {
            for (int forged = 0; forged < 50; forged++) {
                assertThat(keys.find(named("unknown " + forged))).isEmpty();
            }
            assertThat(issuer.keyFetches()).isEqualTo(3 + round);
            clock.advance(Duration.ofSeconds(10));
        }
    }

    @Test
    void aWithdrawnKeyIsNotUsedAfterFiveMinutes() throws KeySourceException {
        JWKSelector withdrawn = currentKey();
        keys.find(withdrawn);
        issuer.rotateKeys();
        assertThat(keys.find(withdrawn)).hasSize(1);

        clock.advance(Duration.ofSeconds(301));

        assertThat(keys.find(withdrawn)).isEmpty();
        assertThat(keys.find(currentKey())).hasSize(1);
    }

    @Test
    void knownKeysOutlastAnOutageByAnHourAndReturnAfterIt() throws KeySourceException {
        keys.find(currentKey());
        issuer.failWith(500);

        clock.advance(Duration.ofMinutes(6));
        assertThat(keys.find(currentKey())).hasSize(1);
        assertThatThrownBy(() -> keys.find(named("new"))).isInstanceOf(KeySourceException.class);

        clock.advance(Duration.ofHours(1));
        assertThatThrownBy(() -> keys.find(currentKey())).isInstanceOf(KeySourceException.class);
        issuer.recover();
        assertThat(keys.find(currentKey())).hasSize(1);
    }

    @Test
    void aHangingFetchHoldsOnlyAFewRequestsAndNoneWhoseKeyIsKnown() throws Exception {
        keys.find(currentKey());
        issuer.hang();
        clock.advance(Duration.ofSeconds(270));
        ExecutorService threads = Executors.newCachedThreadPool();

        List<Future<?>> requests = Stream.<Future<?>>generate(() -> threads.submit(() -> keys.find(named("unknown"))))
                .limit(50)
                .toList();

        await().until(() ->
                requests.stream().filter(request -> !request.isDone()).count() == 32);
        await().until(() -> issuer.unansweredRequests() == 1);
        assertThat(keys.find(currentKey())).hasSize(1);
        clock.advance(Duration.ofMinutes(30));
        assertThat(keys.findKnown(currentKey())).hasSize(1);
        threads.shutdown();
    }

    @Test
    void metadataIsAlsoFoundWhereOauthPutsIt() throws Exception {
        String tenant = issuer.url() + "/tenant";
        issuer.serve(
                "/.well-known/oauth-authorization-server/tenant",
                () -> "{\"issuer\": \"%s\", \"jwks_uri\": \"%s/keys\"}".formatted(tenant, issuer.url()));
        issuer.remove("/.well-known/openid-configuration");

        assertThat(new OidcIssuer(settings(tenant, NO_TIMEOUT, "")).fetchKeys().getKeys())
                .hasSize(1);
    }

    @Test
    void aPrivateCaIsTrustedOnlyOnceItIsNamed(@TempDir Path folder) throws Exception {
        TestCertificate certificate = TestCertificate.createIn(folder);
        String empty = Files.createFile(folder.resolve("empty")).toString();
        try (StandInIssuer secured = StandInIssuer.withTls(certificate)) {
            OidcIssuer trusted = new OidcIssuer(settings(
                    secured.url(), NO_TIMEOUT, certificate.certificate().toString()));
            OidcIssuer untrusted = new OidcIssuer(settings(secured.url(), NO_TIMEOUT, ""));

            assertThat(trusted.fetchKeys().getKeys()).hasSize(1);
            assertThatThrownBy(untrusted::fetchKeys).hasMessageContaining("certification path");
            assertThatThrownBy(() -> new OidcIssuer(settings(secured.url(), NO_TIMEOUT, empty)))
                    .isInstanceOf(CannotStartException.class)
                    .hasMessageContaining(empty);
        }
    }

    private void assertUnavailable(OidcSettings settings) {
        OidcTokens tokens = new OidcTokens(TestService.shared().bean(Accounts.class), settings);
        assertThatThrownBy(() -> tokens.authenticate(issuer.token("anyone")))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.details().status()).isEqualTo(503));
    }

    private JWKSelector currentKey() {
        return named(issuer.key().getKeyID());
    }

    private static JWKSelector named(String keyId) {
        return new JWKSelector(new JWKMatcher.Builder().keyID(keyId).build());
    }

    private static OidcSettings settings(String issuer, Duration timeout, String caFile) {
        return new OidcSettings(issuer, "bandlot", Duration.ZERO, false, timeout, caFile);
    }

    private static final class ManualClock implements TimeMeter {
        private volatile Duration now = Duration.ZERO;

        void advance(Duration time) {
            now = now.plus(time);
        }

        @Override
        public long currentTimeNanos() {
            return now.toNanos();
        }

        @Override
        public boolean isWallClockBased() {
            return false;
        }
    }
}
