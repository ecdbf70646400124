package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.Sinr;
import dev.bandlot.interference.WeightedGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Both checks must fail on a changed outcome, and say where. */
class TamperingTest {

    private static final List<Outcome.TicketRange> ALL = List.of(new Outcome.TicketRange(0, Outcome.TICKETS));

    private static Auction auction(Interference model, long... values) {
        return new Auction(
                "seed",
                new Rules(List.of(1), model, BundleRules.UNRESTRICTED, 0, RandomAuctions.VCG),
                IntStream.range(0, values.length)
                        .mapToObj(i -> Site.link("s" + i, new Position.Planar(0, i), new Position.Planar(50, i), null))
                        .toList(),
                IntStream.range(0, values.length)
                        .<Bid>mapToObj(i -> new Bid.ByCount("s" + i, List.of(values[i])))
                        .toList(),
                List.of());
    }

    private static Auction twoHalvesOnTheThird() {
        return auction(
                new WeightedGraph(List.of(
                        new WeightedGraph.Weight("s0", "s2", 0.5, null),
                        new WeightedGraph.Weight("s1", "s2", 0.5, null))),
                3,
                4,
                5);
    }

    private static Outcome.Share certain(String site, long value, long payment) {
        return new Outcome.Share(site, List.of(1), value, payment, ALL);
    }

    /** The auction's one tile with other shares, and figures that agree with them. */
    private static Outcome with(Auction auction, Outcome.Share... shares) {
        Outcome.Tile tile = Clearing.clear(auction).tiles().get(0);
        return outcomeOf(auction, new Outcome.Tile(tile.sites(), tile.drawn(), List.of(shares), null, null, null));
    }

    private static Outcome outcomeOf(Auction auction, Outcome.Tile tile) {
        List<Double> powers = auction.rules().interference().controlsPower() ? List.of(30.0) : null;
        var awards = tile.shares().stream()
                .filter(share -> share.holds(tile.drawn()))
                .map(share -> new Outcome.Award(share.site(), share.channels(), share.value(), share.payment(), powers))
                .toList();
        return new Outcome(
                awards.stream().mapToLong(Outcome.Award::value).sum(),
                awards.stream().mapToLong(Outcome.Award::payment).sum(),
                Math.max(
                        Clearing.clear(auction).upperBound(),
                        awards.stream().mapToLong(Outcome.Award::value).sum()),
                List.of(tile),
                awards);
    }

    private static List<String> replay(Auction auction, Outcome outcome) {
        return Replay.faults(auction, outcome, "another", ClearingOptions.defaults());
    }

    @Test
    void aClashOnOneUndrawnTicketIsFound() {
        Auction auction = auction(new Complete(), 9, 5);
        var once = new Outcome.Share("s1", List.of(1), 5, 0, List.of(new Outcome.TicketRange(7, 8)));

        assertThat(OutcomeCheck.faults(auction, with(auction, certain("s0", 9, 5), once)))
                .singleElement()
                .asString()
                .contains("'s0'", "'s1'", "conflict");
    }

    @Test
    void weightsThatOnlyTogetherReachOneAreFound() {
        Auction auction = twoHalvesOnTheThird();

        assertThat(OutcomeCheck.faults(auction, with(auction, certain("s0", 3, 0), certain("s2", 5, 0))))
                .isEmpty();
        assertThat(OutcomeCheck.faults(
                        auction, with(auction, certain("s0", 3, 0), certain("s1", 4, 0), certain("s2", 5, 0))))
                .singleElement()
                .asString()
                .contains("'s2'", "too much interference");
    }

    @Test
    void certainSharesWeighOnEveryTicketAndOnLaterTiles() {
        Auction auction = twoHalvesOnTheThird();
        var once = new Outcome.Share("s1", List.of(1), 4, 0, List.of(new Outcome.TicketRange(7, 8)));
        var first = new Outcome.Tile(
                List.of("s0", "s2"), 0, List.of(certain("s0", 3, 0), certain("s2", 5, 0)), null, null, null);
        Outcome alone = outcomeOf(auction, first);
        var later = new Outcome.Tile(List.of("s1"), 0, List.of(once), null, null, null);
        var inTwoTiles = new Outcome(
                alone.welfare(), alone.revenue(), alone.upperBound(), List.of(first, later), alone.awards());

        for (Outcome forged : List.of(with(auction, certain("s0", 3, 0), once, certain("s2", 5, 0)), inTwoTiles)) {
            assertThat(OutcomeCheck.faults(auction, forged))
                    .singleElement()
                    .asString()
                    .contains("'s2'", "too much interference", "ticket 7");
        }
    }

