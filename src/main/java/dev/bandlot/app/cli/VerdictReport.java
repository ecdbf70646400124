package dev.bandlot.app.cli;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.mechanism.Verdict;
import dev.bandlot.mechanism.Verifier;
import dev.bandlot.verification.AuditExport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Says in words what the check of an export has shown, and what it has not. */
record VerdictReport(AuditExport export, Verdict verdict) {

    private static final int MOST_PRICES_SHOWN = 20;

    List<String> ofSuccess() {
        List<String> lines = new ArrayList<>();
        lines.add("The signatures, the commitment, the root of "
                + export.leaves().size() + " bids, the seed and every hash hold.");
        lines.add(arithmetic());
        lines.addAll(
                switch (verdict.method()) {
                    case ARITHMETIC -> List.of(skipped());
                    case REPLAY -> List.of(replayed());
                    case CHALLENGE -> challenged();
                });
        Long gap = export.outcome().gap();
        if (gap != null && gap > 0) {
            lines.add(ProgressLog.describeGap(gap));
        } else if (gap != null && isEveryOptimumProved()) {
            lines.add("The solve was exact: the welfare and every price rest on proved optima of the range.");
        }
        verdict.warnings().forEach(warning -> lines.add("Warning: " + warning));
        return lines;
    }

    List<String> ofFailure() {
        return switch (verdict.method()) {
            case ARITHMETIC -> List.of();
            case REPLAY -> List.of("This was found by an exact replay of engine " + engine() + ".");
            case CHALLENGE ->
                Stream.concat(Stream.of("This was found by a challenge with today's solvers."), figures())
                        .toList();
        };
    }

    private String arithmetic() {
        if (!isAuto()) {
            return "The arithmetic holds: the tiles, the feasibility of every ticket, the draw and the sums.";
        }
        return "The arithmetic holds: feasibility, the fences, the sums"
                + (export.outcome().evidence() == null
                        ? " and the split of each price. This round's engine gave no evidence for its prices."
                        : ", and each broker's price and its split, from its evidence.");
    }

    private String skipped() {
        String unchecked;
        if (!isAuto()) {
            unchecked = "that each tile's outcome lies in its range and is optimal there, " + prices();
        } else if (export.outcome().evidence() == null) {
            unchecked = "that the welfare is the best in the range, the prices, the gap";
        } else {
            unchecked = "that the welfare is the best in the range, that no price is too low, the gap";
        }
        return "Skipped under --quick, which does no search: " + unchecked + " and upperBound.";
    }

    private String replayed() {
        return "Replayed exactly with engine " + engine() + ": "
                + (isAuto() ? "the welfare, each broker's price, the gap" : "each tile's optimum, " + prices())
                + " and upperBound are those that the search finds.";
    }

    private List<String> challenged() {
        List<String> lines = new ArrayList<>();
        boolean sameEngine = engine().equals(Clearing.ENGINE_VERSION);
        String reason = sameEngine
                ? "the search used a native solver that ran out of work, and its replay was not exact"
                : "engine " + engine() + " cleared this round and this is engine " + Clearing.ENGINE_VERSION;
        lines.add("Challenged, since " + reason + ".");
        if (isAuto()) {
            lines.add("Today's solvers beat no figure by more than the gap, and proved no bound below one.");
            figures().forEach(lines::add);
            lines.add("A challenge cannot tell a lazy search or a false proof from another solver's honest work.");
        } else {
            lines.add("Today's solvers prove the same optimum of each tile, and " + prices() + ".");
            lines.add("upperBound was only held against a greedy allocation.");
        }
        lines.add("Release " + Verifier.releaseOf(engine()).orElseThrow() + " replays this round exactly"
                + (sameEngine ? " on the platform that cleared it." : "."));
        return lines;
    }

    /** The welfare, and then the prices that today's search would raise most. */
    private Stream<String> figures() {
        List<Verdict.Figure> figures = verdict.figures();
        if (figures.isEmpty()) {
            return Stream.empty();
        }
        List<String> lines = new ArrayList<>();
        lines.add(row("published", "found", "proved", "net of the reserve"));
        Stream.concat(
                        figures.stream().limit(1),
                        figures.stream()
                                .skip(1)
                                .sorted(Comparator.comparingLong(figure -> figure.published() - figure.found()))
                                .limit(MOST_PRICES_SHOWN))
                .forEach(figure -> lines.add(row(figure.published(), figure.found(), figure.proved(), figure.name())));
        if (figures.size() > 1 + MOST_PRICES_SHOWN) {
            lines.add("  and " + (figures.size() - 1 - MOST_PRICES_SHOWN)
                    + " more brokers, whose figures it beat by no more than the last");
        }
        return lines.stream();
    }

    private static String row(Object published, Object found, Object proved, String name) {
        return String.format(Locale.ROOT, "%16s %16s %16s  %s", published, found, proved, name);
    }

    /** A published gap of 0 is only a claim until this check has proved the same. */
    private boolean isEveryOptimumProved() {
        return verdict.method() != Verdict.Method.ARITHMETIC
                && verdict.figures().stream().allMatch(figure -> figure.proved() == figure.published());
    }

    private String prices() {
        return export.rules().mechanism().pricesBrokers() ? "each broker's price and its split" : "the payments";
    }

    private boolean isAuto() {
        return export.rules().mechanism() instanceof Mechanism.Auto;
    }

    private String engine() {
        return export.publication().engineVersion();
    }
}
