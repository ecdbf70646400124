package dev.bandlot.platform.limits;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Site;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.web.Api;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SlowClient;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.server.PathContainer;

/** Alice tries to use up each resource of a replica, and Bob is served all the same. */
class SharesTest {
    private static final int THREADS = 200;
    private static final int MORE_THAN_THE_THREADS = THREADS + 10;
    private static final int KEYS_PER_DAY = 3;

    private static TestService service;

    private final TestMarket market =
            TestMarket.create(service.regulator(), TestMarket.RULES).addSites();
    private final String round = market.openRound();
    private final List<SlowClient> slow = new ArrayList<>();

    @BeforeAll
    static void start() {
        service = new TestService(
                TestDatabase.create(),
                "server.tomcat.threads.max=" + THREADS,
                "bandlot.limits.longest-wait=3s",
                "bandlot.limits.stored-per-day=200KB",
                "bandlot.limits.keys-per-day=" + KEYS_PER_DAY);
    }

    @AfterEach
    void hangUp() {
        slow.forEach(SlowClient::close);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void slowUploadsTakeHalfOfTheAccountsThreadsAndGiveThemBack() {
        open(
                market.alice(),
                client -> client.begin("POST", Api.V1 + round + "/bids", 1000).send("["));

        int share = THREADS * 3 / 4 / 2;
        await().until(() -> answered().size() == MORE_THAN_THE_THREADS - share);
        assertThat(answered()).allMatch(client -> client.status() == 429);
        market.alice().get("/me").expectProblem(429, "limit on open requests is " + share);
        requireRivalServed();
        hangUp();
        await().until(() -> market.alice().get("/me").status() == 200);
    }

    @Test
    void anAccountsSlowUploadsTakeNoTurnsFromItsOtherRequests() {
        for (int i = 0; i < 40; i++) {
            slow.add(new SlowClient(market.alice()).begin("PUT", Api.V1 + round + "/bids/a", 1000));
        }

        market.alice().put(round + "/bids/a", bid("a", 5, 1)).expect(200);
    }

    @Test
    void bodiesThatWereRefusedAndAreStillBeingSentLeaveThreads() {
        open(market.alice(), client -> client.begin("POST", Api.V1 + round + "/bids", 500 << 20));

        await().until(() -> answered().size() == MORE_THAN_THE_THREADS);
        assertThat(answered().stream().map(SlowClient::status)).containsOnly(413, 429);
        requireRivalServed();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/markets", "/nowhere", "/actuator/health/liveness"})
    void soDoSlowBodiesWithNoKey(String path) {
        open(market.alice().withKey(null), client -> client.begin("POST", path, 1000));

        await().until(() -> answered().size() == MORE_THAN_THE_THREADS);
        requireRivalServed();
    }

    @Test
    void soDoHeadersThatNeverEnd() {
        open(market.alice().withKey(null), client -> client.send("GET / HTTP/1.1\r\nHost: loc"));

        requireRivalServed();
    }

    /** The answers of each connection come to more than the system buffers for it. */
    @Test
    void soDoAnswersThatAreNeverRead() {
        open(market.alice().withKey(null), client -> {
            for (int i = 0; i < 8; i++) {
                client.begin("GET", "/swagger-ui/swagger-ui-bundle.js", 0);
            }
        });

        await().atMost(Duration.ofMinutes(1)).until(() -> answered().size() == MORE_THAN_THE_THREADS);
        assertThat(answered().stream().map(SlowClient::status))
                .contains(200, 429)
                .isSubsetOf(200, 429, SlowClient.HUNG_UP);
        requireRivalServed();
    }

    @Test
    void aRefusedBodyIsDiscardedAndItsConnectionGoesOn() {
        Client stranger = market.alice().withKey("no such key");

        for (int i = 0; i < 3; i++) {
            stranger.sendRaw("POST", round + "/bids", new byte[8 << 20]).expectProblem(401);
        }
    }

    @Test
    void oneKeyOnManyConnectionsWaitsItsTurnAndIsNotRefused() {
        List<CompletableFuture<Answer>> sent = atOnce(64, () -> market.alice().get(round));

        assertThat(statuses(sent)).containsOnlyKeys(200);
    }

    @Test
    void changesThatWaitForAMarketsLockLeaveThePoolToOthers() throws SQLException {
        TestMarket crowded = TestMarket.create(service.regulator(), TestMarket.RULES);
        List<CompletableFuture<Answer>> sent = new ArrayList<>();
        try (Connection holder = holding("select from markets where id = '%s' for update", crowded.path())) {
            for (int i = 0; i < 12; i++) {
                Client broker = service.regulator().newAccount("/brokers");
                sent.addAll(atOnce(3, () -> broker.post(crowded.path() + "/sites", List.of())));
            }
            await().until(() -> done(sent) == sent.size() - 4);

            assertThat(service.database().sessionsWaitingForLocks()).isEqualTo(4);
            requireRivalServed();
            holder.rollback();
        }
        assertThat(statuses(sent)).isEqualTo(Map.of(201, 4L, 429, 32L));
    }

    @Test
    void aDryRunDoesNotWaitForTheMarketsLock() throws SQLException {
        try (Connection holder = holding("select from markets where id = '%s' for update", market.path())) {
            List<CompletableFuture<Answer>> sent = atOnce(
                    20,
                    () -> market.alice().post(market.path() + "/sites?dryRun=true", List.of(TestMarket.site("n", 0))));

            await().until(() -> done(sent) == sent.size());
            assertThat(statuses(sent)).containsOnlyKeys(200);
            holder.rollback();
        }
    }

    @Test
    void manyRequestsForAMapLoadItOnceAndTheRestAreRefused() throws SQLException {
        market.clear(round);
        String map = round + "/allocation.geojson";
        List<CompletableFuture<Answer>> sent;
        try (Connection holder = holding("lock table round_documents", round)) {
            sent = atOnce(40, () -> market.alice().get(map));
            await().until(() -> done(sent) == 38);

            assertThat(service.database().sessionsWaitingForLocks()).isEqualTo(1);
            market.alice().get("/me").expect(200);
            market.bob().get(market.path() + "/sites.geojson").expect(200);
            holder.rollback();
        }
        assertThat(statuses(sent)).isEqualTo(Map.of(200, 2L, 429, 38L));
        assertThat(sent.stream().map(CompletableFuture::join).filter(answer -> answer.status() == 429))
                .allSatisfy(answer -> answer.expectProblem(429, "limit on heavy reads is 2"));
    }

    @Test
    void sitesThatAreRegisteredAndRetiredAgainAndAgainUseUpTheStorageAllowance() {
        String sites = market.path() + "/sites?mode=replace";
        market.alice().post(sites, row("first", 400)).expect(200);

        assertThat(market.alice()
                        .post(sites, row("second", 400))
                        .expectProblem(429, "bandlot.limits.stored-per-day")
                        .text("code"))
                .isEqualTo("storage-used-up");

        assertThat(market.bob().list(market.path() + "/sites?limit=1000", "id"))
                .contains("first0")
                .doesNotContain("second0");
        market.bob().post(sites, row("rival", 400)).expect(200);
    }

    @Test
    void soDoRememberedAnswers() {
        byte[] file = IntStream.range(0, 20_000)
                .mapToObj(i -> UUID.randomUUID() + "," + i * 1000 + ",5000,1\n")
                .collect(Collectors.joining("", "id,x,y,rangeMeters\n", ""))
                .getBytes(StandardCharsets.UTF_8);
        String previews = market.path() + "/site-previews";

        market.alice()
                .sendRaw("POST", previews, file, "Content-Type", "text/csv", "Idempotency-Key", "large")
                .expectProblem(429, "bandlot.limits.stored-per-day");
        market.alice()
                .sendRaw("POST", previews, file, "Content-Type", "text/csv")
                .expect(200);
    }

    @Test
    void soDoManySmallChanges() {
        market.alice().post(market.path() + "/sites", row("most", 600)).expect(201);

        Stream.generate(() -> market.alice().put(round + "/bids/a", bid("a", 5, 1)))
                .limit(200)
                .filter(answer -> answer.status() != 200)
                .findFirst()
                .orElseThrow()
                .expectProblem(429, "bandlot.limits.stored-per-day");
        market.alice().get(round + "/bids/a").expect(200);
        requireRivalServed();
    }

    @Test
    void aReplicaThatStartsKnowsWhatWasSpentBefore() {
        market.alice().post(market.path() + "/sites", row("most", 600)).expect(201);
        service.bean(Allowances.class).saveAtShutdown();

        Allowances restarted = new Allowances(service.bean(LimitSettings.class), service.bean(AllowanceUse.class));
        restarted.start();

        Caller alice = new Caller(UUID.fromString(market.alice().id()), Role.BROKER, false);
        assertThatThrownBy(() -> restarted.spendStorage(alice, 100_000)).hasMessageContaining("stored-per-day");
        restarted.spendStorage(alice, 1000);
        restarted.spendStorage(new Caller(UUID.fromString(market.bob().id()), Role.BROKER, false), 100_000);
    }

    @Test
    void whatWasSpentComesBackEvenlyAndAStepBackOfTheClockAddsNothing() {
        AllowanceUse use = service.bean(AllowanceUse.class);
        UUID account = UUID.randomUUID();
        Function<String, Long> usedAfter = time -> {
            service.database()
                    .sql()
                    .sql("update allowance_use set counted_at = counted_at - ?::interval where account_id = ?")
                    .params(time, account)
                    .update();
            return use.add("test", 100, Map.of()).getOrDefault(account, 0L);
        };
        use.add("test", 100, Map.of(account, 80L));

        assertThat(Stream.of("6 hours", "-6 hours", "6 hours", "12 hours").map(usedAfter))
                .containsExactly(55L, 55L, 30L, 0L);
    }

    @Test
    void anAccountMakesOnlySoManyKeys() {
        Client rotating = market.alice();
        for (int i = 0; i < KEYS_PER_DAY; i++) {
            rotating =
                    rotating.withKey(rotating.post("/keys/rotate").expect(201).text("apiKey"));
        }

        assertThat(rotating.post("/keys/rotate")
                        .expectProblem(429, "bandlot.limits.keys-per-day")
                        .text("code"))
                .isEqualTo("keys-used-up");
        rotating.get("/me").expect(200);
        market.bob().post("/keys/rotate").expect(201);
    }

    @Test
    void eachHeavyReadNamesARoute() {
        List<PathContainer> routes =
                market.bob().get(service.address() + "/v3/api-docs").json().get("paths").propertyNames().stream()
                        .map(PathContainer::parsePath)
                        .toList();

        assertThat(Lane.HEAVY_READS).allMatch(pattern -> routes.stream().anyMatch(pattern::matches));
    }

    private void requireRivalServed() {
        CompletableFuture.runAsync(() -> {
                    market.bob().put(round + "/bids/b", bid("b", 7, 1)).expect(200);
                    market.bob()
                            .withKey(null)
                            .get(service.address() + "/actuator/health/liveness")
                            .expect(200);
                })
                .orTimeout(20, TimeUnit.SECONDS)
                .join();
    }

    private void open(Client user, Consumer<SlowClient> start) {
        for (int i = 0; i < MORE_THAN_THE_THREADS; i++) {
            SlowClient client = new SlowClient(user);
            slow.add(client);
            start.accept(client);
        }
    }

    private List<SlowClient> answered() {
        return slow.stream().filter(SlowClient::isAnswered).toList();
    }

    private static List<Site> row(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> TestMarket.site(prefix + i, 1000 * i))
                .toList();
    }

    /** A transaction of its own that has run the statement, into which the id at the end of the path is put. */
    private static Connection holding(String statement, String path) throws SQLException {
        TestDatabase database = service.database();
        Connection holder = DriverManager.getConnection(database.url(), database.user(), database.password());
        holder.setAutoCommit(false);
        try (Statement lock = holder.createStatement()) {
            lock.execute(statement.formatted(TestMarket.idOf(path)));
        }
        return holder;
    }

    private static List<CompletableFuture<Answer>> atOnce(int count, Supplier<Answer> request) {
        return Stream.generate(() -> CompletableFuture.supplyAsync(request, task -> new Thread(task).start()))
                .limit(count)
                .toList();
    }

    private static long done(List<CompletableFuture<Answer>> sent) {
        return sent.stream().filter(CompletableFuture::isDone).count();
    }

    private static Map<Integer, Long> statuses(List<CompletableFuture<Answer>> sent) {
        return sent.stream()
                .collect(Collectors.groupingBy(answer -> answer.join().status(), Collectors.counting()));
    }
}
