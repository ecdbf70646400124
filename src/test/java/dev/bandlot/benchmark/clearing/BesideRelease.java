package dev.bandlot.benchmark.clearing;

import static dev.bandlot.benchmark.clearing.Markdown.format;

import dev.bandlot.auction.Auction;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Clears a case with the release's jar and with today's, in turn. The two must share their auction file. */
record BesideRelease(JarRuns released, JarRuns current, int runs) {

    static final String[] COLUMNS = {"Case", "Release", "Today", "Ratio", "Today's replay of the release's outcome"};

    BesideRelease {
        if (!Files.isRegularFile(released.jar())) {
            throw new IllegalArgumentException(
                    "There is no " + released.jar() + ". Fetch the release's commit, or name its jar in RELEASE_JAR.");
        }
    }

    String[] measure(Case each) throws IOException, InterruptedException {
        Auction auction = each.auction().get();
        List<Timed> before = new ArrayList<>();
        List<Timed> after = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            if (before.stream().allMatch(Timed::finished)) {
                before.add(run == 0 ? released.clear(auction) : released.clearLastAuction());
            }
            after.add(current.clearLastAuction());
        }
        Timed release = median(before);
        Timed today = median(after);
        boolean both = release.finished() && today.finished();
        return new String[] {
            each.name(),
            describe(release),
            describe(today),
            both ? format("%.1f×", release.seconds() / today.seconds()) : "",
            both ? replay(auction) : ""
        };
    }

    /** Ties may fall differently, and change later tiles, so the two outcomes cannot just be compared. */
    private String replay(Auction auction) throws IOException {
        List<String> faults = Replay.faults(auction, released.outcome(), "1", ClearingOptions.defaults());
        return faults.isEmpty() ? "agrees" : faults.get(0);
    }

    /** A run that did not finish stands for them all. */
    private static Timed median(List<Timed> all) {
        return all.stream()
                .filter(run -> !run.finished())
                .findFirst()
                .orElse(all.stream()
                        .sorted(Comparator.comparingDouble(Timed::seconds))
                        .toList()
                        .get(all.size() / 2));
    }

    private String describe(Timed run) {
        String pattern = run.finished()
                ? "%.1f s (%.1f of processor), %,d MB"
                : run.seconds() >= current.limit().toSeconds() ? "stopped at %.0f s" : "failed after %.0f s";
        return format(pattern, run.seconds(), run.processorSeconds(), run.megabytes());
    }
}
