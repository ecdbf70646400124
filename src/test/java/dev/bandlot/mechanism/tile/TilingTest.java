package dev.bandlot.mechanism.tile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Sinr;
import dev.bandlot.mechanism.Clearing;
import dev.bandlot.study.generator.Town;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TilingTest {

    private static Network networkOf(Auction town) {
        return Network.of(town.rules(), town.sites(), site -> true, List.of());
    }

    private static List<int[]> cut(Network network, Integer size, String seed) {
        return Tiling.cut(network, IntStream.range(0, network.layout().size()).toArray(), size, new Seed(seed));
    }

    @Test
    void tilesHoldEverySiteOnceWithinTheSizeAndFollowTheSeed() {
        Network network = networkOf(Town.uniform(300, 8).generate(1));
        List<int[]> tiles = cut(network, 25, "a");

        assertThat(tiles).allMatch(tile -> tile.length <= 25);
        assertThat(tiles.stream().flatMapToInt(Arrays::stream).sorted().toArray())
                .isEqualTo(IntStream.range(0, 300).toArray());
        assertThat(cut(network, 25, "a").toArray(int[][]::new)).isDeepEqualTo(tiles.toArray(int[][]::new));
        assertThat(Arrays.deepEquals(cut(network, 25, "b").toArray(), tiles.toArray()))
                .isFalse();
    }

    @Test
    void theCutSeversFewerConflictsThanCoordinateBisection() {
        Network network = networkOf(Town.uniform(640, 10).generate(2));

        assertThat(severed(network, cut(network, 40, "a")))
                .isLessThan(
                        severed(network, bisect(network, IntStream.range(0, 640).toArray(), true)));
        assertThat(severed(network, cut(network, null, "a"))).isZero();
    }

    private static List<int[]> bisect(Network network, int[] sites, boolean alongX) {
        if (sites.length <= 40) {
            return List.of(sites);
        }
        int[] sorted = Arrays.stream(sites)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> {
                    var place = (Position.Planar) network.layout().site(site).position();
                    return alongX ? place.x() : place.y();
                }))
                .mapToInt(site -> site)
                .toArray();
        return Stream.of(
                        Arrays.copyOfRange(sorted, 0, sites.length / 2),
                        Arrays.copyOfRange(sorted, sites.length / 2, sites.length))
                .flatMap(half -> bisect(network, half, !alongX).stream())
                .toList();
    }

    private static long severed(Network network, List<int[]> tiles) {
        int[] tileOf = new int[network.layout().size()];
        IntStream.range(0, tiles.size())
                .forEach(tile -> Arrays.stream(tiles.get(tile)).forEach(site -> tileOf[site] = tile));
        return IntStream.range(0, tileOf.length)
                .mapToLong(site -> Arrays.stream(network.conflicts().neighbours(site))
                        .filter(other -> tileOf[other] != tileOf[site])
                        .count())
                .sum();
    }

    /** Each far link costs little, but all together would fill the tolerance of the links that clear first. */
    @Test
    void earlyWinnersLeaveRoomForLaterTilesUnderAdditiveInterference() {
        var model = new Sinr(3.5, 6, -95, 40.0, Sinr.Power.FIXED, null, null, null);
        Outcome outcome = Clearing.clear(Town.uniform(300, 3)
                .links(model, 30.0)
                .mechanism(new Mechanism.Vcg(10))
                .generate(3));

        assertThat((double) outcome.welfare() / outcome.upperBound()).isGreaterThan(0.85);
    }

    /** Chi-squared with 19 degrees of freedom passes 43.8 once in a thousand times. */
    @Test
    void theDrawIsEven() {
        long[] counts = new long[20];
        IntStream.range(0, 20_000)
                .forEach(i -> counts[(int) (new Seed("seed " + i).ticket("site") / (Outcome.TICKETS / 20))]++);

        assertThat(Arrays.stream(counts)
                        .mapToDouble(count -> Math.pow(count - 1000, 2) / 1000)
                        .sum())
                .isLessThan(43.8);
    }
}
