package dev.bandlot.benchmark.clearing;

import static dev.bandlot.benchmark.clearing.Markdown.format;
import static dev.bandlot.benchmark.clearing.Markdown.header;
import static dev.bandlot.benchmark.clearing.Markdown.row;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Sinr;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.study.comparison.Comparison;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** Prints Markdown tables. Run it through {@code benchmark/clearing}. */
@CommandLine.Command(name = "benchmark/clearing", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class ClearingBenchmark implements Callable<Integer> {

    enum Section {
        SPEED,
        RELEASE,
        HARD,
        WELFARE,
        AUTO,
        REVENUE,
        SCALING,
        MEMORY,
        AREAS
    }

    @CommandLine.Parameters(
            paramLabel = "FILE[:tight|paper|vcg[:TILE_SIZE]]",
            description = "Auction files; without any, generated cities.")
    private List<String> files = List.of();

    @CommandLine.Option(
            names = "--only",
            split = ",",
            description =
                    "speed, release, welfare, auto, revenue, hard, scaling, memory or areas. The last four take no files.")
    private Set<Section> only = Set.of();

    @CommandLine.Option(names = "--baseline-seconds", description = "When to stop the baseline.")
    private int baselineSeconds = 600;

    @CommandLine.Option(names = "--compare-seconds", description = "When to stop one mechanism in the welfare table.")
    private int compareSeconds = 30;

    @CommandLine.Option(names = "--seeds", description = "How many seeds tiled VCG is averaged over.")
    private int seeds = 10;

    @CommandLine.Option(names = "--runs", description = "How many runs beside the release a median is taken over.")
    private int runs = 3;

    @CommandLine.Option(names = "--release-seconds", description = "When to stop either jar in release and hard.")
    private int releaseSeconds = 120;

    @CommandLine.Option(names = "--hard-seed", description = "The seed of the hard cases.")
    private long hardSeed = 1;

    private Path folder;
    private JarRuns today;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new ClearingBenchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        folder = Files.createDirectories(
                Path.of(System.getProperty("bandlot.jar")).resolveSibling("benchmark"));
        today = runsOf("bandlot.jar", Duration.ofHours(1));
        List<Case> named = files.stream().map(Case::named).toList();
        Set<Section> sections = !only.isEmpty()
                ? only
                : named.isEmpty() ? Set.of(Section.values()) : Set.of(Section.SPEED, Section.WELFARE);
        if (sections.contains(Section.SPEED)) {
            speed(
                    !named.isEmpty()
                            ? named
                            : List.of(
                                    Case.field(2000).under("tight", null),
                                    Case.city(10_000, BundleRules.Shape.CONTIGUOUS)
                                            .under("tight", 250),
                                    Case.city(1000, BundleRules.Shape.ANY).under("vcg", 40),
                                    Case.byCount(BundleRules.Shape.ANY),
                                    Case.byCount(BundleRules.Shape.CONTIGUOUS),
                                    Case.sinr(Sinr.Power.FIXED),
                                    Case.sinr(Sinr.Power.CONTROL)));
        }
        if (sections.contains(Section.RELEASE)) {
            besideRelease(
                    !named.isEmpty()
                            ? named
                            : List.of(
                                    Case.field(2000).under("tight", null),
                                    Case.city(10_000, BundleRules.Shape.CONTIGUOUS)
                                            .under("tight", 250)),
                    runs);
        }
        if (sections.contains(Section.HARD)) {
            besideRelease(HardCases.all(hardSeed), 1);
        }
        if (sections.contains(Section.WELFARE)) {
            welfare(
                    !named.isEmpty()
                            ? named
                            : List.of(
                                    Case.city(150, BundleRules.Shape.CONTIGUOUS),
                                    Case.protocol(),
                                    Case.sinr(Sinr.Power.FIXED),
                                    Case.sinr(Sinr.Power.CONTROL)));
        }
        if (sections.contains(Section.AUTO)) {
            new AutoTable(today).printWelfare(named.isEmpty() ? AutoTable.generated() : named);
        }
        if (sections.contains(Section.REVENUE)) {
            new AutoTable(today)
                    .printRevenue(named.isEmpty() ? List.of(Case.city(3000, BundleRules.Shape.CONTIGUOUS)) : named);
        }
        if (sections.contains(Section.SCALING)) {
            scaling();
        }
        if (sections.contains(Section.MEMORY)) {
            memory();
        }
        if (sections.contains(Section.AREAS)) {
            areas();
        }
        return 0;
    }

    private JarRuns runsOf(String property, Duration limit) {
        return new JarRuns(
                Path.of(System.getProperty(property)),
                folder.resolve("auction.json"),
                folder.resolve(property + ".outcome.json"),
                limit);
    }

    private void besideRelease(List<Case> cases, int times) throws Exception {
        Duration limit = Duration.ofSeconds(releaseSeconds);
        var jars = new BesideRelease(runsOf("bandlot.release.jar", limit), runsOf("bandlot.jar", limit), times);
        header(BesideRelease.COLUMNS);
        for (Case each : cases) {
            row(jars.measure(each));
        }
    }

    private void speed(List<Case> cases) throws Exception {
        header("Case", "Bandlot", "Peak memory", "Baseline", "Ratio", "Same welfare and revenue");
        for (Case each : cases) {
            Auction auction = each.auction().get();
            Timed product = today.clear(auction);
            List<String> baseline =
                    product.finished() && Baseline.covers(auction) ? baseline(auction, product) : List.of("", "", "");
            row(
                    each.name(),
                    product.finished() ? format("%.1f s", product.seconds()) : "failed",
                    product.megabytes() + " MB",
                    String.join(" | ", baseline));
        }
    }

    private List<String> baseline(Auction auction, Timed product) throws Exception {
        Path printed = folder.resolve("baseline.txt");
        Timed run = Timed.java(
                List.of(
                        "-cp",
                        System.getProperty("java.class.path"),
                        Baseline.class.getName(),
                        today.auctionFile().toString(),
                        today.outcomeFile().toString()),
                printed,
                Duration.ofSeconds(baselineSeconds));
        if (!run.finished()) {
            return List.of(
                    format("not done in %.0f s", run.seconds()),
                    format("over %.1f×", run.seconds() / product.seconds()),
                    "");
        }
        double[] theirs = Arrays.stream(Files.readString(printed).trim().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Baseline.Totals ours = Baseline.totalsOf(auction, today.outcome());
        double difference = Math.max(Math.abs(ours.welfare() - theirs[0]), Math.abs(ours.revenue() - theirs[1]))
                / Math.max(1, theirs[0]);
        return List.of(
                format("%.1f s", run.seconds()),
                format("%.1f×", run.seconds() / product.seconds()),
                format("to %.0e", difference));
    }

    private void welfare(List<Case> cases) {
        header("Case", "Upper bound", "Mechanism", "Expected welfare", "Of the bound", "Expected revenue", "Time");
        for (Case each : cases) {
            Auction auction = each.auction().get();
            Comparison comparison = Comparison.of(
                    auction,
                    new Comparison.Settings(null, Duration.ofSeconds(compareSeconds), Integer.MAX_VALUE),
                    ClearingOptions.defaults());
            // The comparison's bound is the optimum itself where VCG finishes; this one is what a lottery publishes.
            long bound =
                    Clearing.clear(auction.withMechanism(new Mechanism.Vcg(1))).upperBound();
            for (Comparison.Entry entry : comparison.mechanisms()) {
                if (entry.unfinished() != null) {
                    row(
                            each.name(),
                            format("%,d", bound),
                            entry.name(),
                            "not finished",
                            "",
                            "",
                            format("%.1f s", entry.seconds()));
                    continue;
                }
                double welfare = !entry.name().equals("tiled-vcg")
                        ? entry.expectedWelfare()
                        : IntStream.range(0, seeds)
                                .mapToDouble(seed -> Clearing.clear(auction.withMechanism(entry.mechanism())
                                                .withSeed("seed " + seed))
                                        .welfare())
                                .average()
                                .orElseThrow();
                row(
                        each.name(),
                        format("%,d", bound),
                        entry.name(),
                        format("%,.0f", welfare),
                        format("%.2f%%", 100 * welfare / bound),
                        entry.expectedRevenue() == null ? "" : format("%,d", entry.expectedRevenue()),
                        format("%.1f s", entry.seconds()));
            }
        }
    }

    private void scaling() throws Exception {
        header("Case", "Time", "Peak memory");
        for (String kind : List.of("tight", "vcg")) {
            for (int sites : new int[] {5_000, 50_000}) {
                Case each = Case.field(sites).under(kind, kind.equals("vcg") ? 40 : 250);
                Timed run = today.clear(each.auction().get());
                row(each.name(), run.finished() ? format("%.1f s", run.seconds()) : "failed", run.megabytes() + " MB");
            }
        }
    }

    /** Each round also clears bids of too many bundles to list, which go to SCIP, so that native memory counts too. */
    private void memory() {
        header("Rounds in one process", "Resident memory");
        Auction city = Case.city(400, BundleRules.Shape.CONTIGUOUS).auction().get();
        List<Site> few = city.sites().subList(0, 6);
        var wide = new Auction(
                "",
                new Rules(
                        IntStream.range(0, 16).boxed().toList(),
                        new Complete(),
                        BundleRules.UNRESTRICTED,
                        0,
                        new Mechanism.Vcg(null)),
                few,
                few.stream()
                        .<Bid>map(site -> new Bid.ByCount(site.id(), List.of(10L, 19L, 27L, 34L, 40L)))
                        .toList(),
                List.of());
        for (int round = 1; round <= 200; round++) {
            Clearing.clear(city.withMechanism(round % 2 == 0 ? Mechanism.DEFAULT : new Mechanism.Vcg(40))
                    .withSeed("round " + round));
            Clearing.clear(wide);
            if (round % 25 == 0) {
                row(
                        String.valueOf(round),
                        Timed.megabytes(ProcessHandle.current().pid(), "VmRSS") + " MB");
            }
        }
    }

    private void areas() throws Exception {
        header("Polygons of 1,000 vertices", "Widened by", "Conflicts", "Time", "Peak memory");
        Path printed = folder.resolve("areas.txt");
        for (String range : List.of("0", "25000")) {
            for (String count : List.of("3000", "30000")) {
                Timed run = Timed.java(
                        List.of("-cp", System.getProperty("java.class.path"), Counties.class.getName(), count, range),
                        printed,
                        Duration.ofMinutes(10));
                row(
                        count,
                        range + " m",
                        run.finished() ? Files.readString(printed) : " | failed",
                        run.megabytes() + " MB");
            }
        }
    }
}
