package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.auto.ComponentRange;
import dev.bandlot.mechanism.tile.Cut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a published outcome against its auction. It checks the arithmetic first. Then it replays an outcome of today's
 * engine, demanding the same figures, or challenges an older engine's, demanding only that today's solvers cannot refute
 * it. So a release must build the same ranges as the earlier ones, but is free to search them differently.
 */
public final class Verifier {

    static final String WRONG_BOUND = "upperBound is not the one that the bids prove";
    static final String BEATEN_BOUND = "upperBound is below the welfare of a feasible allocation";

    private static final int MOST_FAULTS = 20;
    private static final double POWER_ERROR_DB = 0.005;

    private final IndexedAuction indexed;
    private final Outcome outcome;
    private final Engine engine;
    private final TileRunner runner;
    private final List<int[]> tiles;
    private @Nullable BrokerAwards brokerAwards;

    Verifier(IndexedAuction indexed, Outcome outcome, Engine engine, TileRunner runner) {
        this.indexed = indexed;
        this.outcome = outcome;
        this.engine = engine;
        this.runner = runner;
        tiles = runner.run(indexed::tiles);
    }

    /**
     * The arithmetic, and then a replay or a challenge. It takes about as long as clearing the auction.
     *
     * @param engineVersion the {@link Clearing#ENGINE_VERSION} that made the outcome
     * @throws InvalidInputException if the auction is not valid, or this release does not know the engine
     * @throws ClearingException if a solve is not proved optimal, which says nothing about the outcome
     */
    public static Verdict verify(Auction auction, Outcome outcome, String engineVersion, ClearingOptions options) {
        return verify(auction, outcome, engineVersion, options, true);
    }

    /** The arithmetic alone, with no search. It cannot tell whether a better allocation or a higher price was due. */
    public static Verdict verifyQuickly(
            Auction auction, Outcome outcome, String engineVersion, ClearingOptions options) {
        return verify(auction, outcome, engineVersion, options, false);
    }

    /** The release that replays this engine's outcomes exactly; empty if this release does not know the engine. */
    public static Optional<String> releaseOf(String engineVersion) {
        return Engine.find(engineVersion).map(Engine::release);
    }

    private static Verdict verify(
            Auction auction, Outcome outcome, String engineVersion, ClearingOptions options, boolean search) {
        Engine engine = Engine.require(engineVersion, "engineVersion");
        try (TileRunner runner = new TileRunner(options)) {
            IndexedAuction indexed = runner.run(() -> IndexedAuction.of(auction));
            Verifier verifier = new Verifier(indexed, outcome, engine, runner);
            Verdict verdict = auction.rules().mechanism() instanceof Mechanism.Auto
                    ? verifier.checkAuto(AutoClearing.cutsOf(indexed), search)
                    : verifier.checkTiles(options.workBudget(), search);
            return new Verdict(
                    verdict.method(),
                    verdict.faults().stream().limit(MOST_FAULTS).toList(),
                    verdict.figures(),
                    verdict.warnings());
        }
    }

    Verdict checkAuto(Function<int[], List<Cut>> cutsOf, boolean search) {
        List<String> faults = commonFaults();
        if (faults.isEmpty() && engine.givesEvidence() && outcome.evidence() == null) {
            faults = List.of("evidence is missing, and this engine always gives it");
        }
        if (!faults.isEmpty()) {
            return new Verdict(Verdict.Method.ARITHMETIC, faults);
        }
        BrokerAwards awards = brokerAwards();
        List<ComponentRange> ranges = runner.run(() -> ComponentRange.allOf(tiles, cutsOf));
        faults = firstFaults(
                () -> new AutoRangeCheck(indexed, outcome, awards, ranges).faults(), () -> wrongSplits(awards));
        if (!faults.isEmpty() || !search) {
            return new Verdict(Verdict.Method.ARITHMETIC, faults);
        }
        AutoOptimalityCheck optimality =
                new AutoOptimalityCheck(outcome, awards, new AutoClearing(indexed, ranges, runner));
        return engine == Engine.CURRENT ? optimality.replay() : optimality.challenge();
    }

    private BrokerAwards brokerAwards() {
        if (brokerAwards == null) {
            brokerAwards = new BrokerAwards(indexed, outcome);
        }
        return brokerAwards;
    }

