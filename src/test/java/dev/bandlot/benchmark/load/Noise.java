package dev.bandlot.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bandlot.auction.Area;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.platform.web.Api;
import dev.bandlot.testing.Client;
import dev.bandlot.testing.SlowClient;
import dev.bandlot.testing.TestMarket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that one key can do to get in its rivals' way, at once. Each loop ends after a set time and count at the latest. */
final class Noise implements AutoCloseable {
    private static final int MOST_REPEATS = 100_000;
    private static final int SLOW_CONNECTIONS = 210;
    private static final int WIDE_SITES = 21;
    private static final int BUNDLE_WIDTH = 450;
    private static final int SMALL_SITES = 32;
    private static final int LARGEST_BODY = 64 << 20;
    private static final Duration STEP = Duration.ofSeconds(10);
    private static final LongPredicate ALWAYS = step -> true;
    private static final byte[] NOTHING = {};

    private record Call(String method, String path, byte[] body) {}

    private final Client key;
    private final Sale sale;
    private final String mappedRound;
    private final String crowdedMarket;
    private final Duration longest;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Map<String, Map<Integer, Long>> statuses = new ConcurrentSkipListMap<>();

    /** Registers its sites: some in the sale's market, far from the others, and a crowd in a market of its own. */
    Noise(Client regulator, Sale sale, String mappedRound, Duration longest) {
        this.sale = sale;
        this.mappedRound = mappedRound;
        this.longest = longest;
        TestMarket crowded = TestMarket.create(regulator, TestMarket.RULES);
        this.key = crowded.alice();
        this.crowdedMarket = crowded.path();
        // As many on one spot as the service takes.
        int count = 3249;
        while (count > 0 && key.post(crowdedMarket + "/sites", crowd(count)).status() == 422) {
            count -= 87;
        }
        List<Site> sites = new ArrayList<>(List.of(shape(0)));
        IntStream.range(0, WIDE_SITES).forEach(i -> sites.add(lonely("wide", 10, i)));
        IntStream.range(0, SMALL_SITES).forEach(i -> sites.add(lonely("small", 20, i)));
        key.post(sale.market() + "/sites", sites).expect(201);
    }

    void start() {
        String bids = sale.round() + "/bids";
        String map = mappedRound + "/allocation.geojson";
        String sites = sale.market() + "/sites/";
        byte[] oneSite = StrictJson.toBytes(List.of(TestMarket.site("one", 1e6)));
        byte[] smallBid = offers(1, 2);
        List<byte[]> wideBids = List.of(offers(Limits.OFFERS_PER_BID, BUNDLE_WIDTH), offers(500, BUNDLE_WIDTH));
        List<byte[]> shapes = List.of(StrictJson.toBytes(shape(1)), StrictJson.toBytes(shape(0)));

        repeat(
                "large and oversized bids",
                2,
                ALWAYS,
                n -> new Call("PUT", bids + "/wide" + n % WIDE_SITES, wideBids.get(n % 2)));
        repeat("maps", 40, ALWAYS, n -> new Call("GET", map, NOTHING));
        Call dryRun = new Call("POST", crowdedMarket + "/sites?dryRun=true", oneSite);
        repeat("dry runs", 1, ALWAYS, n -> dryRun);
        // An account's heavy writes wait in one line, so a lasting flood would leave the other kinds almost no turns.
        repeat("dry runs", 59, step -> step % 6 == 1, n -> dryRun);
        repeat("edits of a large shape", 1, ALWAYS, n -> new Call("PUT", sites + "shape", shapes.get(n % 2)));
        // A key's single bids are stored in batches, so these slow ones set the pace of its small ones.
        repeat("bids for that shape", 4, step -> step % 2 == 0, n -> new Call("PUT", bids + "/shape", smallBid));
        repeat("bids flat out", 16, ALWAYS, n -> new Call("PUT", bids + "/small" + n % SMALL_SITES, smallBid));
        repeat("edits of channel limits", 1, ALWAYS, n -> {
            Site limited = lonely("wide", 10, n % WIDE_SITES).withLimits(BUNDLE_WIDTH + n % 500, null);
            return new Call("PUT", sites + limited.id(), StrictJson.toBytes(limited));
        });
        inBackground(() -> trickle(key, SLOW_CONNECTIONS, "POST", bids, 1000));
        inBackground(() -> trickle(key.withKey(null), SLOW_CONNECTIONS, "POST", bids, 1000));
        inBackground(() -> trickle(key, 1, "GET", map, 0));
        inBackground(() -> leaveUnfinished(bids));
    }

