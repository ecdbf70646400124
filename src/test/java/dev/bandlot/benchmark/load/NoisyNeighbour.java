package dev.bandlot.benchmark.load;

import static dev.bandlot.benchmark.load.LoadBenchmark.print;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Disk;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.TestService;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/**
 * Twenty brokers bid at a steady pace while one key makes every kind of {@link Noise} at once. The target is that none
 * of their bids is refused or lost, that their p99 is under a second, and that the round is published amid the noise.
 */
final class NoisyNeighbour {
    static final String HEAP = "-Xmx2g";

    private static final int BROKERS = 20;
    private static final int SITES_EACH = 10;
    private static final Duration INTERVAL = Duration.ofMillis(200);
    private static final Duration SLICE = Duration.ofSeconds(2);
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PATIENCE_TO_PUBLISH = Duration.ofSeconds(45);
    /** One bid in so many is padded to the size of an upload, and so needs room in the budget for bodies. */
    private static final int UPLOAD_EVERY = 50;

    private static final int UPLOAD_BYTES = 326_000;

    /** @param nanos from when it was due, so a stall is charged to every bid that it delays */
    private record Attempt(Bid bid, int status, long nanos) {}

    private final ServiceProcess service;
    private final Duration length;

    NoisyNeighbour(ServiceProcess service, Duration length) {
        this.service = service;
        this.length = length;
    }

    /**
     * Returns whether the target was met.
     *
     * @param large is cleared first, so that there is a large map to ask for
     */
    boolean run(Auction large) {
        Sale mapped = new Sale(service.address(), large);
        mapped.uploadSites();
        mapped.startClearing();
        mapped.awaitPublication(Duration.ofMinutes(10));
        Sale sale = new Sale(service.address(), wideBand(), BROKERS);
        sale.uploadSites();

        List<List<Attempt>> attempts;
        String ending;
        Noise noise = new Noise(service.regulator(), sale, mapped.round(), length.plus(PATIENCE_TO_PUBLISH));
        sale.openRound();
        try (noise) {
            noise.start();
            long start = System.nanoTime();
            attempts = inParallel(broker -> bid(sale, broker, start));
            ending = closeAndAwait(sale);
        }
        List<Attempt> all = attempts.stream().flatMap(List::stream).toList();
        Map<Integer, Long> statuses =
                all.stream().collect(Collectors.groupingBy(Attempt::status, TreeMap::new, Collectors.counting()));
        BidLoad.Result times = new BidLoad.Result(
                all.stream().mapToLong(Attempt::nanos).sorted().toArray(), length.toSeconds());
        String lost = countLost(sale, attempts);

        print("%nA noisy neighbour for %d s, with %s. Status 0 is no answer", length.toSeconds(), HEAP);
        noise.statuses().forEach((kind, counts) -> print("  %-34s %s", kind, counts));
        print("%-36s %s", "Bids of " + BROKERS + " other brokers", statuses);
        print(
                "  %-34s %.0f, %.0f, %.0f",
                "p50, p99 and longest, in ms",
                times.percentileMillis(50),
                times.percentileMillis(99),
                times.percentileMillis(100));
        print("  %-34s %s", "longest in each " + SLICE.toSeconds() + " s, in ms", longestBySlice(attempts));
        print("  %-34s %s", "acknowledged and then lost", lost);
        print("%-36s %s", "The round", ending);
        print("%-36s %s", "Out of memory", service.log().contains("OutOfMemoryError") ? "yes" : "no");
        if (!noise.unexercised().isEmpty()) {
            print("%-36s %s", "Noise that was never carried out", noise.unexercised());
        }
        return noise.unexercised().isEmpty()
                && statuses.keySet().equals(Set.of(200))
                && lost.equals("0")
                && times.percentileMillis(99) < 1000
                && ending.startsWith("published");
    }

    /** Shows when the slow bids were due. */
    private static Collection<Long> longestBySlice(List<List<Attempt>> attempts) {
        Map<Long, Long> longest = new TreeMap<>();
        for (List<Attempt> ofBroker : attempts) {
            for (int number = 0; number < ofBroker.size(); number++) {
                longest.merge(
                        number / SLICE.dividedBy(INTERVAL), ofBroker.get(number).nanos() / 1_000_000, Math::max);
            }
        }
        return longest.values();
    }

