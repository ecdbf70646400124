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
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** Prints Markdown tables. Run it through {@code benchmark/clearing}. */
@CommandLine.Command(name = "benchmark/clearing", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class ClearingBenchmark implements Callable<Integer> {

    enum Section {
        SPEED,
        HARD,
        WELFARE,
        AUTO,
        REVENUE,
        SHADING,
        VERIFY,
        SCALING,
        MEMORY,
        AREAS,
        CONTOURS
    }

    private static final Set<Section> TIMED = Set.of(Section.SPEED, Section.HARD, Section.SCALING, Section.AUTO);

    @CommandLine.Parameters(
            paramLabel = "FILE[:tight|paper|vcg[:TILE_SIZE]]",
            description = "Auction files; without any, generated cities.")
    private List<String> files = List.of();

    @CommandLine.Option(
            names = "--only",
            split = ",",
            description =
                    "speed, welfare, auto, revenue, shading, verify, contours, hard, scaling, memory or areas. The last four take no files.")
    private List<Section> only = List.of();

    @CommandLine.Option(
            names = "--cases",
            paramLabel = "REGEX",
            description = "Only the cases in whose names this is found.")
    private Pattern chosen = Pattern.compile(".");

    @CommandLine.Option(
            names = "--against",
            paramLabel = "JAR",
            description =
                    "Another Bandlot jar, to run in turn with today's in speed, hard, scaling and auto, in place of the peers.")
    private Path against;

    @CommandLine.Option(names = "--peers", split = ",", description = "The solvers beside auto.")
    private List<IntegerSolver> peers = List.of(IntegerSolver.values());

    @CommandLine.Option(
            names = "--peer-seconds",
            description = "The time for one market of the textbook solver, SCIP or CP-SAT; 0 leaves them out.")
    private int peerSeconds = 30;

    @CommandLine.Option(names = "--compare-seconds", description = "When to stop one mechanism in the welfare table.")
    private int compareSeconds = 30;

    @CommandLine.Option(names = "--seeds", description = "How many seeds tiled VCG is averaged over.")
    private int seeds = 10;

    @CommandLine.Option(
            names = "--runs",
            description = "How many runs of a jar a median time is taken over; beside its peers, auto runs once.")
    private int runs = 3;

    @CommandLine.Option(names = "--jar-seconds", description = "When to stop a jar.")
    private int jarSeconds = 600;

    @CommandLine.Option(names = "--hard-seed", description = "The seed of the hard cases.")
    private long hardSeed = 1;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    private Path folder;
    private JarRuns today;
    private boolean contradicted;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new ClearingBenchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    /** Returns 1 if a peer contradicts {@code auto}. */
    @Override
    public Integer call() throws Exception {
        if (against != null && !Files.isRegularFile(against)) {
            throw new CommandLine.ParameterException(command.commandLine(), "--against: there is no file " + against);
        }
        if (runs < 1) {
            throw new CommandLine.ParameterException(command.commandLine(), "--runs must be at least 1");
        }
        Path jar = Path.of(System.getProperty("bandlot.jar"));
        folder = Files.createDirectories(jar.resolveSibling("benchmark"));
        today = runsOf(jar, "outcome.json");
        for (Section section : sections()) {
            print(section);
        }
        return contradicted ? 1 : 0;
    }

    private List<Section> sections() {
        if (!only.isEmpty()) {
            return only;
        }
        if (against != null) {
            return files.isEmpty() ? List.of(Section.SPEED, Section.HARD) : List.of(Section.SPEED);
        }
        return files.isEmpty() ? List.of(Section.values()) : List.of(Section.SPEED, Section.WELFARE);
    }

    private void print(Section section) throws Exception {
        List<Case> cases = casesOf(section).stream()
                .filter(each -> chosen.matcher(each.name()).find())
                .toList();
        SpeedTable speed = new SpeedTable(today, runs);
        if (against != null && TIMED.contains(section)) {
            speed.printAgainst(cases, runsOf(against, "other-outcome.json"));
            return;
        }
        Duration peerLimit = Duration.ofSeconds(peerSeconds);
        switch (section) {
            case SPEED -> speed.printBesideTextbook(cases, peerLimit);
            case HARD, SCALING -> speed.print(cases);
            case WELFARE -> welfare(cases);
            case AUTO -> contradicted |= !new AutoTable(today).printBesidePeers(cases, peers, peerLimit);
            case REVENUE -> new AutoTable(today).printRevenue(cases);
            case SHADING -> new AutoTable(today).printShading(cases);
            case VERIFY -> new VerificationTable(today, runs).print(cases);
            case MEMORY -> memory();
            case AREAS -> areas();
            case CONTOURS -> Masts.print(cases, folder);
        }
    }

    private List<Case> casesOf(Section section) {
        return switch (section) {
            case SPEED ->
                filesOr(List.of(
                        Case.field(2000).under("tight", null),
                        Case.city(10_000, BundleRules.Shape.CONTIGUOUS).under("tight", 250),
                        Case.city(1000, BundleRules.Shape.ANY).under("vcg", 40),
                        Case.byCount(BundleRules.Shape.ANY),
                        Case.byCount(BundleRules.Shape.CONTIGUOUS),
                        Case.sinr(Sinr.Power.FIXED),
                        Case.sinr(Sinr.Power.CONTROL)));
            case HARD -> HardCases.all(hardSeed);
            case SCALING ->
                List.of(
                        Case.field(5_000).under("tight", 250),
                        Case.field(50_000).under("tight", 250),
                        Case.field(5_000).under("vcg", 40),
                        Case.field(50_000).under("vcg", 40));
            case WELFARE ->
                filesOr(List.of(
                        Case.city(150, BundleRules.Shape.CONTIGUOUS),
                        Case.protocol(),
                        Case.sinr(Sinr.Power.FIXED),
                        Case.sinr(Sinr.Power.CONTROL)));
            case AUTO, VERIFY ->
                filesOr(AutoTable.generated()).stream().map(Case::underAuto).toList();
            case REVENUE ->
                filesOr(List.of(Case.city(3000, BundleRules.Shape.CONTIGUOUS))).stream()
                        .map(Case::underAuto)
                        .toList();
            case SHADING ->
                filesOr(List.of(new Case("twelve networks", () -> DenseCases.networks(12)))).stream()
                        .map(Case::underAuto)
                        .toList();
            case CONTOURS -> filesOr(List.of(new Case("country", Masts::country)));
            case MEMORY, AREAS -> List.of();
        };
    }

    private List<Case> filesOr(List<Case> generated) {
        return files.isEmpty() ? generated : files.stream().map(Case::named).toList();
    }

    private JarRuns runsOf(Path jar, String outcomeFile) {
        return new JarRuns(
                jar, folder.resolve("auction.json"), folder.resolve(outcomeFile), Duration.ofSeconds(jarSeconds));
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
                Timed run = Timed.main(Counties.class, List.of(count, range), printed, Duration.ofMinutes(10));
                row(
                        count,
                        range + " m",
                        run.finished() ? Files.readString(printed) : " | failed",
                        run.megabytes() + " MB");
            }
        }
    }
}