    /** For each kind of request that waits for its answer, how often each status came. */
    Map<String, Map<Integer, Long>> statuses() {
        return statuses;
    }

    @Override
    public void close() {
        stopped.countDown();
    }

    /** The kinds of request of which the service has carried out none. */
    List<String> unexercised() {
        return statuses.keySet().stream()
                .filter(kind -> !statuses.get(kind).containsKey(200))
                .toList();
    }

    /** @param sendsIn which steps of ten seconds, counted from 0 */
    private void repeat(String kind, int connections, LongPredicate sendsIn, IntFunction<Call> calls) {
        Map<Integer, Long> counts = statuses.computeIfAbsent(kind, unused -> new ConcurrentSkipListMap<>());
        AtomicInteger sent = new AtomicInteger();
        long start = System.nanoTime();
        Runnable loop = () -> {
            try (Connection connection = new Connection(key.address(), key.key(), longest)) {
                for (int i = 0;
                        i < MOST_REPEATS && stopped.getCount() > 0 && System.nanoTime() - start < longest.toNanos();
                        i++) {
                    long elapsed = System.nanoTime() - start;
                    if (!sendsIn.test(elapsed / STEP.toNanos())) {
                        pause(STEP.minusNanos(elapsed % STEP.toNanos()));
                        continue;
                    }
                    Call call = calls.apply(sent.getAndIncrement());
                    int status = connection.statusOf(call.method(), call.path(), call.body());
                    counts.merge(status, 1L, Long::sum);
                    if (status == Connection.NO_ANSWER) {
                        pause(Duration.ofSeconds(1));
                    }
                }
            }
        };
        IntStream.range(0, connections).forEach(i -> inBackground(loop));
    }

    /** Opens requests, sends a byte of each body now and then, and reads no answer. */
    private void trickle(Client user, int connections, String method, String path, int bodyLength) {
        List<SlowClient> open = Stream.generate(() -> new SlowClient(user).begin(method, Api.V1 + path, bodyLength))
                .limit(connections)
                .toList();
        for (int step = 0; step <= longest.dividedBy(STEP) && pause(STEP); step++) {
            open.forEach(client -> client.send(bodyLength > 0 ? " " : ""));
        }
        open.forEach(SlowClient::close);
    }

    /** Holds two bodies of the largest size unfinished, but only half of the time, or they would shut out its own bids. */
    private void leaveUnfinished(String path) {
        String mebibyte = " ".repeat(1 << 20);
        for (int step = 0; step <= longest.dividedBy(STEP) / 2 && pause(STEP); step++) {
            try (SlowClient first = new SlowClient(key);
                    SlowClient second = new SlowClient(key)) {
                for (SlowClient client : List.of(first, second)) {
                    client.begin("POST", Api.V1 + path, LARGEST_BODY).send(mebibyte.substring(1));
                    IntStream.range(1, LARGEST_BODY >> 20).forEach(i -> client.send(mebibyte));
                }
                pause(STEP);
            }
        }
    }

    /** Returns false if the noise has been stopped. */
    private boolean pause(Duration time) {
        try {
            return !stopped.await(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static void inBackground(Runnable task) {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
    }

    private static List<Site> crowd(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> TestMarket.site("crowd" + i, 0))
                .toList();
    }

    private static Site lonely(String prefix, double latitude, int number) {
        return Site.transmitter(prefix + number, new Position.Geographic(latitude, number), 100);
    }

    /** A round area with as many positions as a site may have. */
    private static Site shape(int rangeMeters) {
        int corners = Limits.AREA_POSITIONS - 1;
        List<Position.Geographic> ring = IntStream.rangeClosed(0, corners)
                .mapToDouble(i -> 2 * Math.PI * (i % corners) / corners)
                .mapToObj(angle -> new Position.Geographic(Math.sin(angle), Math.cos(angle)))
                .toList();
        return Site.covering("shape", new Area.Polygon(List.of(ring)), (double) rangeMeters);
    }

    /** A bid for the site in the URL. Its bundles differ in their last two channels. */
    private static byte[] offers(int count, int width) {
        String shared = IntStream.range(1, width - 1).mapToObj(i -> i + ",").collect(Collectors.joining());
        return IntStream.range(0, count)
                .mapToObj(i -> "{\"channels\":[" + shared + (500 + i / 100) + "," + (700 + i % 100) + "],\"value\":"
                        + (1 + i) + "}")
                .collect(Collectors.joining(",", "{\"offers\":[", "]}"))
                .getBytes(UTF_8);
    }
}
