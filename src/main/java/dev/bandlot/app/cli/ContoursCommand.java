package dev.bandlot.app.cli;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.convert.Conversion;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.propagation.Coverage;
import dev.bandlot.propagation.Propagation;
import dev.bandlot.propagation.Terrain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "contours",
        description =
                "Works out each transmitter's contours from its height, power and antenna, and prints the sites or the auction with them. With --check, exits with 1 if the file's own differ.")
final class ContoursCommand extends TerminalCommand {
    private static final int MOST_DIFFERENCES_LISTED = 100;

    @Parameters(
            paramLabel = "FILE",
            description = "An auction file, an audit export, or a file of sites; - is standard input.")
    private String file = "";

    @Mixin
    private PropagationOptions model = new PropagationOptions();

    @Option(
            names = {"-o", "--option"},
            paramLabel = "NAME=VALUE",
            description = "An upload's option for a file of sites, such as heightMeters=25 or groupBy=Mast.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--check", description = "Lists the contours in the file that differ, and prints no sites.")
    private boolean check;

    @Option(
            names = "--tolerance",
            paramLabel = "METERS",
            description = "With --check: by how much a radius may differ. Default: 1.")
    private double toleranceMeters = 1;

    @Override
    int run(Terminal terminal) {
        try {
            if (!(toleranceMeters >= 0)) {
                throw new InvalidInputException("--tolerance", "must be 0 or more");
            }
            SiteSource source = terminal.readNamed(file, content -> SiteSource.read(content, options));
            source.notes().forEach(note -> terminal.err().println(Terminal.nameOf(file) + ": " + note));
            List<Transmitter> transmitters = Conversion.within(Terminal.nameOf(file), () -> transmittersOf(source));
            ContourCalculator calculator = model.calculator(terminal);
            Map<Transmitter, Coverage> coverages = transmitters.parallelStream()
                    .collect(Collectors.toConcurrentMap(
                            transmitter -> transmitter, calculator::coverageOf, (a, b) -> a));
            List<Site> sites = withoutIncumbents(source, terminal);
            warn(sites, coverages, terminal);
            return check ? check(sites, coverages, terminal) : print(source, coverages, terminal);
        } catch (InvalidInputException e) {
            e.problems().forEach(problem -> terminal.err().println(Terminal.printable(problem.toString())));
            return Commands.BAD_INPUT;
        }
    }

    /** Those whose contours are to be worked out, in the order of their tiles. */
    private static List<Transmitter> transmittersOf(SiteSource source) {
        Set<String> incumbents = source.incumbents();
        Problems problems = new Problems();
        List<Transmitter> all = new ArrayList<>();
        for (int i = 0; i < source.sites().size(); i++) {
            Site site = source.sites().get(i);
            Problems place = problems.at("sites").at(i).at("transmitters");
            if (site.transmitters() == null || site.transmitters().isEmpty()) {
                place.add("is required, since only transmitters have contours");
            } else if (!incumbents.contains(site.id())) {
                for (int j = 0; j < site.transmitters().size(); j++) {
                    Propagation.checkTransmitter(site.transmitters().get(j), place.at(j));
                }
                all.addAll(site.transmitters());
            }
        }
        problems.throwIfAny();
        all.sort(Comparator.comparing(transmitter -> (Position.Geographic) transmitter.position(), Terrain.BY_TILE));
        return all;
    }

    private static List<Site> withoutIncumbents(SiteSource source, Terminal terminal) {
        Set<String> incumbents = source.incumbents();
        note(
                "Incumbents keep the contours that their leases were sold with, which the rounds that sold them show",
                source.sites().stream()
                        .filter(site -> incumbents.contains(site.id()))
                        .toList(),
                terminal);
        return source.sites().stream()
                .filter(site -> !incumbents.contains(site.id()))
                .toList();
    }

    private static void warn(List<Site> sites, Map<Transmitter, Coverage> coverages, Terminal terminal) {
        Map<String, List<Site>> byWarning = new LinkedHashMap<>();
        for (Site site : sites) {
            Objects.requireNonNull(site.transmitters()).stream()
                    .flatMap(transmitter -> Objects.requireNonNull(coverages.get(transmitter)).warnings().stream())
                    .distinct()
                    .forEach(warning -> byWarning
                            .computeIfAbsent(warning, none -> new ArrayList<>())
                            .add(site));
        }
        byWarning.forEach((warning, concerned) -> note(warning + " That holds for each of", concerned, terminal));
    }

    private static void note(String text, List<Site> sites, Terminal terminal) {
        if (!sites.isEmpty()) {
            List<String> ids =
                    sites.stream().map(site -> Notes.quoted(site.id())).toList();
            terminal.err().println(Terminal.printable(text + ": " + Notes.some(ids) + "."));
        }
    }

    private static int print(SiteSource source, Map<Transmitter, Coverage> coverages, Terminal terminal) {
        Set<String> incumbents = source.incumbents();
        terminal.printJson(source.with(source.sites().stream()
                .map(site -> incumbents.contains(site.id())
                        ? site
                        : site.withTransmitters(Objects.requireNonNull(site.transmitters()).stream()
                                .map(each -> Objects.requireNonNull(coverages.get(each))
                                        .applyTo(each))
                                .toList()))
                .toList()));
        return 0;
    }

    private int check(List<Site> sites, Map<Transmitter, Coverage> coverages, Terminal terminal) {
        ContourCheck comparison = new ContourCheck(toleranceMeters);
        List<String> lines = new ArrayList<>();
        int checked = 0;
        for (Site site : sites) {
            List<Transmitter> transmitters = Objects.requireNonNull(site.transmitters());
            for (int i = 0; i < transmitters.size(); i++) {
                Coverage coverage = Objects.requireNonNull(coverages.get(transmitters.get(i)));
                for (String difference : comparison.differences(transmitters.get(i), coverage)) {
                    lines.add("  site " + Notes.quoted(site.id()) + ", transmitters[" + i + "]: " + difference);
                }
            }
            checked += transmitters.size();
        }
        if (lines.isEmpty()) {
            terminal.println("VERIFIED: the contours of " + checked + " transmitters");
            return 0;
        }
        terminal.println("FAILED: " + lines.size() + " of " + 2 * checked + " contours differ");
        lines.stream().limit(MOST_DIFFERENCES_LISTED).map(Terminal::printable).forEach(terminal::println);
        if (lines.size() > MOST_DIFFERENCES_LISTED) {
            terminal.println("  and " + (lines.size() - MOST_DIFFERENCES_LISTED) + " more");
        }
        return Commands.FAILED;
    }
}
