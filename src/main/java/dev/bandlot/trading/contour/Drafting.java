package dev.bandlot.trading.contour;

import dev.bandlot.auction.Transmitter;
import dev.bandlot.propagation.ContourCalculator;
import dev.bandlot.trading.market.RegisteredSite;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Works out contours until a deadline. It stops between antennas, so a site with thousands does not lengthen a turn. */
final class Drafting {

    /** Enough to keep the processors busy between two looks at the time. */
    private static final int AT_ONCE = 8 * Runtime.getRuntime().availableProcessors();

    private record Task(List<ContourDraft.Entry> results, Transmitter antenna) {}

    private final ContourCalculator calculator;
    private final long deadline;
    private boolean begun;

    Drafting(ContourCalculator calculator, Duration time) {
        this.calculator = calculator;
        this.deadline = System.nanoTime() + time.toNanos();
    }

    /** Never true before some work is done, so that every turn makes progress. */
    boolean isOver() {
        return begun && System.nanoTime() - deadline > 0;
    }

    /**
     * Adds to the drafts, in their order. Returns all but those that are still empty and incomplete.
     *
     * @param needed the antennas whose contours a site needs
     */
    List<ContourDrafts.Row> advance(List<ContourDrafts.Row> rows, Function<RegisteredSite, List<Transmitter>> needed) {
        List<Task> tasks = new ArrayList<>();
        List<Supplier<ContourDrafts.Row>> outcomes = new ArrayList<>();
        for (ContourDrafts.Row row : rows) {
            Map<Transmitter, ContourDraft.Entry> known = row.draft().byAntenna();
            List<Transmitter> antennas =
                    needed.apply(row.site()).stream().distinct().toList();
            List<ContourDraft.Entry> results = new ArrayList<>();
            for (Transmitter antenna : antennas) {
                ContourDraft.Entry entry = known.get(antenna);
                if (entry == null) {
                    tasks.add(new Task(results, antenna));
                } else {
                    results.add(entry);
                }
            }
            outcomes.add(() ->
                    new ContourDrafts.Row(row.site(), new ContourDraft(results), results.size() == antennas.size()));
        }
        for (int from = 0; from < tasks.size() && !isOver(); from += AT_ONCE) {
            run(tasks.subList(from, Math.min(from + AT_ONCE, tasks.size())));
            begun = true;
        }
        begun = true;
        return outcomes.stream()
                .map(Supplier::get)
                .filter(row -> row.complete() || !row.draft().entries().isEmpty())
                .toList();
    }

    private void run(List<Task> tasks) {
        List<ContourDraft.Entry> entries = tasks.parallelStream()
                .map(task -> ContourDraft.Entry.of(task.antenna(), calculator))
                .toList();
        for (int i = 0; i < entries.size(); i++) {
            tasks.get(i).results().add(entries.get(i));
        }
    }
}