    /** Lavi–Swamy and VCG prove every optimum, so any engine's must be today's. Only the upper bound is an engine's own. */
    private Verdict checkTiles(long workBudget, boolean search) {
        List<String> faults = commonFaults();
        if (!faults.isEmpty() || !search) {
            return new Verdict(Verdict.Method.ARITHMETIC, faults);
        }
        faults = new TileReplay(indexed, outcome, workBudget).faults(tiles, runner);
        return new Verdict(
                engine == Engine.CURRENT ? Verdict.Method.REPLAY : Verdict.Method.CHALLENGE,
                faults.isEmpty() ? runner.run(this::wrongBound) : faults);
    }

    private List<String> wrongBound() {
        if (UpperBound.isTheWelfare(indexed)) {
            return outcome.upperBound() == outcome.welfare() ? List.of() : List.of(WRONG_BOUND);
        }
        if (engine == Engine.CURRENT) {
            return outcome.upperBound() == UpperBound.of(indexed, indexed.sites()) ? List.of() : List.of(WRONG_BOUND);
        }
        return outcome.upperBound() >= Greedy.welfare(indexed) ? List.of() : List.of(BEATEN_BOUND);
    }

    /** The arithmetic that all mechanisms share. */
    private List<String> commonFaults() {
        return firstFaults(
                this::wrongEngine,
                () -> OutcomeCheck.faults(indexed, outcome, this::brokerAwards),
                this::gifts,
                this::wrongTiles,
                this::wrongPowers);
    }

    /** Each check may assume that the ones before it have passed. */
    @SafeVarargs
    private List<String> firstFaults(Supplier<List<String>>... checks) {
        for (Supplier<List<String>> check : checks) {
            List<String> faults = runner.run(check);
            if (!faults.isEmpty()) {
                return faults;
            }
        }
        return List.of();
    }

    /** Otherwise an operator could name an older engine, to leave out the evidence and be challenged instead of replayed. */
    private List<String> wrongEngine() {
        return engine.isOlderThan(Engine.oldestAllowedBy(indexed.rules()))
                ? List.of("engineVersion is too old for the mechanism or the minEngineVersion of these rules")
                : List.of();
    }

    private static List<String> wrongSplits(BrokerAwards awards) {
        return awards.winners().stream()
                .filter(winner -> !awards.isSplitByValue(winner))
                .map(winner -> "the payment of " + awards.nameOf(winner) + " is not split in proportion to value")
                .toList();
    }

    /** An idle channel handed to a loser changes no optimum and no price, so solving again would not show it. */
    private List<String> gifts() {
        return outcome.tiles().stream()
                .flatMap(tile -> tile.shares().stream())
                .filter(share -> share.value() == 0)
                .map(share -> "site '" + share.site() + "' has a share in channels " + share.channels()
                        + ", for which it bid nothing")
                .toList();
    }

    /** More power than a winner needs is feasible too, but takes room from later rounds. */
    private List<String> wrongPowers() {
        if (!indexed.network().controlsPower()) {
            return List.of();
        }
        Map<String, List<Double>> chosen = new HashMap<>();
        DrawnAwards.of(indexed, outcome.tiles()).list().forEach(award -> chosen.put(award.site(), award.powersDbm()));
        List<String> faults = new ArrayList<>();
        for (Outcome.Award award : outcome.awards()) {
            List<Double> published = Objects.requireNonNull(award.powersDbm());
            List<Double> expected = Objects.requireNonNull(chosen.get(award.site()));
            if (IntStream.range(0, expected.size())
                    .anyMatch(i -> !(Math.abs(published.get(i) - expected.get(i)) <= POWER_ERROR_DB))) {
                faults.add("the powers of site '" + award.site() + "' are not those that the mechanism chooses");
            }
        }
        return faults;
    }

    private List<String> wrongTiles() {
        List<String> faults = new ArrayList<>();
        for (int index = 0; index < outcome.tiles().size(); index++) {
            Outcome.Tile tile = outcome.tiles().get(index);
            int[] sites =
                    tile.sites().stream().mapToInt(indexed::numberOf).sorted().toArray();
            if (!Arrays.equals(sites, tiles.get(index))) {
                return List.of(nameOfTile(index, outcome) + " is not the tile that the rules and the seed give");
            }
            if (tile.drawn() != indexed.seed().ticket(indexed.idOf(sites[0]))) {
                faults.add(nameOfTile(index, outcome) + ": the drawn ticket is not the seed's");
            }
        }
        return faults;
    }

    static String nameOfTile(int index, Outcome outcome) {
        return "tile " + index + " (of site '"
                + outcome.tiles().get(index).sites().get(0) + "')";
    }
}
