package dev.bandlot.platform.limits;

import static dev.bandlot.testing.TestMarket.bid;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.Gzip;
import dev.bandlot.platform.web.Api;
import dev.bandlot.testing.Answer;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.SlowClient;
import dev.bandlot.testing.TestDatabase;
import dev.bandlot.testing.TestMarket;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Input past each limit, sent to a process with little memory that would exit rather than survive running out. */
class SmallHeapIT {
    private static final int HEAP_MEBIBYTES = 256;
    private static final int NEARLY_LARGEST_BODY = 15 << 20;
    private static final int BURST = 100;

    private static ServiceProcess service;

    private final TestMarket market =
            TestMarket.create(service.start().regulator(), TestMarket.RULES).addSites();
    private final String sites = market.path() + "/sites";
    private final String round = market.openRound();

    @BeforeAll
    static void start() {
        List<String> flags = new ArrayList<>(TestDatabase.create().arguments());
        flags.addAll(List.of("--bandlot.limits.requests-per-second=10", "--bandlot.limits.request-burst=" + BURST));
        service = ServiceProcess.ofJar(
                        List.of(
                                "-Xmx" + HEAP_MEBIBYTES + "m",
                                "-XX:+ExitOnOutOfMemoryError",
                                ServiceProcess.QUICK_START),
                        flags)
                .start();
    }

    @AfterEach
    void nothingWasStoredAndBidsAreStillTaken() {
        assertThat(market.bob().list(sites)).hasSize(3);
        market.bob().put(round + "/bids/b", bid("b", 1, 1)).expect(200);
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
    }

    @Test
    void aBodyOfTooGreatALength() {
        upload(sites, blanks(80 << 20)).expectProblem(413, "the limit is");
    }

    @Test
    void aChunkedBodyThatGrowsTooLong() throws IOException, InterruptedException {
        byte[] body = blanks(80 << 20);
        for (String header : List.of("Unrelated", "Idempotency-Key")) {
            HttpRequest chunked = HttpRequest.newBuilder(URI.create(service.address() + "/api/v1" + sites))
                    .version(HttpClient.Version.HTTP_1_1)
                    .headers("Authorization", "Bearer " + market.alice().key(), "Content-Type", "application/json")
                    .header(header, "1")
                    .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                    .build();

            new Answer(HttpClient.newHttpClient().send(chunked, HttpResponse.BodyHandlers.ofString()))
                    .expectProblem(413, "the limit is");
        }
    }

    @Test
    void gzipThatUnpacksToTooMuch() throws IOException {
        byte[] packed = gzip(blanks(80 << 20));

        upload(sites, packed).expectProblem(413, "unpacked");
        upload(sites, gzip(packed)).expectProblem(422, "packed twice");
        upload(sites, gzip(blanks(100))).expect(201);
    }

    @Test
    void deepNesting() {
        market.alice().post(sites, "[".repeat(100_000)).expectProblem(422);
        market.regulator()
                .post("/markets", "{'interference': " + "{'model': 'adjacent-channel', 'sameChannel': ".repeat(10_000))
                .expectProblem(422, "nested too deeply");
    }

    @Test
    void millionsOfTinyValues() {
        String objects = "{},".repeat(NEARLY_LARGEST_BODY / 3) + "{}";

        market.alice().post(sites, "[" + objects + "]").expectProblem(422);
        market.regulator()
                .post("/markets", "{'interference': {'conflicts': [" + objects + "], 'model': 'graph'}}")
                .expectProblem(422);
    }

    @Test
    void tooManySites() {
        String site = "{'id':'s','position':{'x':0,'y':0},'rangeMeters':1}";

        market.alice()
                .post(sites, "[" + (site + ",").repeat(Limits.SITES) + site + "]")
                .expectProblem(422, "the limit is " + Limits.SITES);
    }

    /** Each is its start, and then its filling over and over. */
    static Stream<Arguments> hollowFiles() {
        return Stream.of(
                arguments("sites", "text/csv", "lat,lon,range\n", "1,1,1\n"),
                arguments("sites", "text/csv", "lat,lon,range\n", "a,"),
                arguments("sites", "text/csv", "lat,lon,range\n", "\n"),
                arguments("sites", "application/geo+json", "{\"features\": [[", "{\"a\":[]},"),
                arguments("bids", "text/csv", "site,channels,value\n", "a,1,1\n"),
                arguments("zones", "application/xml", "<kml>", "<a/>"));
    }

