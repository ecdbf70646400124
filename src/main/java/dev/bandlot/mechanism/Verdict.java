package dev.bandlot.mechanism;

import java.util.List;

/**
 * What a {@link Verifier} has found.
 *
 * @param method how far the check went. If the arithmetic fails, it goes no further.
 * @param faults empty if the outcome holds. No fault repeats a sum of money.
 * @param figures after a challenge, what today's solver made of each published figure; they are as secret as the bids
 * @param warnings after a challenge, the differences that are large and yet prove no fault
 */
public record Verdict(Method method, List<String> faults, List<Figure> figures, List<String> warnings) {

    /** With nothing to compare. */
    public Verdict(Method method, List<String> faults) {
        this(method, faults, List.of(), List.of());
    }

    /** The three depths of a check. Each of the last two includes the first. */
    public enum Method {
        /** Feasibility, the sums, the draw and, under {@code auto}, the range and the evidence. It does no search. */
        ARITHMETIC,
        /** The same engine has searched again, and must reach the same figures. */
        REPLAY,
        /** Another search of the same range has tried to beat the published figures, or to prove a bound below them. */
        CHALLENGE
    }

    /**
     * An optimum as it was published, beside the best value that the challenge found and the bound that it proved.
     *
     * @param name says in words which optimum it is
     */
    public record Figure(String name, long published, long found, long proved) {}
}
