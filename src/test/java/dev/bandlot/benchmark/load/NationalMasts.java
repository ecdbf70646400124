package dev.bandlot.benchmark.load;

import static dev.bandlot.benchmark.load.LoadBenchmark.print;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.TestMarket;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Times a nation's masts from their upload until their contours are in force, on smooth ground. Built up, they are taken. In
 * open country they have too many conflicts, and are refused. Meanwhile another broker registers one mast.
 */
final class NationalMasts {

    static final String HEAP = "-Xmx2g";

    private static final int GENERATED = 72_026;
    private static final int TOWNS = 300;

    private final Client regulator;
    private final byte[] table;

    /** @param file a table of masts that the service can read as it is; null to generate one */
    NationalMasts(ServiceProcess service, Path file) throws IOException {
        this.regulator = service.regulator();
        this.table = file == null ? generate() : Files.readAllBytes(file);
    }

    void run(BiConsumer<String, Runnable> time, String options) {
        for (boolean builtUp : new boolean[] {true, false}) {
            TestMarket market = TestMarket.create(
                    regulator,
                    "'channels': [1, 2, 3], 'interference': {'model': 'contours'}, 'mechanism': {'type': 'auto'},"
                            + " 'propagation': {'frequencyMHz': 3625, 'builtUp': " + builtUp + "}");
            String sites = market.path() + "/sites";
            print("%nMasts on smooth ground, %s", builtUp ? "built up" : "in open country");
            print("%-36s %8s %10s", "", "seconds", "processor");
            time.accept("from upload to decided", () -> {
                time.accept(
                        "  the request",
                        () -> market.alice()
                                .sendRaw("POST", sites + options, table, "Content-Type", "application/octet-stream")
                                .expect(201));
                time.accept("  then another broker's one mast", () -> {
                    market.bob()
                            .post(
                                    sites,
                                    "[{'id': 'other', 'transmitters': [{'position': {'lat': 40, 'lon': -100}, 'heightMeters': 25, 'eirpDbm': 47}]}]")
                            .expect(201);
                    awaitThat(() -> !market.bob()
                            .get(sites + "/other")
                            .json()
                            .at("/contours/state")
                            .asString()
                            .equals("pending"));
                });
                awaitThat(() -> regulator
                        .get(market.path() + "/contours")
                        .expect(200)
                        .text("state")
                        .equals("ready"));
            });
            JsonNode first = regulator.get(sites + "?limit=1").json().at("/items/0/contours");
            print("%s %s", first.get("state").asString(), first.path("reason").asString());
        }
    }

    private static void awaitThat(Callable<Boolean> done) {
        await().atMost(Duration.ofMinutes(20))
                .pollInterval(Duration.ofMillis(500))
                .until(done);
    }

    /** Towns of very different sizes, with masts scattered round each. */
    private static byte[] generate() {
        Random random = new Random(1);
        double[][] towns = Stream.generate(() -> new double[] {random.nextDouble(28, 48), random.nextDouble(-122, -72)})
                .limit(TOWNS)
                .toArray(double[][]::new);
        StringBuilder table = new StringBuilder("id,lat,lon,heightMeters,eirpDbm\n");
        for (int i = 0; i < GENERATED; i++) {
            double[] town = towns[(int) (TOWNS * Math.pow(random.nextDouble(), 3))];
            table.append(String.format(
                    Locale.ROOT,
                    "m%d,%.6f,%.6f,%d,47%n",
                    i,
                    town[0] + 0.15 * random.nextGaussian(),
                    town[1] + 0.2 * random.nextGaussian(),
                    6 + random.nextInt(45)));
        }
        return table.toString().getBytes(StandardCharsets.UTF_8);
    }
}
