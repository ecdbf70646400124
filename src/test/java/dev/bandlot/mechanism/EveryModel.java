package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;

/** Runs a check on seeded auctions of one model, in every language, with and without incumbents. Half have networks and sites' own reserves. */
final class EveryModel {

    static final List<Mechanism> MECHANISMS = List.of(
            RandomAuctions.TIGHT,
            RandomAuctions.PAPER,
            RandomAuctions.VCG,
            new Mechanism.LaviSwamy(Mechanism.Range.TIGHT, 3),
            new Mechanism.LaviSwamy(Mechanism.Range.PAPER, 3),
            new Mechanism.Vcg(3));

    /** Raise it with {@code -Dbandlot.test.rounds=50} for a longer search. */
    static final int ROUNDS = Integer.getInteger("bandlot.test.rounds", 1);

    private EveryModel() {}

    static void forEach(ModelKind kind, String purpose, int bidders, BiConsumer<Auction, Random> check) {
        for (int round = 0; round < ROUNDS; round++) {
            for (RandomAuctions.Language language : RandomAuctions.Language.values()) {
                for (int incumbents : new int[] {0, 2}) {
                    Random random = RandomAuctions.random(kind, purpose, language, incumbents, round);
                    boolean varied = (language.ordinal() + incumbents / 2 + round) % 2 == 1;
                    Auction auction = RandomAuctions.make(kind, language, bidders, incumbents, varied, random);
                    try {
                        check.accept(auction, random);
                    } catch (AssertionError | RuntimeException failure) {
                        throw new AssertionError(
                                language + ", " + incumbents + " incumbents, round " + round + ": "
                                        + failure.getMessage(),
                                failure);
                    }
                }
            }
        }
    }
}
