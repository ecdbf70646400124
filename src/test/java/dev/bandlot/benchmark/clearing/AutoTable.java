package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.OutcomeJson;
import dev.bandlot.interference.Sinr;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.HardRounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** What {@code auto} achieves, and its revenue beside the other mechanisms'. Each run is the jar's, with a 2 GB heap. */
record AutoTable(Path folder) {

    private static final int BROKERS = 5;
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final List<Mechanism> RIVALS = List.of(
            new Mechanism.Vcg(40),
            Mechanism.DEFAULT,
            new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, null, Mechanism.Bidders.BROKERS));

    static List<Case> generated() {
        Town counted = Town.uniform(1000, 10)
                .channels(15)
                .bundles(BundleRules.Shape.ANY, 4)
                .demand(Demand.BY_COUNT);
        return List.of(
                Case.city(3000, BundleRules.Shape.CONTIGUOUS),
                Case.field(1000),
                new Case("field of 1000, by-count", () -> counted.generate(1)),
                Case.sinr(Sinr.Power.FIXED),
                Case.sinr(Sinr.Power.CONTROL),
                new Case("set packing", () -> HardRounds.packing(Mechanism.DEFAULT, 1)));
    }

    void printWelfare(List<Case> cases) throws Exception {
        System.out.println("\n| Case | Welfare | Of the bound | Gap | Fenced | Time | Peak memory |");
        System.out.println("| --- ".repeat(7) + "|");
        for (Case each : cases) {
            Timed run = clear(underAuto(each.auction().get()));
            String figures = "failed | | |";
            if (run.finished()) {
                Outcome outcome = outcome();
                figures = String.format(
                        Locale.ROOT,
                        "%,d | %.2f%% | %.2f%% | %,d",
                        outcome.welfare(),
                        100.0 * outcome.welfare() / outcome.upperBound(),
                        100.0 * outcome.gap() / outcome.welfare(),
                        outcome.fenced().size());
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.1f s | %d MB |%n",
                    each.name(),
                    figures,
                    run.seconds(),
                    run.megabytes());
        }
    }

    void printRevenue(List<Case> cases) throws Exception {
        System.out.println("\n| Case | auto | VCG, tiles of 40 | Tight range | Tight range, by broker |");
        System.out.println("| --- ".repeat(5) + "|");
        for (Case each : cases) {
            Auction auction = underAuto(each.auction().get());
            StringBuilder row = new StringBuilder("| " + each.name() + " | " + revenue(auction));
            for (Mechanism rival : RIVALS) {
                row.append(" | ").append(revenue(auction.withMechanism(rival)));
            }
            System.out.println(row + " |");
        }
    }

    private String revenue(Auction auction) throws Exception {
        return clear(auction).finished()
                ? String.format(Locale.ROOT, "%,.0f", outcome().expectedRevenue())
                : "failed";
    }

    /** A file that is already under {@code auto} keeps its brokers. Any other's sites are dealt at random. */
    private static Auction underAuto(Auction auction) {
        if (auction.rules().mechanism() instanceof Mechanism.Auto) {
            return auction;
        }
        Random random = new Random(1);
        return new Auction(
                        auction.seed(),
                        auction.rules(),
                        auction.sites().stream()
                                .map(site -> site.withBroker("broker-" + random.nextInt(BROKERS)))
                                .toList(),
                        auction.bids(),
                        auction.incumbents())
                .withMechanism(new Mechanism.Auto());
    }

    private Timed clear(Auction auction) throws Exception {
        Path file = folder.resolve("auction.json");
        try (var target = Files.newOutputStream(file)) {
            AuctionJson.write(auction, target);
        }
        return Timed.java(
                List.of("-Xmx2g", "-jar", System.getProperty("bandlot.jar"), "clear", "--quiet", file.toString()),
                folder.resolve("outcome.json"),
                PATIENCE);
    }

    private Outcome outcome() throws IOException {
        try (var source = Files.newInputStream(folder.resolve("outcome.json"))) {
            return OutcomeJson.read(source);
        }
    }
}
