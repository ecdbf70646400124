package dev.bandlot.benchmark.clearing;

import static dev.bandlot.benchmark.clearing.Markdown.format;
import static dev.bandlot.benchmark.clearing.Markdown.header;
import static dev.bandlot.benchmark.clearing.Markdown.row;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Sinr;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import dev.bandlot.testing.HardRounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** What {@code auto} achieves, and its revenue beside the other mechanisms'. */
record AutoTable(JarRuns jar) {

    private static final int BROKERS = 5;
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
        header("Case", "Welfare", "Of the bound", "Gap", "Fenced", "Time", "Peak memory");
        for (Case each : cases) {
            Timed run = jar.clear(underAuto(each.auction().get()));
            String figures = "failed | | |";
            if (run.finished()) {
                Outcome outcome = jar.outcome();
                figures = format(
                        "%,d | %.2f%% | %.2f%% | %,d",
                        outcome.welfare(),
                        100.0 * outcome.welfare() / outcome.upperBound(),
                        100.0 * outcome.gap() / outcome.welfare(),
                        outcome.fenced().size());
            }
            row(each.name(), figures, format("%.1f s", run.seconds()), run.megabytes() + " MB");
        }
    }

    void printRevenue(List<Case> cases) throws Exception {
        header("Case", "auto", "VCG, tiles of 40", "Tight range", "Tight range, by broker");
        for (Case each : cases) {
            Auction auction = underAuto(each.auction().get());
            List<String> cells = new ArrayList<>(List.of(each.name(), revenue(auction)));
            for (Mechanism rival : RIVALS) {
                cells.add(revenue(auction.withMechanism(rival)));
            }
            row(cells.toArray(String[]::new));
        }
    }

    private String revenue(Auction auction) throws Exception {
        return jar.clear(auction).finished() ? format("%,.0f", jar.outcome().expectedRevenue()) : "failed";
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
}
