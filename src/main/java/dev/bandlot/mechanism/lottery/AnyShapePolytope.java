package dev.bandlot.mechanism.lottery;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.mechanism.solver.ColumnBuilder;
import dev.bandlot.mechanism.solver.LinearProgram;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tight range for bundles of any shape. For each site that may hold s channels: its total probability, plus the s
 * largest loads on its channels, plus the earlier neighbours' <em>whole</em> shares, is at most 1. Any share may be
 * counted either way, by its loads or whole, as both bound its chance of a clash; narrow shares do better by the first,
 * wide ones by the second. The s largest loads are at most s·t + Σ max(0, load − t) for any t, which is linear.
 */
final class AnyShapePolytope extends LoadPolytope {

    private final Tile tile;
    private final ConflictGraph conflicts;
    /** The rows with limit 1 that hold each site's total. */
    private final int[][] mainRows;

    private final BitSet thresholded = new BitSet();
    private int rows;

    AnyShapePolytope(Tile tile, ConflictGraph conflicts, Symmetry symmetry) {
        super(tile.size(), Loads.of(conflicts), symmetry);
        this.tile = tile;
        this.conflicts = conflicts;
        mainRows = new int[tile.size()][0];
        rows = tile.size();
        for (int site = 0; site < tile.size(); site++) {
            int[] around = conflicts.neighbours(site);
            if (around.length > 0 && around[0] < site) {
                addRows(site);
            }
        }
    }

    private void addRows(int site) {
        BundleSpace space = tile.spaces()[site];
        int[] open = IntStream.range(0, symmetry.classCount())
                .filter(index -> space.open().contains(symmetry.members(index)[0]))
                .toArray();
        boolean takesAll = space.widest() == space.open().size();
        loadRows[site] = new int[symmetry.classCount()];
        factors[site] = new double[symmetry.classCount()];
        Arrays.fill(loadRows[site], NO_ROW);
        if (open.length == 0) {
            return;
        }
        if (takesAll || space.widest() > 1) {
            mainRows[site] = new int[] {rows++};
        }
        for (int index : open) {
            loadRows[site][index] = takesAll ? mainRows[site][0] : rows++;
            factors[site][index] = takesAll ? 1 : 1.0 / symmetry.members(index).length;
        }
        if (mainRows[site].length == 0) {
            mainRows[site] =
                    Arrays.stream(open).map(index -> loadRows[site][index]).toArray();
        } else if (!takesAll) {
            thresholded.set(site);
        }
    }

    @Override
    public double[] limits() {
        double[] limits = new double[rows];
        Arrays.fill(limits, 0, tile.size(), 1);
        Arrays.stream(mainRows).flatMapToInt(Arrays::stream).forEach(row -> limits[row] = 1);
        return limits;
    }

    @Override
    public List<LinearProgram.Column> helpers(ColumnBuilder column) {
        List<LinearProgram.Column> helpers = new ArrayList<>();
        thresholded.stream().forEach(site -> {
            column.add(mainRows[site][0], tile.spaces()[site].widest());
            Arrays.stream(loadRows[site]).filter(row -> row != NO_ROW).forEach(row -> column.add(row, -1));
            helpers.add(column.finish(LinearProgram.NO_GROUP, 0));
            for (int index = 0; index < symmetry.classCount(); index++) {
                // The excess of a class of s or more channels costs no less than raising the threshold.
                if (loadRows[site][index] != NO_ROW && symmetry.members(index).length < tile.spaces()[site].widest()) {
                    column.add(mainRows[site][0], symmetry.members(index).length);
                    column.add(loadRows[site][index], -1);
                    helpers.add(column.finish(LinearProgram.NO_GROUP, 0));
                }
            }
        });
        return helpers;
    }

    @Override
    public void enter(int site, ChannelSet bundle, ColumnBuilder column) {
        countIn(site, column);
        super.enter(site, bundle, column);
    }

    @Override
    public boolean enterWhole(int site, ColumnBuilder column) {
        countIn(site, column);
        Arrays.stream(conflicts.neighbours(site))
                .filter(later -> later > site)
                .forEach(later -> countIn(later, column));
        return true;
    }

    private void countIn(int site, ColumnBuilder column) {
        for (int row : mainRows[site]) {
            column.add(row, 1);
        }
    }
}
