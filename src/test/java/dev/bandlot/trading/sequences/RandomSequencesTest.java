package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Mechanism;
import dev.bandlot.formats.json.StrictJson;
import dev.bandlot.testing.SteppedClock;
import dev.bandlot.testing.Transcript;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Drives random sequences of everything over HTTP, while the database's clock steps both ways, and holds the service to these invariants, each checked by code that
 * shares nothing with it:
 *
 * <ul>
 *   <li>no two leases that overlap in time interfere outside one network, each with the contours that it was sold with, and none lies in a zone that stood at its close ({@link Air});
 *   <li>each lease is what its award and the acknowledged requests make it ({@link Tenancies}), and no transfer or variation breaks a cap;
 *   <li>an import brings conflicts only among imported leases, and reports them ({@link LicenceSteps}); nothing else brings any;
 *   <li>every acknowledged bid is under its round's root, unless replaced, withdrawn or provably dropped ({@link Sale});
 *   <li>before the close, nothing that another account reads depends on a bid's values or channels ({@link Onlookers});
 *   <li>every award has exactly one charge, a balance is the sum of its entries, and no credit is overdrawn ({@link LedgerCheck});
 *   <li>a round keeps the rules that it opened with: no broker or group passes its cap, no winner pays under its reserve ({@link TermsCheck}), and no bid is in a barred language or on a lot that was added since;
 *   <li>every round that closes is published and verifies.
 * </ul>
 *
 * <p>{@code -Dbandlot.test.steps} makes it longer, and {@code -Dbandlot.test.seed} picks the first market. A seed fixes
 * the test's draws, but not the run: each round draws its own secret, rounds clear and leases lapse while the steps go on,
 * and all markets share the clock. So a failure prints every change that led to it.
 */
class RandomSequencesTest {
    private static final int STEPS_A_MARKET = 125;

    private final Map<String, Integer> tally = new ConcurrentSkipListMap<>();
    private final Onlookers onlookers = new Onlookers(SteppedClock.shared().service());

    @AfterEach
    void putTheClockRight() {
        SteppedClock.shared().set(Duration.ZERO);
    }

    @Test
    void theInvariantsHold() {
        int steps = Integer.getInteger("bandlot.test.steps", Air.values().length * STEPS_A_MARKET);
        int markets = Math.max(1, steps / STEPS_A_MARKET);
        int first = Integer.getInteger("bandlot.test.seed", 0);
        List<AssertionError> failures = IntStream.range(first, first + markets)
                .parallel()
                .mapToObj(this::play)
                .flatMap(Optional::stream)
                .toList();
        System.out.println(markets * STEPS_A_MARKET + " steps: " + tally);

        assertThat(failures).isEmpty();
        // A shorter run repeats a few seeds, and cannot meet every model.
        if (markets >= Air.values().length) {
            checkThatEverySituationWasReached();
        }
    }

    private void checkThatEverySituationWasReached() {
        assertThat(tally.keySet())
                .as("what the steps reached")
                .containsAll(Stream.of(Episode.Step.values()).map(Enum::name).toList())
                .containsAll(
                        Stream.of(Air.values()).map(air -> "bids in " + air).toList())
                .containsAll(Stage.MECHANISMS.stream()
                        .map(json -> Stage.bidsUnder(StrictJson.read(json.replace('\'', '"'), Mechanism.class)))
                        .toList())
                .contains(
                        "bids under a root",
                        "bids dropped",
                        "bids where a language is barred",
                        "awards with a reserve of their own",
                        "brokers at their cap",
                        "groups at their cap",
                        "charges checked",
                        "requests past the credit",
                        "leases beside another",
                        "leases under zones",
                        "leases that lost some channels",
                        "transfers under a cap",
                        "imports with conflicts",
                        "variations under a cap",
                        "approvals of variations taken",
                        "rounds that closed on fewer channels than their market",
                        "leases that need their network",
                        "rounds with leases on earlier contours",
                        "clock steps");
    }

    private Optional<AssertionError> play(int seed) {
        Transcript transcript = new Transcript();
        try (transcript) {
            new Episode(new Stage(seed, tally), onlookers, seed).play(STEPS_A_MARKET);
            System.out.println("seed " + seed + " held");
            return Optional.empty();
        } catch (AssertionError | RuntimeException fault) {
            String headline =
                    "seed %1$d failed. To play it alone: mvn -Dquick test -Dtest=RandomSequencesTest -Dbandlot.test.seed=%1$d -Dbandlot.test.steps=%2$d"
                            .formatted(seed, STEPS_A_MARKET);
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            // In one piece, since other markets print meanwhile.
            System.out.println(headline + "\n" + trace + "The steps of seed " + seed + ":\n" + transcript);
            return Optional.of(new AssertionError(headline + "\n" + fault.getMessage(), fault));
        }
    }
}
