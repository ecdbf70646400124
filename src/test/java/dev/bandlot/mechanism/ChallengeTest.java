package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.interference.Complete;
import dev.bandlot.study.generator.Town;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

/** Outcomes that pass for an older engine's. A smaller work budget stands for a weaker search of the same range. */
class ChallengeTest {

    private static final String OLDER = "2";
    private static final Auction TOWN = Brokers.deal(
                    Town.uniform(50, 12).channels(6).generate(1), new Random(1))
            .withMechanism(Brokers.AUTO);
    private static final Outcome EXACT = Clearing.clear(TOWN);
    private static final Outcome LAZY = Clearing.clear(TOWN.withMechanism(new Mechanism.Auto(1)));

    private static Verdict verify(Auction auction, Outcome outcome, String engine) {
        return Verifier.verify(auction, outcome, engine, ClearingOptions.defaults());
    }

    /** As engine 2 wrote it, with no evidence. */
    private static Outcome old(Outcome outcome, long gap, long upperBound) {
        return new Outcome(
                outcome.welfare(),
                outcome.revenue(),
                upperBound,
                outcome.tiles(),
                outcome.awards(),
                gap,
                outcome.fenced());
    }

    @Test
    void todaysEngineIsReplayedAndAnOlderOneChallenged() {
        Verdict challenged = verify(TOWN, old(EXACT, 0, EXACT.upperBound()), OLDER);

        assertThat(verify(TOWN, EXACT, Clearing.ENGINE_VERSION))
                .isEqualTo(new Verdict(Verdict.Method.REPLAY, List.of()));
        assertThat(challenged.method()).isEqualTo(Verdict.Method.CHALLENGE);
        assertThat(challenged.faults()).isEmpty();
        assertThat(challenged.warnings()).isEmpty();
        assertThat(challenged.figures())
                .hasSizeGreaterThan(2)
                .allMatch(figure -> figure.found() == figure.published() && figure.proved() == figure.published());
    }

    @Test
    void aLazySearchFailsAReplayButOnlyWarnsInAChallenge() {
        Verdict challenged = verify(TOWN, old(LAZY, LAZY.gap(), LAZY.upperBound()), OLDER);

        assertThat(verify(TOWN, LAZY, Clearing.ENGINE_VERSION).faults())
                .anyMatch(fault -> fault.contains("not the optimum"));
        assertThat(challenged.faults()).isEmpty();
        assertThat(challenged.warnings())
                .anyMatch(warning -> warning.contains("lazy"))
                .anyMatch(warning -> warning.contains("much wider"));
        assertThat(challenged.figures().get(0))
                .isEqualTo(new Verdict.Figure("the welfare", LAZY.welfare(), EXACT.welfare(), EXACT.welfare()));
    }

    @Test
    void aFigureThatIsBeatenByMoreThanTheGapFails() {
        long shortfall = verify(TOWN, old(LAZY, LAZY.gap(), LAZY.upperBound()), OLDER).figures().stream()
                .mapToLong(figure -> figure.found() - figure.published())
                .max()
                .orElseThrow();

        assertThat(verify(TOWN, old(LAZY, shortfall, LAZY.upperBound()), OLDER).faults())
                .isEmpty();
        assertThat(verify(TOWN, old(LAZY, shortfall - 1, LAZY.upperBound()), OLDER)
                        .faults())
                .hasSize(1);
    }

    @Test
    void aPriceAboveTheProvedBoundFailsWhateverTheGap() {
        var auction = new Auction(
                "seed",
                new Rules(List.of(1), new Complete(), BundleRules.UNRESTRICTED, 0, Brokers.AUTO),
                List.of(Site.named("a"), Site.named("b")),
                List.of(new Bid.ByCount("a", List.of(9L)), new Bid.ByCount("b", List.of(5L))),
                List.of());
        Outcome overcharged = StrictJson.read(
                StrictJson.toText(old(Clearing.clear(auction), 9, 9)).replaceAll("\"(payment|revenue)\":5", "\"$1\":6"),
                Outcome.class);

        assertThat(verify(auction, overcharged, OLDER).faults())
                .containsExactly("the payment of the broker of site 'a' is not its VCG price");
    }

