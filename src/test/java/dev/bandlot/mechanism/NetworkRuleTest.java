package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Disk;
import dev.bandlot.interference.Distance2Disk;
import dev.bandlot.interference.Model;
import dev.bandlot.interference.SiteMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rule for networks, case by case. {@link EveryModel} puts them in the random auctions of the other tests. */
class NetworkRuleTest {
    private static Site at(String id, double x, String broker, String network) {
        return Site.transmitter(id, new Position.Planar(x, 0), 60)
                .withBroker(broker)
                .withNetwork(network);
    }

    /** Each site but the incumbents bids for one channel, the earlier ones more. */
    private static Auction auction(Model model, List<Integer> channels, List<Site> sites, Incumbent... incumbents) {
        List<Bid> bids = sites.stream()
                .filter(site ->
                        Stream.of(incumbents).noneMatch(holder -> holder.site().equals(site.id())))
                .<Bid>map(site -> new Bid.ByCount(site.id(), List.of(100L - sites.indexOf(site))))
                .toList();
        return new Auction(
                "seed",
                new Rules(channels, model, BundleRules.UNRESTRICTED, 0, Brokers.AUTO),
                sites,
                bids,
                List.of(incumbents));
    }

    private static List<String> winners(Auction auction) {
        return Clearing.clear(auction).awards().stream()
                .map(Outcome.Award::site)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(ModelKind.class)
    void oneNetworkWithNoRivalWinsAllItAsksOrIsRefusedWhereInterferenceAddsUp(ModelKind kind) {
        Auction drawn = RandomAuctions.make(
                kind, RandomAuctions.Language.MIXED, 6, 2, RandomAuctions.random(kind, "one network"));
        Auction auction = Brokers.withSites(drawn, site -> site.withBroker("b").withNetwork("n"));
        if (auction.rules().interference().weighted()) {
            assertThatThrownBy(() -> Clearing.clear(auction))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("sites[0].network: cannot be used where interference adds up");
            return;
        }
        double eachAlone = auction.bids().stream()
                .mapToLong(bid -> new BruteForce(
                                new Auction("", auction.rules(), auction.sites(), List.of(bid), List.of()))
                        .optimum())
                .sum();

        for (Mechanism mechanism :
                List.of(Brokers.AUTO, Brokers.TIGHT, RandomAuctions.TIGHT, RandomAuctions.VCG, new Mechanism.Vcg(2))) {
            assertThat(RandomAuctions.expectedNetWelfare(auction, Clearing.clear(auction.withMechanism(mechanism))))
                    .as("%s", mechanism)
                    .isEqualTo(eachAlone);
        }
    }

    @Test
    void itTakesTheSameBrokerAndTheSameName() {
        for (List<Site> rivals : List.of(
                List.of(at("a", 0, "one", "n"), at("b", 10, "other", "n")),
                List.of(at("a", 0, "one", "n"), at("b", 10, "one", "N")),
                List.of(at("a", 0, "one", null), at("b", 10, "one", null)),
                List.of(at("a", 0, null, "n"), at("b", 10, null, "n")))) {
            assertThat(winners(auction(new Disk(), List.of(1), rivals))).containsExactly("a");
        }
    }

    @Test
    void aLeaseBarsOnlyThoseOutsideItsNetworkOnItsOwnAndTheAdjacentChannel() {
        List<Site> sites =
                List.of(at("rival", 0, "other", null), at("own", 10, "one", "n"), at("holder", 20, "one", "n"));

        assertThat(winners(auction(
                        new AdjacentChannel(new Disk(), new Disk()),
                        List.of(1, 2),
                        sites,
                        new Incumbent("holder", List.of(1), null))))
                .containsExactly("own");
    }

    @Test
    void atDistanceTwoOnlyTheEndsNetworksCount() {
        List<Site> throughARival =
                List.of(at("a", 0, "one", "n"), at("c", 200, "one", "n"), at("between", 100, "other", null));
        List<Site> throughItsOwn =
                List.of(at("a", 0, "one", "n"), at("between", 100, "one", "n"), at("c", 200, "other", null));

        assertThat(winners(auction(new Distance2Disk(), List.of(1), throughARival)))
                .containsExactly("a", "c");
        assertThat(SiteMap.of(
                                auction(new Distance2Disk(), List.of(1), throughItsOwn)
                                        .rules(),
                                throughItsOwn,
                                List.of())
                        .neighbours("a"))
                .containsExactly("c");
    }

    @Test
    void rhoIsComputedAndSoPassesFiveAmongDisks() {
        var sites = new ArrayList<>(IntStream.range(0, 9)
                .mapToObj(i -> at("sector" + i, i, "one", "n"))
                .toList());
        sites.add(at("small", 0, "other", null).withRangeMeters(1.0));

        Outcome outcome = Clearing.clear(auction(new Disk(), List.of(1), sites).withMechanism(RandomAuctions.PAPER));

        assertThat(outcome.tiles())
                .singleElement()
                .extracting(Outcome.Tile::rho)
                .isEqualTo(9.0);
    }
}
