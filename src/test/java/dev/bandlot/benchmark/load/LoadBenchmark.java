package dev.bandlot.benchmark.load;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.ServiceProcess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Loads the built jar on loopback, with default settings but for the rate limit, and its own PostgreSQL, which syncs each bid to disk. The
 * service, the database and this client share the machine. Any answer but a success ends the run, except beside the
 * {@link NoisyNeighbour}, where answers are counted and the rate limit stays.
 */
@CommandLine.Command(name = "benchmark/load", mixinStandardHelpOptions = true)
public final class LoadBenchmark implements Callable<Integer> {
    enum Section {
        PUBLISH,
        ROUND,
        KEYS,
        CROWD,
        MEMORY,
        LAPSE,
        CONTOURS,
        NOISY
    }

    private static final int KEYS = 200;
    private static final int NATIONAL_SITES = 72_026;
    private static final Mechanism TILED = new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, 250);
    private static final int TARGET_RATE = 1000;

    /** One key flat out would pass the default. */
    private static final String NO_RATE_LIMIT = "--bandlot.limits.requests-per-second=1000000";

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "An auction file for the large round; without one, 72,026 sites are generated.")
    private Path file;

    @CommandLine.Option(
            names = "--only",
            split = ",",
            description = "publish, round, keys, crowd, memory, lapse, contours or noisy. Each gets a fresh service.")
    private List<Section> only = List.of();

    @CommandLine.Option(names = "--java-option", description = "For the service's JVM, as in --java-option=-Xmx2g.")
    private List<String> javaOptions = List.of();

    @CommandLine.Option(names = "--jar", description = "The service to load, if not the one just built.")
    private Path jar = ServiceProcess.JAR;

    @CommandLine.Option(
            names = "--noisy-seconds",
            description = "How long the noisy neighbour goes on; 120 by default.")
    private int noisySeconds = 120;

    @CommandLine.Option(
            names = "--masts",
            description = "A table of masts for the section contours; without one, 72,026 are generated.")
    private Path masts;

    @CommandLine.Option(names = "--mast-options", description = "The query of their upload, as in eirpDbmColumn=power.")
    private String mastOptions = "";

    private ServiceProcess service;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new LoadBenchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, SQLException {
        print("%d processors, Java %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
        boolean met = true;
        for (Section section : only.isEmpty() ? List.of(Section.values()) : only) {
            try (ServiceProcess fresh = serviceFor(section)) {
                service = fresh.start();
                switch (section) {
                    case PUBLISH -> publishLarge(Sale::openLeasingRound);
                    case ROUND -> bidBesideLargeRound();
                    case KEYS -> manyKeys();
                    case CROWD -> new Crowding(service).run();
                    case MEMORY -> new ManyRounds(service).run();
                    case LAPSE -> met &= MassLapse.run(service, NATIONAL_SITES);
                    case CONTOURS -> new NationalMasts(service, masts).run(this::time, "?" + mastOptions);
                    case NOISY -> met &= new NoisyNeighbour(service, Duration.ofSeconds(noisySeconds)).run(large());
                }
            }
        }
        return met ? 0 : 1;
    }

    private ServiceProcess serviceFor(Section section) {
        List<String> options = new ArrayList<>();
        if (section == Section.NOISY) {
            options.add(NoisyNeighbour.HEAP);
        } else if (section == Section.CONTOURS) {
            options.add(NationalMasts.HEAP);
        } else if (section == Section.MEMORY) {
            options.add(ManyRounds.TRACKING);
        }
        options.addAll(javaOptions);
        return ServiceProcess.ofJar(jar, options, section == Section.NOISY ? List.of() : List.of(NO_RATE_LIMIT));
    }

    private Auction large() throws IOException {
        return (file != null
                        ? read(file)
                        : Town.uniform(NATIONAL_SITES, 3).channels(15).generate(1))
                .withMechanism(TILED);
    }

    private void manyKeys() throws IOException, SQLException {
        BidLoad load = bidLoad(KEYS, KEYS);
        measure("warming up", load, pause(30), BidLoad.FLAT_OUT);
        measure("flat out", load, pause(10), BidLoad.FLAT_OUT);
        measure("at 1,500 a second", load, pause(10), 1500);

        print("%nPostgreSQL alone, one row a commit");
        CommitRate commits = new CommitRate(service);
        for (int connections : new int[] {1, 20}) {
            print("%-36s %8.0f", "connections: " + connections, commits.perSecond(connections, Duration.ofSeconds(4)));
        }
    }

    private BidLoad bidLoad(int keys, int connections) {
        Sale town = new Sale(service.address(), Town.uniform(5000, 3).generate(2), keys);
        town.uploadSites();
        town.openRound();
        print("%nSingle-bid PUTs over %d connections; keys: %d", connections, keys);
        print("%-36s %8s %8s %8s %16s", "", "a second", "p50 ms", "p99 ms", "processor ms/PUT");
        return new BidLoad(town, connections);
    }

    private Sale publishLarge(Consumer<Sale> opening) throws IOException {
        Auction large = large();
        print(
                "%nA round of %,d sites and %,d bids, tileSize 250",
                large.sites().size(), large.bids().size());
        print("%-36s %8s %10s", "", "seconds", "processor");
        Sale national = new Sale(service.address(), large);
        time("from upload to published", () -> {
            time("  upload the sites", national::uploadSites);
            opening.accept(national);
            time("  upload the bids", national::uploadBids);
            time("  close", national::close);
            time("  clear and publish", () -> national.awaitPublication(Duration.ofDays(1)));
        });

        return national;
    }

    /** Without leases, so that the same sites can win again. */
    private void bidBesideLargeRound() throws IOException {
        Sale national = publishLarge(Sale::openRound);
        BidLoad load = bidLoad(1, 32);
        measure("warming up", load, pause(30), BidLoad.FLAT_OUT);
        measure("flat out", load, pause(10), BidLoad.FLAT_OUT);
        measure("at 1,000 a second", load, pause(10), TARGET_RATE);

        national.startClearing();
        Runnable clearing = () -> national.awaitPublication(Duration.ofSeconds(10));
        print("while the large round clears again:");
        if (!national.isPublished()) {
            measure("  at 1,000 a second", load, clearing, TARGET_RATE);
        }
        if (!national.isPublished()) {
            measure("  flat out", load, clearing, BidLoad.FLAT_OUT);
        }
        print("%nProcessor time is that of the service and PostgreSQL together, the solver's included.");
    }

    private void time(String name, Runnable step) {
        double processorBefore = processorSeconds();
        long start = System.nanoTime();
        step.run();
        print("%-36s %8.1f %10.1f", name, (System.nanoTime() - start) / 1e9, processorSeconds() - processorBefore);
    }

    private void measure(String name, BidLoad load, Runnable activity, int perSecond) {
        double processorBefore = processorSeconds();
        BidLoad.Result result = load.during(activity, perSecond);
        print(
                "%-36s %8.0f %8.1f %8.1f %16.2f",
                name,
                result.perSecond(),
                result.percentileMillis(50),
                result.percentileMillis(99),
                1000 * (processorSeconds() - processorBefore) / result.sortedNanos().length);
    }

    private double processorSeconds() {
        return Stream.concat(
                                Stream.of(service.handle()),
                                service.embeddedPostgres().stream().flatMap(ProcessHandle::descendants))
                        .mapToLong(process -> process.info()
                                .totalCpuDuration()
                                .orElse(Duration.ZERO)
                                .toMillis())
                        .sum()
                / 1000.0;
    }

    static Runnable pause(int seconds) {
        return () -> new CompletableFuture<>()
                .completeOnTimeout(true, seconds, TimeUnit.SECONDS)
                .join();
    }

    private static Auction read(Path file) throws IOException {
        try (InputStream source = Files.newInputStream(file)) {
            return AuctionJson.read(source);
        }
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
