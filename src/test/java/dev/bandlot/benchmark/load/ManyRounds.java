package dev.bandlot.benchmark.load;

import static dev.bandlot.benchmark.load.LoadBenchmark.print;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.ServiceProcess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows the service's resident memory over a thousand rounds, and asks the JVM what it is made of. Linux only. */
final class ManyRounds {
    static final String TRACKING = "-XX:NativeMemoryTracking=summary";

    private static final int ROUNDS = 1000;
    private static final int ROUNDS_A_ROW = 100;
    private static final int NATIVE_EVERY = 10;

    private final ServiceProcess service;

    ManyRounds(ServiceProcess service) {
        this.service = service;
    }

    void run() throws IOException {
        Auction city = Town.clustered(400, new Position.Geographic(40, -74)).generate(1);
        List<Sale> ordinary = sales(city, Mechanism.DEFAULT, new Mechanism.Vcg(40), new Mechanism.Auto());
        // Too many bundles to list, so vcg hands these to SCIP and auto to CP-SAT.
        Auction wide = Town.uniform(8, 12)
                .channels(24)
                .bundles(BundleRules.Shape.ANY, 8)
                .demand(Demand.ADDITIVE)
                .generate(1);
        List<Sale> natives = sales(wide, new Mechanism.Vcg(null), new Mechanism.Auto(5000));

        print("%nMemory in MB: resident after each round, and what the JVM has committed after the last");
        print(
                "%8s %8s %8s %8s %8s %8s %10s %8s %8s",
                "rounds", "least", "mean", "most", "heap", "code", "metaspace", "all", "threads");
        LongSummaryStatistics resident = new LongSummaryStatistics();
        for (int round = 1; round <= ROUNDS; round++) {
            Sale sale = round % NATIVE_EVERY == 0
                    ? natives.get(round / NATIVE_EVERY % natives.size())
                    : ordinary.get(round % ordinary.size());
            sale.startClearing();
            sale.awaitPublication(Duration.ofDays(1));
            resident.accept(status("VmRSS") / 1024);
            if (round % ROUNDS_A_ROW == 0) {
                printRow(round, resident);
                resident = new LongSummaryStatistics();
            }
        }
    }

    private List<Sale> sales(Auction auction, Mechanism... mechanisms) {
        List<Sale> sales = Stream.of(mechanisms)
                .map(mechanism -> new Sale(service.address(), auction.withMechanism(mechanism), 2))
                .toList();
        sales.forEach(Sale::uploadSites);
        return sales;
    }

    private void printRow(int round, LongSummaryStatistics resident) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process asked = new ProcessBuilder(
                        jcmd, String.valueOf(service.handle().pid()), "VM.native_memory", "summary", "scale=MB")
                .start();
        String tracked = new String(asked.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        print(
                "%8d %8d %8.0f %8d %8d %8d %10d %8d %8d",
                round,
                resident.getMin(),
                resident.getAverage(),
                resident.getMax(),
                committed("Java Heap", tracked),
                committed("Code", tracked),
                committed("Metaspace", tracked),
                committed("Total:", tracked),
                status("Threads"));
    }

    private static long committed(String part, String tracked) {
        return numberIn(tracked, part + " \\(?reserved=\\d+MB, committed=(\\d+)");
    }

    private long status(String field) throws IOException {
        return numberIn(
                Files.readString(Path.of("/proc/" + service.handle().pid() + "/status")), field + ":\\s+(\\d+)");
    }

    private static long numberIn(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new IllegalStateException("No " + pattern + " in " + text);
        }
        return Long.parseLong(found.group(1));
    }
}
