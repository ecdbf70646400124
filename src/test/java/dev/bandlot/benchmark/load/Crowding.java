package dev.bandlot.benchmark.load;

import static dev.bandlot.benchmark.load.LoadBenchmark.pause;
import static dev.bandlot.benchmark.load.LoadBenchmark.print;
import static org.awaitility.Awaitility.await;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Position;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.HardRounds;
import dev.bandlot.testing.ServiceProcess;
import dev.bandlot.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times a small round among hard ones, and how soon hard ones stop. It ends by shutting the service down. Linux only. */
final class Crowding {
    private static final int CROWD = 20;

    private final ServiceProcess service;

    Crowding(ServiceProcess service) {
        this.service = service;
    }

    void run() throws IOException {
        Auction packing = HardRounds.packing(new Mechanism.Vcg(null), 1);
        Sale small =
                opened(Town.clustered(125, new Position.Geographic(40, -74)).generate(1));
        List<Sale> crowd =
                IntStream.range(0, CROWD).mapToObj(i -> opened(packing)).toList();

        print("%nAmong hard rounds, in seconds");
        crowd.forEach(Sale::close);
        publish("125 sites, closed just after " + CROWD + " hard rounds", small);
        pause(5).run();
        small.openRound();
        small.uploadBids();
        publish("the same, some seconds later", small);
        stop("cancelling all of them", () -> crowd.forEach(Sale::cancel));

        Sale cpSat = opened(unlistable(new Mechanism.Auto()));
        cpSat.close();
        awaitCallOf("CpSolver.solve");
        stop("cancelling a round inside CP-SAT", cpSat::cancel);

        Sale scip = opened(unlistable(new Mechanism.Vcg(null)));
        scip.close();
        awaitCallOf("MPSolver.solve");
        stop("cancelling a round inside SCIP", scip::cancel);

        scip.startClearing();
        awaitCallOf("MPSolver.solve");
        long start = System.nanoTime();
        stop("SIGTERM, with a round inside SCIP", () -> service.signal("TERM"));
        service.awaitExit();
        printSince("  until the process has ended", start);
    }

    /** Too many bundles to list, so vcg hands these to SCIP and auto to CP-SAT. */
    private static Auction unlistable(Mechanism mechanism) {
        return Town.uniform(100, 40)
                .mechanism(mechanism)
                .channels(24)
                .bundles(BundleRules.Shape.ANY, 8)
                .demand(Demand.ADDITIVE)
                .generate(1);
    }

    private void awaitCallOf(String method) {
        String dump = Path.of(System.getProperty("java.home"), "bin", "jcmd") + " "
                + service.handle().pid() + " Thread.print";
        await(method)
                .pollInterval(Duration.ofSeconds(1))
                .atMost(Duration.ofMinutes(2))
                .until(() -> Shell.run(Path.of("."), dump).contains(method));
    }

    private Sale opened(Auction auction) {
        Sale sale = new Sale(service.address(), auction, 2);
        sale.uploadSites();
        sale.openRound();
        sale.uploadBids();
        return sale;
    }

    private static void publish(String name, Sale sale) {
        long start = System.nanoTime();
        sale.close();
        sale.awaitPublication(Duration.ofDays(1));
        printSince(name, start);
    }

    /** Until the last solver thread has gone. */
    private void stop(String name, Runnable order) throws IOException {
        if (!isSolving()) {
            throw new IllegalStateException("The hard rounds ended by themselves");
        }
        long start = System.nanoTime();
        order.run();
        while (isSolving()) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        printSince(name, start);
    }

    private boolean isSolving() throws IOException {
        try (Stream<Path> threads =
                Files.list(Path.of("/proc/" + service.handle().pid() + "/task"))) {
            return threads.anyMatch(Crowding::isSolver);
        } catch (NoSuchFileException ended) {
            return false;
        }
    }

    private static boolean isSolver(Path thread) {
        try {
            return Files.readString(thread.resolve("comm")).startsWith("ForkJoinPool-");
        } catch (IOException ended) {
            return false;
        }
    }

    private static void printSince(String name, long start) {
        print("%-48s %6.1f", name, (System.nanoTime() - start) / 1e9);
    }
}
