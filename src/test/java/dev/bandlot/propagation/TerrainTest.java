package dev.bandlot.propagation;

import static dev.bandlot.propagation.Masts.grid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bandlot.auction.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TerrainTest {

    @Test
    void aGridComesBackWholeFromItsBytes() {
        Random random = new Random(1);
        ElevationGrid grid = grid(
                -1,
                179.9,
                0.2,
                (lat, lon) -> random.nextInt(9) == 0
                        ? Double.NaN
                        : random.nextDouble(ElevationGrid.LOWEST_METERS, ElevationGrid.HIGHEST_METERS));

        ElevationGrid back = ElevationGrid.fromBytes(grid.toBytes());

        assertThat(back.extent()).isEqualTo(grid.extent());
        assertThat(heights(back)).containsExactly(heights(grid));
        assertThat(back.digest()).isEqualTo(grid.digest()).isNotEqualTo(level(1).digest());
    }

    /** Stored grids and published digests outlive a release. */
    @Test
    void theDigestOfAGridNeverChanges() {
        assertThat(ElevationGrid.of(new GridExtent(1, 2, 0.5, 0.25, 2, 2), (row, column) -> 100 * row - column)
                        .digest())
                .isEqualTo("04eede9e3f3d990353b709b85f7cd7f644b1fe2b654db30c6ffc707f093397a1");
    }

    @Test
    void heightsAreInterpolatedOnBothSidesOfTheAntimeridian() {
        Terrain terrain = Terrain.of(List.of(grid(0, 179.9, 0.2, (lat, lon) -> 1000 * lat + 2000 * (lon - 179.9))));

        assertThat(heightAt(terrain, 0.0123, 179.9456)).isCloseTo(12.3 + 91.2, within(0.1));
        assertThat(heightAt(terrain, 0.0123, -179.9456)).isCloseTo(12.3 + 308.8, within(0.1));
        assertThat(heightAt(terrain, 0.0123, 0)).isNaN();
    }

    @Test
    void theFinestGridCountsThenTheLatestAndAVoidFallsThrough() {
        ElevationGrid fine = ElevationGrid.of(
                new GridExtent(0.1, 0, 0.001, 0.001, 101, 101), (row, column) -> column < 50 ? 7 : Double.NaN);
        Terrain terrain = Terrain.of(List.of(fine, level(1), level(2)));

        assertThat(heightAt(terrain, 0.05, 0.02)).isEqualTo(7);
        assertThat(heightAt(terrain, 0.05, 0.08)).isEqualTo(2);
    }

    @Test
    void gridsWhoseCellsMeetLeaveNoSeam() {
        Terrain terrain = Terrain.of(List.of(level(1), grid(0, 0.105, 0.1, (lat, lon) -> 2)));

        assertThat(heightAt(terrain, 0.05, 0.1024)).isEqualTo(1);
        assertThat(heightAt(terrain, 0.05, 0.1026)).isEqualTo(2);
    }

    @Test
    void aLazyTerrainLoadsOnlyWhatItCrossesAndKeepsOnlyWhatFits() {
        List<Integer> loaded = new ArrayList<>();
        List<Terrain.Tile> tiles = new ArrayList<>();
        for (int west = 0; west < 4; west++) {
            int index = west;
            ElevationGrid grid = grid(0, west, 0.1, (lat, lon) -> index);
            tiles.add(new Terrain.Tile(grid.digest(), grid.extent(), () -> {
                loaded.add(index);
                return grid;
            }));
        }
        Terrain terrain = Terrain.lazy(tiles, new GridCache(2L * Character.BYTES * 21 * 21));

        for (int west : new int[] {0, 1, 0, 2, 0, 1}) {
            assertThat(heightAt(terrain, 0.05, west + 0.05)).isEqualTo(west);
        }
        assertThat(loaded).containsExactly(0, 1, 2, 1);
    }

    @Test
    void aGapIsBridgedStraightAndTheEndIsLevel() {
        double none = Double.NaN;
        GroundProfile profile = new GroundProfile(new double[] {10, none, none, 50, none}, new boolean[5]);

        assertThat(profile.filled(new double[] {0, 1, 2, 4, 8}, 10)).containsExactly(10, 20, 30, 50, 50);
    }

    private static ElevationGrid level(double meters) {
        return grid(0, 0, 0.1, (lat, lon) -> meters);
    }

    private static Double[] heights(ElevationGrid grid) {
        int columns = grid.extent().columns();
        return IntStream.range(0, grid.extent().posts())
                .mapToObj(post -> grid.metersAt(post / columns, post % columns))
                .toArray(Double[]::new);
    }

    private static double heightAt(Terrain terrain, double lat, double lon) {
        return terrain.along(new GeodesicPath(new Position.Geographic(lat, lon), 0, new double[] {0}))
                .heights()[0];
    }
}
