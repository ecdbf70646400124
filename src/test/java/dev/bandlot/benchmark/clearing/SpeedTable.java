package dev.bandlot.benchmark.clearing;

import static dev.bandlot.benchmark.clearing.Markdown.format;
import static dev.bandlot.benchmark.clearing.Markdown.header;
import static dev.bandlot.benchmark.clearing.Markdown.row;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The time that today's jar takes, as the median of some runs: alone, beside the textbook solver, or beside another jar. */
record SpeedTable(JarRuns today, int runs) {

    void print(List<Case> cases) throws IOException, InterruptedException {
        header("Case", "Time", "Peak memory");
        for (Case each : cases) {
            Timed run = measure(each.auction().get(), List.of(today)).get(0);
            row(each.name(), run.describe(), run.megabytes() + " MB");
        }
    }

    void printBesideTextbook(List<Case> cases, Duration limit) throws IOException, InterruptedException {
        header("Case", "Bandlot", "Peak memory", "Textbook", "Ratio", "Same welfare and revenue");
        for (Case each : cases) {
            Auction auction = each.auction().get();
            Timed run = measure(auction, List.of(today)).get(0);
            boolean compared = run.finished() && Baseline.covers(auction) && !limit.isZero();
            row(each.name(), run.describe(), run.megabytes() + " MB", compared ? textbook(auction, run, limit) : "| |");
        }
    }

    /** @param other shares today's auction file */
    void printAgainst(List<Case> cases, JarRuns other) throws IOException, InterruptedException {
        header("Case", "Other jar", "Today", "Other ÷ today", "Today's welfare", "Today's revenue");
        for (Case each : cases) {
            List<Timed> medians = measure(each.auction().get(), List.of(other, today));
            Timed theirs = medians.get(0);
            Timed ours = medians.get(1);
            String comparison = "| |";
            if (theirs.finished() && ours.finished()) {
                Outcome before = other.outcome();
                Outcome after = today.outcome();
                comparison = format(
                        "%.2f× | %s | %s",
                        theirs.seconds() / ours.seconds(),
                        change(before.expectedWelfare(), after.expectedWelfare()),
                        change(before.expectedRevenue(), after.expectedRevenue()));
            }
            row(each.name(), theirs.describeInFull(), ours.describeInFull(), comparison);
        }
    }

    /** Each jar's median. They run in turn, so that a slow spell of the machine slows them all. */
    private List<Timed> measure(Auction auction, List<JarRuns> jars) throws IOException, InterruptedException {
        today.write(auction);
        List<List<Timed>> times =
                jars.stream().<List<Timed>>map(jar -> new ArrayList<>()).toList();
        for (int run = 0; run < runs; run++) {
            for (int jar = 0; jar < jars.size(); jar++) {
                if (times.get(jar).stream().allMatch(Timed::finished)) {
                    times.get(jar).add(jars.get(jar).clear());
                }
            }
        }
        return times.stream().map(Timed::median).toList();
    }

    private String textbook(Auction auction, Timed product, Duration limit) throws IOException, InterruptedException {
        Path printed = today.auctionFile().resolveSibling("baseline.txt");
        Timed run = Timed.main(
                Baseline.class,
                List.of(today.auctionFile().toString(), today.outcomeFile().toString()),
                printed,
                limit);
        double ratio = run.seconds() / product.seconds();
        if (!run.finished()) {
            return run.describe() + (run.stopped() ? format(" | over %.1f× |", ratio) : " | |");
        }
        double[] theirs = Arrays.stream(Files.readString(printed).trim().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Baseline.Totals ours = Baseline.totalsOf(auction, today.outcome());
        double difference = Math.max(Math.abs(ours.welfare() - theirs[0]), Math.abs(ours.revenue() - theirs[1]))
                / Math.max(1, theirs[0]);
        return format("%s | %.1f× | to %.0e", run.describe(), ratio, difference);
    }

    private static String change(double before, double after) {
        double share = (after - before) / Math.max(1, before);
        return Math.abs(share) < 1e-6 ? "the same" : format("%+.4f%%", 100 * share);
    }
}
