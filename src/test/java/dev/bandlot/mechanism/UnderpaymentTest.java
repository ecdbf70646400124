package dev.bandlot.mechanism;

import static dev.bandlot.testing.TestMarket.bid;
import static dev.bandlot.testing.TestMarket.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Disk;
import dev.bandlot.study.generator.Demand;
import dev.bandlot.study.generator.Town;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnderpaymentTest {
    private static final List<String> PAIR = List.of("a", "b");
    private static final Rules ONE_PLACE = new Rules(
            List.of(1, 2, 3, 4),
            new Complete(),
            new BundleRules(BundleRules.Shape.CONTIGUOUS, null),
            0,
            new Mechanism.Auto());

    @ParameterizedTest
    @ValueSource(longs = {10_000, 1_000_000_000})
    void twoThatShareOutABandAreFoundHoweverHighTheyBid(long each) {
        Auction auction =
                auction(ONE_PLACE, counts("a", 0, each), counts("b", 0, each), counts("whole", 0, 0, 0, 10_080));

        assertThat(foundIn(auction)).containsExactly(new Underpayment(PAIR, PAIR, each == 10_000 ? 160 : 0, 10_080));
    }

    @Test
    void soAreFour() {
        Auction auction = auction(
                ONE_PLACE,
                counts("a", 900),
                counts("b", 900),
                counts("c", 900),
                counts("d", 900),
                counts("whole", 0, 0, 0, 2000));

        assertThat(foundIn(auction))
                .containsExactly(new Underpayment(List.of("a", "b", "c", "d"), List.of("a", "b", "c", "d"), 0, 2000));
    }

    @Test
    void noneIsFoundWhereAReserveACapOrALotteryExplainsThePrice() {
        Bid[] bids = {counts("a", 0, 10_000), counts("b", 0, 10_000), counts("whole", 0, 0, 0, 10_080)};

        assertThat(foundIn(auction(ONE_PLACE.withReservePerChannel(1000), bids)))
                .isEmpty();
        assertThat(foundIn(auction(ONE_PLACE.withMaxChannelsPerBroker(2), bids)))
                .isEmpty();
        assertThat(foundIn(auction(ONE_PLACE.withMechanism(Mechanism.DEFAULT), bids)))
                .isEmpty();
    }

    /** The last two accounts have a fifth of the town's sites each, and pay well for those. */
    @ParameterizedTest
    @CsvSource({"30000, 80, a, b", "10000, 80, a, b", "1000, 8, a, b", "10000, 80, broker 0, broker 1"})
    void aCaseIsFoundAmongOrdinaryBidsThatRaiseNoneThemselves(long each, long margin, String first, String second) {
        Auction town = Town.uniform(40, 6)
                .demand(Demand.BY_COUNT)
                .mechanism(new Mechanism.Auto())
                .generate(1);
        List<Site> sites = new ArrayList<>();
        town.sites().forEach(site -> sites.add(site.withBroker("broker " + sites.size() % 5)));
        assertThat(foundIn(new Auction("s", town.rules(), sites, town.bids(), List.of())))
                .isEmpty();

        Position apart = new Position.Planar(1e6, 0);
        sites.add(Site.transmitter("a", apart, 50).withBroker(first));
        sites.add(Site.transmitter("b", apart, 50).withBroker(second));
        sites.add(Site.transmitter("whole", apart, 50));
        List<Bid> bids = new ArrayList<>(town.bids());
        bids.addAll(List.of(bid("a", each, 1, 2), bid("b", each, 3, 4), bid("whole", each + margin, 1, 2, 3, 4)));

        assertThat(foundIn(new Auction("s", town.rules(), sites, bids, List.of())))
                .containsExactly(new Underpayment(List.of(first, second), PAIR, 2 * margin, each + margin));
    }

    /** Two winners on either side of a rival, joined to a winner that pays well by a site that bids next to nothing. */
    @ParameterizedTest
    @CsvSource({"10000, 10080, true", "50000, 10080, false", "5000000, 1000000, true"})
    void withinAComponentACaseMustBeCloseOrLarge(long each, long rival, boolean named) {
        List<Site> sites = new ArrayList<>();
        List<Bid> bids = new ArrayList<>();
        List<String> chain = List.of("a", "between", "b", "link", "c", "c's rival");
        long[] values = {each, rival, each, 1, 9_000_000, 8_000_000};
        for (int i = 0; i < chain.size(); i++) {
            sites.add(Site.transmitter(chain.get(i), new Position.Planar(90 * i, 0), 50));
            bids.add(bid(chain.get(i), values[i], 1));
        }
        for (int i = 0; i < 5; i++) {
            sites.add(Site.transmitter("typical " + i, new Position.Planar(0, 1000 * (i + 1)), 50));
            bids.add(bid("typical " + i, 20_000, 1));
        }

        assertThat(foundIn(new Auction("s", ONE_PLACE.withInterference(new Disk()), sites, bids, List.of())))
                .map(Underpayment::owners)
                .isEqualTo(named ? List.of(PAIR) : List.of());
    }

    @Test
    void whatIsSaidToBeOfferedIsNeverMoreThanTheOwnersWouldPayAsOneBroker() {
        int checked = 0;
        for (int seed = 0; seed < 150; seed++) {
            Auction auction = Town.uniform(6, 3)
                    .channels(4)
                    .mechanism(new Mechanism.Auto())
                    .generate(seed);
            for (Underpayment found : foundIn(auction)) {
                List<Site> merged = auction.sites().stream()
                        .map(site -> found.owners().contains(site.id()) ? site.withBroker("one") : site)
                        .toList();
                Outcome outcome = Clearing.clear(
                        new Auction(auction.seed(), auction.rules(), merged, auction.bids(), List.of()),
                        ClearingOptions.defaults());

                assertThat(outcome.awards().stream()
                                .filter(award -> found.owners().contains(award.site()))
                                .mapToLong(Outcome.Award::payment)
                                .sum())
                        .isGreaterThanOrEqualTo(found.offered());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(2);
    }

    private static List<Underpayment> foundIn(Auction auction) {
        Map<String, String> owners = auction.sites().stream()
                .collect(Collectors.toMap(Site::id, site -> Objects.requireNonNullElse(site.broker(), site.id())));
        return Underpayment.allIn(auction, Clearing.clear(auction, ClearingOptions.defaults()), owners::get);
    }

    private static Auction auction(Rules rules, Bid... bids) {
        return new Auction(
                "s", rules, Stream.of(bids).map(bid -> Site.named(bid.site())).toList(), List.of(bids), List.of());
    }

    private static Bid counts(String site, long... values) {
        return new Bid.ByCount(site, LongStream.of(values).boxed().toList());
    }
}
