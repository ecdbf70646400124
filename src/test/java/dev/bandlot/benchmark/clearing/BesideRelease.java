package dev.bandlot.benchmark.clearing;

import dev.bandlot.auction.Auction;
import dev.bandlot.formats.AuctionJson;
import dev.bandlot.formats.OutcomeJson;
import dev.bandlot.mechanism.ClearingOptions;
import dev.bandlot.mechanism.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Clears a case with the release's jar and with today's, in turn, each in a fresh JVM with a heap of 2 GB. */
record BesideRelease(Path releaseJar, Path jar, Path folder, int runs, Duration limit) {

    static final String[] COLUMNS = {"Case", "Release", "Today", "Ratio", "Today's replay of the release's outcome"};

    BesideRelease {
        if (!Files.isRegularFile(releaseJar)) {
            throw new IllegalArgumentException(
                    "There is no " + releaseJar + ". Fetch the release's commit, or name its jar in RELEASE_JAR.");
        }
    }

    String[] measure(Case each) throws IOException, InterruptedException {
        Auction auction = each.auction().get();
        try (var target = Files.newOutputStream(folder.resolve("auction.json"))) {
            AuctionJson.write(auction, target);
        }
        List<Timed> before = new ArrayList<>();
        List<Timed> after = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            if (before.stream().allMatch(Timed::finished)) {
                before.add(clear(releaseJar, "release.json"));
            }
            after.add(clear(jar, "outcome.json"));
        }
        Timed release = median(before);
        Timed today = median(after);
        boolean both = release.finished() && today.finished();
        return new String[] {
            each.name(),
            describe(release),
            describe(today),
            both ? String.format(Locale.ROOT, "%.1f×", release.seconds() / today.seconds()) : "",
            both ? replay(auction) : ""
        };
    }

    /** With no option, since parsing one takes a sixth of a short run. */
    private Timed clear(Path program, String output) throws IOException, InterruptedException {
        String auction = folder.resolve("auction.json").toString();
        return Timed.java(
                List.of("-Xmx2g", "-jar", program.toString(), "clear", auction), folder.resolve(output), limit);
    }

    /** Ties may fall differently, and change later tiles, so the two outcomes cannot just be compared. */
    private String replay(Auction auction) throws IOException {
        try (var source = Files.newInputStream(folder.resolve("release.json"))) {
            List<String> faults = Replay.faults(auction, OutcomeJson.read(source), "1", ClearingOptions.defaults());
            return faults.isEmpty() ? "agrees" : faults.get(0);
        }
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
                : run.seconds() >= limit.toSeconds() ? "stopped at %.0f s" : "failed after %.0f s";
        return String.format(Locale.ROOT, pattern, run.seconds(), run.processorSeconds(), run.megabytes());
    }
}