    /** A town with as many channels as there can be, so that the noisy key's bids can be wide. */
    private static Auction wideBand() {
        Auction town = Town.clustered(BROKERS * SITES_EACH, new Position.Geographic(40, -74))
                .generate(1);
        Rules rules = new Rules(
                IntStream.rangeClosed(1, Limits.CHANNELS).boxed().toList(),
                new Disk(),
                BundleRules.UNRESTRICTED,
                0,
                Mechanism.DEFAULT);
        List<Bid> bids = town.sites().stream().map(site -> offer(site.id(), 1)).toList();
        return new Auction(town.seed(), rules, town.sites(), bids, List.of());
    }

    private static Bid offer(String site, int value) {
        return new Bid.Xor(site, List.of(new Bid.Offer(List.of(1 + Math.floorMod(site.hashCode(), 15)), value)));
    }

    /** A bid that is still unsent when the time is up, because earlier ones stalled, counts as unanswered. */
    private List<Attempt> bid(Sale sale, int broker, long start) {
        List<Bid> own = sale.bidsOf(broker);
        List<Attempt> attempts = new ArrayList<>();
        long end = start + length.plus(PATIENCE).toNanos();
        try (Connection connection = sale.connectBroker(broker, PATIENCE)) {
            for (int number = 0; number < length.dividedBy(INTERVAL); number++) {
                long due = start + INTERVAL.toNanos() * (number * BROKERS + broker) / BROKERS;
                while (System.nanoTime() - due < 0) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                Bid bid = offer(own.get(number % own.size()).site(), 1000 + number);
                String padding = (number + 2 * broker) % UPLOAD_EVERY == 0 ? " ".repeat(UPLOAD_BYTES) : "";
                int status = System.nanoTime() - end > 0
                        ? Connection.NO_ANSWER
                        : connection.statusOf(
                                "PUT",
                                sale.round() + "/bids/" + bid.site(),
                                (StrictJson.toText(bid) + padding).getBytes(StandardCharsets.UTF_8));
                attempts.add(new Attempt(bid, status, System.nanoTime() - due));
            }
        }
        return attempts;
    }

    private String closeAndAwait(Sale sale) {
        long start = System.nanoTime();
        String state = "open";
        try (Connection regulator = new Connection(service.address(), TestService.REGULATOR_KEY, PATIENCE)) {
            regulator.send("POST", sale.round() + "/close", new byte[0]);
            do {
                LockSupport.parkNanos(INTERVAL.toNanos());
                state = read(regulator, sale.round()).get("state").asString();
            } while (state.equals("clearing") && System.nanoTime() - start < PATIENCE_TO_PUBLISH.toNanos());
        } catch (UncheckedIOException | IllegalStateException failure) {
            return state + ", and the regulator got " + failure.getMessage();
        }
        return String.format(Locale.ROOT, "%s, %.1f s after its close", state, (System.nanoTime() - start) / 1e9);
    }

    /** The sites whose stored bid is older than the last that was acknowledged. Each bid is higher than the one before. */
    private static String countLost(Sale sale, List<List<Attempt>> attempts) {
        try {
            return String.valueOf(inParallel(broker -> lostBy(sale, broker, attempts.get(broker))).stream()
                    .mapToLong(Long::longValue)
                    .sum());
        } catch (CompletionException failure) {
            return "unknown: " + failure.getMessage();
        }
    }

    private static long lostBy(Sale sale, int broker, List<Attempt> attempts) {
        Map<String, Long> stored = new HashMap<>();
        try (Connection connection = sale.connectBroker(broker, PATIENCE)) {
            read(connection, sale.round() + "/bids")
                    .get("items")
                    .forEach(bid -> stored.put(
                            bid.get("site").asString(),
                            bid.at("/offers/0/value").asLong()));
        }
        return attempts.stream()
                .filter(attempt -> attempt.status() == 200)
                .map(attempt -> (Bid.Xor) attempt.bid())
                .filter(bid -> stored.getOrDefault(bid.site(), 0L)
                        < bid.offers().get(0).value())
                .map(Bid::site)
                .distinct()
                .count();
    }

    private static JsonNode read(Connection connection, String path) {
        return StrictJson.read(connection.send("GET", path, new byte[0]), JsonNode.class);
    }

    private static <T> List<T> inParallel(IntFunction<T> ofBroker) {
        List<CompletableFuture<T>> running = IntStream.range(0, BROKERS)
                .mapToObj(broker ->
                        CompletableFuture.supplyAsync(() -> ofBroker.apply(broker), task -> new Thread(task).start()))
                .toList();
        return running.stream().map(CompletableFuture::join).toList();
    }
}
