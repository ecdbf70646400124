package dev.bandlot.mechanism;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.Complete;
import dev.bandlot.interference.Disk;
import dev.bandlot.mechanism.tile.AutoRange;
import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.study.generator.Town;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CutsTest {

    private static List<Cut> cutsOfLargest(IndexedAuction indexed, int tileSize) {
        return Brokers.smallCuts(indexed, tileSize)
                .apply(Collections.max(indexed.tiles(), Comparator.comparingInt(sites -> sites.length)));
    }

    private static Auction clique(int sites) {
        Auction town = Town.uniform(sites, 5).generate(1);
        return new Auction(
                "seed",
                town.rules().withInterference(new Complete()).withMechanism(Brokers.AUTO),
                town.sites(),
                town.bids(),
                List.of());
    }

    @Test
    void noConflictJoinsTwoTilesAndSomeCutAdmitsEachSite() {
        IndexedAuction indexed =
                IndexedAuction.of(Town.uniform(400, 10).generate(1).withMechanism(Brokers.AUTO));

        List<Cut> cuts = cutsOfLargest(indexed, 60);

        assertThat(cuts).hasSizeBetween(2, AutoRange.MOST_CUTS);
        assertThat(cuts.get(0).fenced().length).isBetween(1, 80);
        assertThat(Arrays.stream(cuts.get(0).fenced()))
                .allMatch(site -> cuts.stream().anyMatch(cut -> Arrays.binarySearch(cut.fenced(), site) < 0));
        for (Cut cut : cuts) {
            Map<Integer, Tile> tileOf = new HashMap<>();
            cut.tiles().forEach(tile -> Arrays.stream(tile.sites()).forEach(site -> tileOf.put(site, tile)));
            assertThat(cut.tiles()).allMatch(tile -> tile.size() <= 60);
            tileOf.forEach((site, tile) -> assertThat(
                            Arrays.stream(indexed.network().conflicts().neighbours(site)))
                    .allMatch(other -> tileOf.getOrDefault(other, tile) == tile));
        }
    }

    @Test
    void tilesGrowUntilEightCutsAdmitAGreatClique() {
        List<Cut> cuts = cutsOfLargest(IndexedAuction.of(clique(90)), 3);

        assertThat(cuts)
                .hasSizeBetween(2, AutoRange.MOST_CUTS)
                .allMatch(cut -> cut.tiles().size() == 1);
        assertThat(cuts.stream()
                        .flatMapToInt(cut -> Arrays.stream(cut.tiles().get(0).sites()))
                        .distinct())
                .hasSize(90);
    }

    @Test
    void aSiteThatMeetsAllOthersGetsItsOwnCutAndLeavesTheTilesSmall() {
        Auction town = Town.uniform(300, 8).generate(1).withMechanism(Brokers.AUTO);
        IndexedAuction indexed = IndexedAuction.of(Brokers.withSites(
                town,
                site -> site.id().equals("site-7") ? Site.transmitter(site.id(), site.position(), 50_000) : site));

        List<Cut> cuts = cutsOfLargest(indexed, 60);

        assertThat(cuts.stream().flatMap(cut -> cut.tiles().stream())).allMatch(tile -> tile.size() <= 60);
        assertThat(cuts.get(cuts.size() - 1).tiles())
                .singleElement()
                .matches(tile -> Arrays.equals(tile.sites(), new int[] {indexed.numberOf("site-7")}));
    }

    @Test
    void aCrowdIsSolvedWhole() {
        assertThat(Clearing.clear(clique(90)).fenced()).isEmpty();
    }

    @Test
    void aFencedSiteWinsByBiddingEnoughAndThenPaysForTheCut() {
        Auction town = Town.uniform(40, 6).generate(1).withMechanism(Brokers.AUTO);
        Outcome before = Brokers.clearFenced(town);
        String site = before.fenced().get(0);

        Outcome after =
                Brokers.clearFenced(RandomAuctions.replacing(town, new Bid.ByCount(site, List.of(Limits.MONEY))));

        assertThat(Loss.bySite(town, before)).containsEntry(site, Loss.FENCED);
        assertThat(after.awards())
                .filteredOn(award -> award.site().equals(site))
                .singleElement()
                .matches(award -> award.payment() > 0);
    }

    /** Equal disks tie in every ordering, so only the seed may decide who comes first. */
    @Test
    void theFirstIdIsNotTheFirstInTheOrdering() {
        List<Site> sites = Stream.of("a", "b", "c")
                .map(id -> Site.transmitter(id, new Position.Planar(0, 0), 10))
                .toList();
        List<Bid> bids = sites.stream()
                .<Bid>map(site -> new Bid.ByCount(site.id(), List.of(1L)))
                .toList();
        for (Interference model : List.<Interference>of(new Disk(), new Complete())) {
            var rules = new Rules(List.of(1), model, BundleRules.UNRESTRICTED, 0, Brokers.TIGHT);

            assertThat(IntStream.range(0, 30)
                            .mapToObj(seed -> OneTile.of(new Auction("seed " + seed, rules, sites, bids, List.of()))
                                    .tile()
                                    .idOf(0)))
                    .contains("a", "b", "c");
        }
    }
}
