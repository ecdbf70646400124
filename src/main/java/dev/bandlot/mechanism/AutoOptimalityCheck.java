package dev.bandlot.mechanism;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.exact.OptimumInterval;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The replay and the challenge of {@code auto}: compares a published outcome's optima with today's search of its range. */
final class AutoOptimalityCheck {

    /** How many times a published gap may exceed, or fall short of, today's before that is worth a remark. */
    private static final long GAP_FACTOR = 2;

    /** A difference of this share of the welfare gets a warning. */
    private static final double LARGE_SHARE = 0.005;

    private static final String NOT_REPLAYED =
            "The replay gave other figures. Another platform's native solver could explain that, "
                    + "and so could tampering: on the platform that cleared the round, an honest one replays exactly.";

    /** @param fault what is wrong if the two disagree */
    private record Claim(Verdict.Figure figure, String fault) {}

    private final Outcome outcome;
    private final AutoClearing today;
    private final long gap;

    /** W, and then the W₋ᵦ of each winner. A loser's is W itself. */
    private final List<Claim> claims = new ArrayList<>();

    AutoOptimalityCheck(Outcome outcome, BrokerAwards awards, AutoClearing today) {
        this.outcome = outcome;
        this.today = today;
        gap = Objects.requireNonNull(outcome.gap());
        add(
                "the welfare",
                awards.net(),
                today.result().interval(),
                "the welfare is not the optimum of the range, as nearly as the search finds it");
        for (BrokerAwards.Winner winner : awards.winners()) {
            add(
                    "the welfare without " + awards.nameOf(winner),
                    awards.netWithout(winner),
                    today.result().intervalWithout(winner.payer()),
                    "the payment of " + awards.nameOf(winner) + " is not its VCG price");
        }
    }

    private void add(String name, long published, OptimumInterval found, String fault) {
        OptimumInterval capped = found.atMost(today.upperBound());
        claims.add(new Claim(new Verdict.Figure(name, published, capped.reached(), capped.bound()), fault));
    }

    /**
     * For a round of today's engine, whose figures must be today's exactly. Only where a native solver ran out of work may
     * another platform's have stopped elsewhere. A difference is then challenged, and must also lie within the gap.
     */
    Verdict replay() {
        List<String> faults = faultsBeyond(0, gap == today.gap());
        if (faults.isEmpty() || today.result().isPortable()) {
            return new Verdict(Verdict.Method.REPLAY, faults);
        }
        faults = faultsBeyond(gap, gap <= GAP_FACTOR * today.gap() && gap >= today.gap() / GAP_FACTOR);
        return faults.isEmpty()
                ? challenge(List.of(NOT_REPLAYED))
                : new Verdict(Verdict.Method.CHALLENGE, faults, figures(), List.of());
    }

    private List<String> faultsBeyond(long leeway, boolean gapAgrees) {
        List<String> faults = new ArrayList<>();
        if (!gapAgrees) {
            faults.add("gap is not the one that the search proves");
        }
        faults.addAll(faultsWhere(figure ->
                Math.abs(figure.published() - figure.found()) > leeway || figure.published() > figure.proved()));
        if (Math.abs(outcome.upperBound() - today.upperBound()) > leeway) {
            faults.add(Verifier.WRONG_BOUND);
        }
        return faults;
    }

    /** For any engine. It fails only what no honest search of this range could have published. */
    Verdict challenge() {
        return challenge(List.of());
    }

    private Verdict challenge(List<String> firstWarnings) {
        List<String> faults = new ArrayList<>(faultsWhere(
                figure -> figure.found() - figure.published() > gap || figure.proved() < figure.published()));
        if (outcome.upperBound() < today.welfare()) {
            faults.add(Verifier.BEATEN_BOUND);
        }
        return new Verdict(
                Verdict.Method.CHALLENGE,
                faults,
                figures(),
                faults.isEmpty()
                        ? Stream.concat(firstWarnings.stream(), warnings().stream())
                                .toList()
                        : List.of());
    }

    /** Every price rests on the welfare, so if that is wrong the prices are not listed as well. */
    private List<String> faultsWhere(Predicate<Verdict.Figure> isWrong) {
        return isWrong.test(claims.get(0).figure())
                ? List.of(claims.get(0).fault())
                : claims.stream()
                        .filter(claim -> isWrong.test(claim.figure()))
                        .map(Claim::fault)
                        .toList();
    }

    private List<Verdict.Figure> figures() {
        return claims.stream().map(Claim::figure).toList();
    }

    private List<String> warnings() {
        double large = LARGE_SHARE * (double) claims.get(0).figure().published();
        List<String> warnings = new ArrayList<>();
        if (figures().stream().anyMatch(figure -> (double) (figure.found() - figure.published()) > large)) {
            warnings.add(
                    "Today's search found much more than was published, though within the gap. A lazy search would look the same.");
        }
        if ((double) (gap - GAP_FACTOR * today.gap()) > large) {
            warnings.add(
                    "The published gap is much wider than today's search leaves, so it excuses more than it needs to.");
        }
        if (figures().stream()
                .anyMatch(figure -> (double) (figure.proved() - figure.published() - GAP_FACTOR * gap) > large)) {
            warnings.add(
                    "The published gap is much narrower than today's search can prove. A false proof would look the same.");
        }
        return warnings;
    }
}