    @Test
    void aProofThatTodaysSearchCannotRepeatWarns() {
        Verdict verdict = verify(TOWN.withMechanism(new Mechanism.Auto(1)), old(EXACT, 0, EXACT.upperBound()), OLDER);

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.warnings()).singleElement().asString().contains("false proof");
    }

    @Test
    void anUpperBoundMayBeLooserThanTodaysButNotBeaten() {
        Auction lottery = TOWN.withMechanism(RandomAuctions.TIGHT);
        Outcome drawn = Clearing.clear(lottery);
        LongFunction<Outcome> bounded =
                bound -> new Outcome(drawn.welfare(), drawn.revenue(), bound, drawn.tiles(), drawn.awards());

        assertThat(verify(lottery, bounded.apply(drawn.upperBound() + 1), "1").faults())
                .isEmpty();
        assertThat(verify(lottery, bounded.apply(drawn.welfare()), "1").faults())
                .containsExactly(Verifier.BEATEN_BOUND);
        assertThat(verify(TOWN, old(EXACT, 0, EXACT.upperBound() + 1), OLDER).faults())
                .isEmpty();
        assertThat(verify(TOWN, old(LAZY, LAZY.gap(), LAZY.welfare()), OLDER).faults())
                .containsExactly(Verifier.BEATEN_BOUND);
    }

    @Test
    void rulesThatNameTodaysEngineLetNoOutcomePassForAnOlderOnes() {
        assertThat(verify(forEngine(Clearing.ENGINE_VERSION), old(EXACT, 0, EXACT.upperBound()), OLDER)
                        .faults())
                .singleElement()
                .asString()
                .contains("minEngineVersion");
    }

    @Test
    void noRoundThatPricesBrokersPassesForTheFirstEngines() {
        assertThat(verify(TOWN, old(EXACT, 0, EXACT.upperBound()), "1").faults())
                .singleElement()
                .asString()
                .contains("too old");
    }

    /** The venue's rivals go to CP-SAT, which runs out of work. */
    @Test
    void afterAnUnfinishedNativeSolveADifferenceWithinTheGapWarnsAndOneBeyondItFails() {
        // A budget that is large enough to start CP-SAT at the venue, and too small for it to finish.
        Auction auction = Decoys.townAndVenue(new Random(1)).withMechanism(new Mechanism.Auto(8000));
        Outcome honest = Clearing.clear(auction);
        LongFunction<Verdict> withGap = gap -> verify(
                auction,
                new Outcome(
                        honest.welfare(),
                        honest.revenue(),
                        honest.upperBound(),
                        honest.tiles(),
                        honest.awards(),
                        gap,
                        honest.fenced(),
                        honest.evidence()),
                Clearing.ENGINE_VERSION);
        Verdict near = withGap.apply(honest.gap() + 1);

        assertThat(withGap.apply(honest.gap())).isEqualTo(new Verdict(Verdict.Method.REPLAY, List.of()));
        assertThat(near.method()).isEqualTo(Verdict.Method.CHALLENGE);
        assertThat(near.faults()).isEmpty();
        assertThat(near.warnings()).singleElement().asString().contains("tampering");
        assertThat(withGap.apply(3 * honest.gap()).faults())
                .singleElement()
                .asString()
                .startsWith("gap");
    }

    @Test
    void anUnknownEngineAsksForAnUpgrade() {
        assertThatThrownBy(() -> verify(TOWN, EXACT, "99"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("engineVersion", "upgrade");
        assertThatThrownBy(() -> Clearing.clear(forEngine("99")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("minEngineVersion", "upgrade");
    }

    private static Auction forEngine(String version) {
        return new Auction(
                TOWN.seed(), TOWN.rules().withMinEngineVersion(version), TOWN.sites(), TOWN.bids(), List.of());
    }
}
