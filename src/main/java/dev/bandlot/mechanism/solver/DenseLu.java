package dev.bandlot.mechanism.solver;

/**
 * The factorisation L·D·U of a dense matrix, by blocked Gaussian elimination with partial pivoting. Factoring takes
 * cubic time, and a solve quadratic. The factors are kept both by row and by column, so that every inner loop subtracts
 * a multiple of one array from another, which the JIT compiler vectorises. Immutable.
 */
final class DenseLu {

    static final double SINGULAR = 1e-9;

    /** The number of pivot rows in a block, which stays in the cache while it is applied to all other rows. */
    private static final int BLOCK = 32;

    private final double[][] byRow;
    private final double[][] byColumn;
    private final int[] rows;
    private final int[] columns;
    private long steps;

    /** Factors in place: it keeps the arrays, and permutes {@code rows} into pivot order. */
    DenseLu(double[][] entries, int[] rows, int[] columns) {
        this.byRow = entries;
        this.rows = rows;
        this.columns = columns;
        for (int first = 0; first < rows.length; first += BLOCK) {
            Work.stopIfCancelled();
            eliminate(first, Math.min(rows.length, first + BLOCK));
        }
        byColumn = new double[rows.length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows.length; column++) {
                byRow[row][column] /= column > row ? byRow[row][row] : 1;
                byColumn[column][row] = byRow[row][column];
            }
        }
        steps += 8L * rows.length * rows.length;
    }

    private void eliminate(int first, int end) {
        for (int step = first; step < end; step++) {
            swapInLargestPivot(step);
            for (int row = step + 1; row < rows.length; row++) {
                byRow[row][step] /= byRow[step][step];
                subtract(byRow[row], byRow[row][step], byRow[step], step + 1, end);
            }
        }
        for (int row = first + 1; row < rows.length; row++) {
            double[] target = byRow[row];
            int step = first;
            for (; step + 4 <= Math.min(row, end); step += 4) {
                steps += subtractFour(target, byRow, step, end, rows.length);
            }
            for (; step < Math.min(row, end); step++) {
                steps += subtract(target, target[step], byRow[step], end, rows.length);
            }
        }
    }

    private void swapInLargestPivot(int step) {
        int best = step;
        for (int row = step + 1; row < rows.length; row++) {
            best = Math.abs(byRow[row][step]) > Math.abs(byRow[best][step]) ? row : best;
        }
        if (!(Math.abs(byRow[best][step]) >= SINGULAR)) {
            throw new SolverException("the basis is singular");
        }
        double[] entries = byRow[best];
        byRow[best] = byRow[step];
        byRow[step] = entries;
        int name = rows[best];
        rows[best] = rows[step];
        rows[step] = name;
    }

    /** Returns the steps that it took. */
    private static int subtract(double[] target, double factor, double[] source, int from, int to) {
        if (Math.abs(factor) <= SparseVector.NEGLIGIBLE) {
            return 1;
        }
        for (int i = from; i < to; i++) {
            target[i] -= factor * source[i];
        }
        return 10 + (to - from) / 3;
    }

    /**
     * Subtracts the four lines from {@code first} on, each times the target's entry at that line's index, and returns
     * the steps taken. One pass for four saves the overhead that dominates short loops.
     */
    private static int subtractFour(double[] target, double[][] lines, int first, int from, int to) {
        double a = target[first];
        double b = target[first + 1];
        double c = target[first + 2];
        double d = target[first + 3];
        double[] lineA = lines[first];
        double[] lineB = lines[first + 1];
        double[] lineC = lines[first + 2];
        double[] lineD = lines[first + 3];
        for (int i = from; i < to; i++) {
            target[i] -= a * lineA[i] + b * lineB[i] + c * lineC[i] + d * lineD[i];
        }
        return 20 + (to - from);
    }

    int[] rows() {
        return rows;
    }

    int[] columns() {
        return columns;
    }

    /** The steps of {@link Work} that factoring took. */
    long steps() {
        return steps;
    }

    /** Solves in place, and returns the steps that it took. */
    long solve(double[] vector, boolean transposed) {
        double[][] lines = transposed ? byRow : byColumn;
        long taken = 0;
        int whole = vector.length - vector.length % 4;
        for (int i = 0; i < vector.length; i++) {
            taken += subtract(vector, vector[i], lines[i], i + 1, i < whole ? (i | 3) + 1 : vector.length);
            taken += i % 4 == 3 ? subtractFour(vector, lines, i - 3, i + 1, vector.length) : 0;
        }
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= lines[i][i];
        }
        for (int i = vector.length - 1; i >= 0; i--) {
            taken += subtract(vector, vector[i], lines[i], i < whole ? i & ~3 : 0, i);
            taken += i < whole && i % 4 == 0 ? subtractFour(vector, lines, i, 0, i) : 0;
        }
        return taken;
    }
}
