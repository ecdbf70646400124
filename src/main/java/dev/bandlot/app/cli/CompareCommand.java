package dev.bandlot.app.cli;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.study.comparison.Comparison;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Clears one auction file under each mechanism, and prints them side by side.")
final class CompareCommand extends TerminalCommand {
    private static final String COLUMNS = "%-18s %18s %9s %18s %18s %18s %8s";

    @Parameters(paramLabel = "FILE", description = "An auction file, plain or gzip; - is standard input.")
    private String file = "";

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Option(
            names = "--tile-size",
            paramLabel = "N",
            converter = Positive.class,
            description = "For tiled VCG. Default: the file's own if it is tiled VCG, else "
                    + Comparison.Settings.DEFAULT_TILE_SIZE + ".")
    private @Nullable Long tileSize;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Positive.class,
            description = "Gives up on a mechanism after this long. Default: ${DEFAULT-VALUE}.")
    private long timeLimit = Comparison.Settings.DEFAULT.timeLimit().toSeconds();

    @Option(
            names = "--largest-exact",
            paramLabel = "N",
            converter = Positive.class,
            description = "Tries whole-market VCG only up to this many connected sites. Default: ${DEFAULT-VALUE}.")
    private long largestExact = Comparison.Settings.DEFAULT.largestExact();

    @Option(names = "--json", description = "Prints one line of JSON in place of the table.")
    private boolean json;

    @Override
    int run(Terminal terminal) {
        Comparison comparison;
        try {
            comparison = Comparison.of(
                    terminal.read(file, AuctionJson::read),
                    new Comparison.Settings(
                            tileSize == null ? null : (int) Math.min(tileSize, Limits.SITES),
                            Duration.ofSeconds(timeLimit),
                            (int) Math.min(largestExact, Limits.SITES)),
                    solver.toClearingOptions().withProgress(new ProgressLog(Terminal.nameOf(file), terminal.err())));
        } catch (InvalidInputException e) {
            return terminal.refuse(file, e);
        }
        if (json) {
            terminal.printJson(comparison);
        } else {
            terminal.println(COLUMNS.formatted(
                    "Mechanism",
                    "Expected welfare",
                    "Of bound",
                    "Drawn welfare",
                    "Expected revenue",
                    "Drawn revenue",
                    "Seconds"));
            comparison.mechanisms().forEach(entry -> terminal.println(line(entry)));
            terminal.println("Upper bound: " + money(comparison.upperBound())
                    + ". Greedy is a yardstick: it is not truthful and sets no prices.");
            terminal.println(
                    "Only tight-brokers and auto price brokers. The others' revenue is what brokers would pay if they"
                            + " bid truly, which does not pay them there.");
        }
        return comparison.upperBound() == null ? Commands.FAILED : 0;
    }

    private static String line(Comparison.Entry entry) {
        Integer tiles = entry.mechanism() == null ? null : entry.mechanism().tileSize();
        String name = entry.name() + (tiles == null ? "" : " (" + tiles + ")");
        if (entry.unfinished() != null) {
            return "%-18s %s".formatted(name, entry.unfinished());
        }
        return COLUMNS.formatted(
                        name,
                        money(entry.expectedWelfare()),
                        entry.shareOfBound() == null
                                ? "-"
                                : String.format(Locale.ROOT, "%.1f%%", 100 * entry.shareOfBound()),
                        money(entry.welfare()),
                        money(entry.expectedRevenue()),
                        money(entry.revenue()),
                        String.format(Locale.ROOT, "%.2f", entry.seconds()))
                + (entry.gap() == null ? "" : "  gap " + money(entry.gap()) + ", " + entry.fenced() + " fenced");
    }

    private static String money(@Nullable Long amount) {
        return amount == null ? "-" : String.format(Locale.ROOT, "%,d", amount);
    }
}
