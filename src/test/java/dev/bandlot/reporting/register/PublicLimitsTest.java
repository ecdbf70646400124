package dev.bandlot.reporting.register;

import static dev.bandlot.testing.TestMarket.bid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SlowClient;
import dev.bandlot.testing.TestMarket;
import dev.bandlot.testing.TestService;
import dev.bandlot.trading.market.PublicRegister;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A second replica with small limits. Its tests come through a proxy on loopback, which the service trusts to name the client. */
class PublicLimitsTest {

    private static final int THREADS = 80;
    private static final int ADDRESS_BURST = 20;

    private static TestService replica;

    private final TestMarket market =
            TestMarket.create(TestMarket.RULES + ", 'publicRegister': 'prices'").addSites();
    private final Client visitor = replica.regulator().withKey(null);
    private final String register = "/public" + market.path() + "/leases";

    @BeforeAll
    static void start() {
        replica = new TestService(
                TestService.shared().database(),
                "bandlot.worker.enabled=false",
                "server.tomcat.threads.max=" + THREADS,
                "bandlot.limits.public.address-requests-per-second=1",
                "bandlot.limits.public.address-request-burst=" + ADDRESS_BURST);
    }

    @AfterAll
    static void stop() {
        replica.close();
    }

    @Test
    void whatOneReplicaChangesTheOtherShowsAtOnce() {
        assertThat(from("192.0.2.1", register).json().get("items")).isEmpty();
        String round = market.openLeasingRound();
        market.alice().put(round + "/bids/a", bid("a", 9, 1)).expect(200);
        market.clear(round);
        assertThat(from("192.0.2.1", register).body()).contains("payment");

        market.regulator().patch(market.path(), "{'publicRegister': 'leases'}").expect(200);
        Answer listed = from("192.0.2.1", register);
        assertThat(listed.body()).contains("\"a\"").doesNotContain("payment");

        market.regulator().patch(market.path(), "{'publicRegister': 'none'}").expect(200);
        visitor.sendRaw("GET", register, null, "X-Forwarded-For", "192.0.2.1", "If-None-Match", listed.header("ETag"))
                .expectProblem(404);
    }