    @Test
    void sitesThatDidNotBidOrStandTwiceAreFound() {
        Auction auction = auction(new Complete(), 9, 5);
        var tile = new Outcome.Tile(
                List.of("s0", "s0", "nobody"),
                0,
                List.of(certain("s1", 5, 0), certain("nobody", 1, 0)),
                null,
                null,
                null);
        Outcome honest = Clearing.clear(auction);
        var stranger = new Outcome.Award("nobody", List.of(1), 9, 5, null);

        assertThat(OutcomeCheck.faults(auction, outcomeOf(auction, tile)))
                .containsExactly(
                        "tile 0: site 's0' did not bid, or is in another tile too",
                        "tile 0: site 'nobody' did not bid, or is in another tile too",
                        "the share of site 's1' in channels [1] lies outside its site's tile",
                        "the share of site 'nobody' in channels [1] lies outside its site's tile",
                        "site 's1' bid but is in no tile");
        assertThat(OutcomeCheck.faults(
                        auction, new Outcome(9, 5, honest.upperBound(), honest.tiles(), List.of(stranger))))
                .containsExactly(
                        "the award of site 'nobody' is not its share on the drawn ticket",
                        "site 's0' holds the drawn ticket but has no award");
    }

    @Test
    void awardedPowersAreHeldToTheTrueRatioAndTheCap() {
        Auction auction = auction(new Sinr(3.0, 6, -95, 40.0, Sinr.Power.CONTROL, null, 25.0, null), 3, 4);

        assertThat(OutcomeCheck.faults(auction, with(auction, certain("s0", 3, 0), certain("s1", 4, 0))))
                .anyMatch(fault -> fault.contains("'s0' misses its SINR"))
                .anyMatch(fault -> fault.contains("above the cap"));
    }

    @Test
    void moneyIsHeldToTheBid() {
        Auction auction = auction(new Complete(), 9, 5);

        assertThat(OutcomeCheck.faults(auction, with(auction, certain("s0", 8, 5))))
                .singleElement()
                .asString()
                .contains("'s0'", "value");
        assertThat(OutcomeCheck.faults(auction, with(auction, certain("s0", 9, 10))))
                .singleElement()
                .asString()
                .contains("'s0'", "payment");
    }

    @Test
    void aReplayFindsAWrongPaymentAndAWrongWinner() {
        Auction auction = auction(new Complete(), 9, 5);

        assertThat(replay(auction, with(auction, certain("s0", 9, 5)))).isEmpty();
        assertThat(replay(auction, with(auction, certain("s0", 9, 6))))
                .singleElement()
                .asString()
                .contains("payment of site 's0'");
        assertThat(replay(auction, with(auction, certain("s1", 5, 5))))
                .singleElement()
                .asString()
                .contains("tile 0", "not the optimum");
        assertThat(replay(auction.withSeed("other"), Clearing.clear(auction)))
                .singleElement()
                .asString()
                .contains("drawn ticket");
    }

    @Test
    void aReplayAcceptsEitherWayOfBreakingATie() {
        for (Mechanism mechanism : List.of(RandomAuctions.VCG, RandomAuctions.TIGHT)) {
            Auction auction = auction(new Complete(), 7, 7).withMechanism(mechanism);

            assertThat(replay(auction, with(auction, certain("s0", 7, 7)))).isEmpty();
            assertThat(replay(auction, with(auction, certain("s1", 7, 7)))).isEmpty();
        }
    }

    @Test
    void aReplayFindsTicketsMovedOntoTheDraw() {
        Auction auction = auction(new Complete(), 9).withMechanism(RandomAuctions.PAPER);
        Outcome.Tile tile = Clearing.clear(auction).tiles().get(0);
        var moved = new Outcome.Share(
                "s0",
                List.of(1),
                9,
                0,
                List.of(new Outcome.TicketRange(Outcome.TICKETS / 2, Outcome.TICKETS / 2 + Outcome.TICKETS / 8)));
        var forged =
                new Outcome.Tile(tile.sites(), tile.drawn(), List.of(moved), tile.rho(), tile.alpha(), tile.lpValue());

        assertThat(replay(auction, outcomeOf(auction, forged)))
                .singleElement()
                .asString()
                .contains("numbered");
    }

    @Test
    void aReplayFindsTilesInAnotherOrder() {
        Auction auction = auction(new Graph(List.of()), 1, 2, 3);
        Outcome outcome = Clearing.clear(auction);
        var tiles = new ArrayList<>(outcome.tiles());
        Collections.reverse(tiles);

        assertThat(replay(
                        auction,
                        new Outcome(
                                outcome.welfare(), outcome.revenue(), outcome.upperBound(), tiles, outcome.awards())))
                .singleElement()
                .asString()
                .contains("tile 0");
    }
}