    @ParameterizedTest
    @MethodSource
    void hollowFiles(String route, String type, String start, String filling) {
        byte[] file = (start + filling.repeat(NEARLY_LARGEST_BODY / filling.length())).getBytes(UTF_8);
        String path = (route.equals("bids") ? round : market.path()) + "/" + route;
        Client sender = route.equals("zones") ? market.regulator() : market.alice();

        sender.sendRaw("POST", path, file, "Content-Type", type).expectProblem(422);
    }

    @Test
    void aZipThatUnpacksToTooMuch() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.putNextEntry(new ZipEntry("sites.csv"));
            zip.write(blanks(60 << 20));
        }

        market.alice()
                .sendRaw("POST", sites, archive.toByteArray(), "Content-Type", "text/csv")
                .expectProblem(422, "unpacked, is larger");
    }

    @Test
    void tooManyOffers() {
        String offer = "{'channels':[1],'value':1}";

        market.alice()
                .put(round + "/bids/a", "{'offers': [" + (offer + ",").repeat(500_000) + offer + "]}")
                .expectProblem(422, "the limit is " + Limits.OFFERS_PER_BID);
    }

    @Test
    void tooManyConflicts() {
        List<Site> crowd = IntStream.range(0, 30_000)
                .mapToObj(index -> TestMarket.site("crowd-" + index, 0))
                .toList();

        market.alice().post(sites, crowd).expectProblem(422, Limits.CONFLICTS + " pairs");
    }

    @Test
    void manyLargeBodiesAtOnce() {
        byte[] body = blanks(NEARLY_LARGEST_BODY);
        List<CompletableFuture<Answer>> sent = IntStream.range(0, 24)
                .mapToObj(index -> CompletableFuture.supplyAsync(
                        () -> upload(sites, body, "Idempotency-Key", "upload-" + index),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(sent.stream().map(answer -> answer.join().status())).isSubsetOf(201, 429);
        upload(sites, body).expect(201);
    }

    @Test
    void unfinishedBodiesLeaveRoomForARivalsUpload() {
        String half = " ".repeat(HEAP_MEBIBYTES << 15);
        try (SlowClient first = new SlowClient(market.alice());
                SlowClient second = new SlowClient(market.alice())) {
            first.begin("POST", Api.V1 + sites, half.length() + 1).send(half);
            second.begin("POST", Api.V1 + sites, half.length() + 1).send(half);

            await().pollDelay(Duration.ofSeconds(1))
                    .until(() -> upload(sites, blanks(326_000)).status() == 429);
            market.bob()
                    .sendRaw("POST", sites, blanks(326_000), "Content-Type", "application/json")
                    .expect(201);
        }
    }

    @Test
    void tooManyRequestsFromOneKey() {
        Client hasty = market.alice();

        Answer refused = Stream.generate(() -> hasty.get("/keys"))
                .limit(20 * BURST)
                .filter(answer -> answer.status() != 200)
                .findFirst()
                .orElseThrow();

        assertThat(refused.expectProblem(429, "10 a second").header("Retry-After"))
                .isEqualTo("1");
        assertThat(refused.text("code")).isEqualTo("requests-too-quick");
        assertThat(refused.json().at("/values/most").asString()).isEqualTo("10");
        market.bob().get("/keys").expect(200);
        await().atMost(Duration.ofMinutes(1)).until(() -> hasty.get("/keys").status() == 200);
    }

    private Answer upload(String path, byte[] body, String... headers) {
        String[] all = Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers))
                .toArray(String[]::new);
        return market.alice().sendRaw("POST", path, body, all);
    }

    /** An empty array of about this many bytes. */
    private static byte[] blanks(int count) {
        return ("[" + " ".repeat(count) + "]").getBytes(UTF_8);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = Gzip.packQuickly(packed)) {
            gzip.write(content);
        }
        return packed.toByteArray();
    }
}