    @Test
    void aFloodIsRefusedWhileABidAndAnotherVisitorAreServed() {
        String round = market.openRound();
        AtomicBoolean flooding = new AtomicBoolean(true);
        Set<String> refusals = ConcurrentHashMap.newKeySet();
        // One subscriber has all of these addresses, and has written the first of each header itself.
        CompletableFuture<Void> flood = CompletableFuture.runAsync(() -> {
            for (int i = 0; flooding.get(); i++) {
                Answer answer = from(
                        "198.51.100." + i % 250 + ", 2001:db8::" + Integer.toHexString(i % 9999),
                        register + "?fresh=" + i);
                if (answer.status() != 200) {
                    refusals.add(answer.expectProblem(429).header("Retry-After") + " " + answer.text("detail"));
                }
            }
        });
        try {
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> flood.isDone()
                            || refusals.stream().anyMatch(refusal -> refusal.startsWith("1 Your address reads")));
            market.alice()
                    .at(replica.address())
                    .put(round + "/bids/a", bid("a", 9, 1))
                    .expect(200);
            from("2001:db8:1::1", register).expect(200);
        } finally {
            flooding.set(false);
        }
        flood.join();
    }

    /** A lock holds up the rebuild, as a nation's leases would. */
    @Test
    void theWholePublicHoldsFewThreadsAndOneConnectionForRebuilding() throws Exception {
        String round = market.openRound();
        JdbcClient sql = replica.database().sql();
        ExecutorService visitors = Executors.newCachedThreadPool();
        List<CompletableFuture<Answer>> answers = new ArrayList<>();
        try (Connection holder = replica.bean(DataSource.class).getConnection()) {
            holder.setAutoCommit(false);
            holder.createStatement().execute("lock table zones");
            for (int i = 0; i < 30; i++) {
                String address = "203.0.113." + i;
                answers.add(CompletableFuture.supplyAsync(() -> from(address, register), visitors));
            }
            Callable<Integer> waiting =
                    () -> sql.sql("select count(*) from pg_locks where not granted and relation = 'zones'::regclass")
                            .query(Integer.class)
                            .single();
            await().atMost(Duration.ofSeconds(60))
                    .until(() -> waiting.call() > 0
                            && answers.stream()
                                            .filter(CompletableFuture::isDone)
                                            .count()
                                    >= 30 - THREADS / 20);

            assertThat(waiting.call()).isOne();
            market.alice()
                    .at(replica.address())
                    .put(round + "/bids/a", bid("a", 9, 1))
                    .expect(200);
            holder.rollback();
        } finally {
            visitors.shutdown();
        }
        assertThat(answers)
                .map(CompletableFuture::join)
                .anyMatch(answer -> answer.status() == 200)
                .anyMatch(answer ->
                        answer.status() == 429 && answer.text("detail").contains("are open"));
    }

    @Test
    void slowReadersOfALargeFileHoldOnlyThePublicsThreads() {
        List<Position.Geographic> ring = IntStream.rangeClosed(0, 10_000)
                .mapToDouble(i -> i % 10_000 * Math.PI / 5000)
                .mapToObj(angle -> new Position.Geographic(Math.sin(angle), Math.cos(angle)))
                .toList();
        TestMarket large = TestMarket.create(TestMarket.RULES + ", 'publicRegister': 'leases'");
        large.register(large.alice(), Site.covering("a", new Area.Polygon(List.of(ring)), null));
        large.regulator()
                .post(
                        large.path() + "/leases",
                        IntStream.range(2100, 2130)
                                .mapToObj(year ->
                                        "{'site': 'a', 'channels': [1], 'startsAt': '%1$d-01-01T00:00:00Z', 'endsAt': '%1$d-12-01T00:00:00Z'}"
                                                .formatted(year))
                                .collect(Collectors.joining(",", "[", "]")))
                .expect(201);
        String round = market.openRound();
        List<SlowClient> readers = new ArrayList<>();
        try {
            for (int i = 0; i < THREADS / 20; i++) {
                readers.add(new SlowClient(visitor)
                        .send("GET /api/v1/public" + large.path()
                                + "/leases.geojson HTTP/1.1\r\nHost: localhost\r\nX-Forwarded-For: 192.0.2.1" + i
                                + "\r\n\r\n"));
                assertThat(readers.get(i).status()).isEqualTo(200);
            }

            from("192.0.2.20", register).expectProblem(429, "are open");
            market.alice()
                    .at(replica.address())
                    .put(round + "/bids/a", bid("a", 9, 1))
                    .expect(200);
            visitor.get(replica.address() + "/").expect(200);
        } finally {
            readers.forEach(SlowClient::close);
        }
        await().until(() -> from("192.0.2.20", register).status() == 200);
    }

    @Test
    void theCacheKeepsItsLargestRegisterBesideItsBudgetAndDropsTheOldest() {
        RegisterCache cache = new RegisterCache(100);
        Register small =
                replica.bean(Registers.class).of(TestMarket.idOf(market.path())).orElseThrow();
        List<UUID> ids = Stream.generate(UUID::randomUUID).limit(4).toList();
        List<Integer> sizes = List.of(60, 5000, 40, 30);
        for (int i = 0; i < ids.size(); i++) {
            cache.keep(
                    ids.get(i),
                    new RegisterCache.Kept(
                            new Register(
                                    small.market(),
                                    small.files(),
                                    small.availability(),
                                    List.of(),
                                    Instant.MAX,
                                    sizes.get(i)),
                            0));
        }

        assertThat(ids)
                .map(id -> cache.find(id, PublicRegister.PRICES) != null)
                .containsExactly(false, true, true, true);
    }

    @Test
    void workThatHasUsedUpItsShareOfTimeRests() {
        WorkThrottle throttle = new WorkThrottle(Duration.ofSeconds(1), Duration.ofNanos(1000), Duration.ofMillis(1));

        assertThat(throttle.tryRun(() -> {
                    // At a microsecond a second, 5 ms of work earn more than an hour's rest.
                    await().pollDelay(Duration.ofMillis(5)).until(() -> true);
                    return "done";
                }))
                .contains("done");
        assertThat(throttle.tryRun(() -> "done")).isEmpty();
    }

    private Answer from(String address, String path) {
        return visitor.sendRaw("GET", path, null, "X-Forwarded-For", address);
    }
}
