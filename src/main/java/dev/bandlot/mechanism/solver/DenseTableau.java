package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The LP relaxation at one node of {@link BranchAndCut}: a dense tableau, solved by the dual simplex method with
 * steepest-edge pricing. A child node is warm-started from its parent. To keep nodes cheap it drops the rows that are
 * not tight, removes the columns of dead items (those fixed at 0), and shares its parent's rows until it writes them.
 */
final class DenseTableau {

    private static final double FEASIBILITY = 1e-7;
    private static final double LEAST_PIVOT = 1e-7;
    private static final double COMPACT_BELOW = 0.7;
    private static final int ABSENT = Integer.MIN_VALUE;

    /** An item, or the slack of a row that allows at most {@code limit} of its members. */
    private record Variable(int item, int[] members, int limit) {

        static final int SLACK = -1;
    }

    private static final Variable VACANT = new Variable(ABSENT, new int[0], 0);

    private final long[] values;
    private final RowPool pool;
    /** Each basic variable is its amount less its row's entries times the non-basic variables. */
    private double[][] entries = new double[0][];

    private boolean[] borrowed = new boolean[0];
    /** Each row's squared length, or 0 if it has changed since that was last needed. */
    private double[] norms = new double[0];

    private double[] amounts = new double[0];
    private Variable[] basic = new Variable[0];
    /** A dead item is replaced by {@link #VACANT}, whose reduced cost is infinite so that it never enters. */
    private final Variable[] nonBasic;

    private final double[] reducedCosts;
    /** For each item, its row if it is basic, {@code ~column} if it is non-basic, or {@link #ABSENT}. */
    private final int[] places;

    private final int[] kept;
    private int rows;
    private int columns;
    private double objective;
    private long steps;
    final long[] alive;

    DenseTableau(long[] values, RowPool pool) {
        this.pool = pool;
        this.values = values;
        nonBasic = new Variable[values.length];
        reducedCosts = new double[values.length];
        places = new int[values.length];
        kept = new int[values.length];
        alive = Bits.empty(values.length);
    }

    /** Adds a row for each group, and makes the group's most valuable item basic, which is dual feasible. */
    void start(List<int[]> groups) {
        SplittableRandom noise = new SplittableRandom(1);
        columns = values.length;
        for (int item = 0; item < columns; item++) {
            nonBasic[item] = new Variable(item, new int[0], 0);
            // Perturbing the values prevents stalling on ties. Bounds are computed from the true values.
            reducedCosts[item] = -((double) values[item] + 1e-4 * noise.nextDouble());
            places[item] = ~item;
            Bits.add(alive, item);
        }
        for (int[] group : groups) {
            addRow(group, 1);
            int best = group[0];
            for (int item : group) {
                best = reducedCosts[item] < reducedCosts[best] ? item : best;
            }
            pivot(rows - 1, best);
        }
    }

    /** Copies the other, without dead items and non-tight rows. The other must not change until this is released. */
    void copyFrom(DenseTableau other, long[] survivors) {
        release();
        System.arraycopy(survivors, 0, alive, 0, alive.length);
        Arrays.fill(places, ABSENT);
        objective = other.objective;
        int living = 0;
        for (int column = 0; column < other.columns; column++) {
            if (!isDead(other.nonBasic[column])) {
                kept[living++] = column;
            }
        }
        boolean compact = living < COMPACT_BELOW * other.columns;
        columns = compact ? living : other.columns;
        Arrays.fill(nonBasic, 0, columns, VACANT);
        Arrays.fill(reducedCosts, 0, columns, Double.POSITIVE_INFINITY);
        for (int i = 0; i < living; i++) {
            reducedCosts[compact ? i : kept[i]] = other.reducedCosts[kept[i]];
            placeInColumn(compact ? i : kept[i], other.nonBasic[kept[i]]);
        }
        for (int row = 0; row < other.rows; row++) {
            if (!other.isLoose(row)) {
                append(
                        other.basic[row],
                        other.amounts[row],
                        compact ? compacted(other.entries[row]) : other.entries[row]);
                borrowed[rows - 1] = !compact;
                norms[rows - 1] = compact ? 0 : other.norms[row];
            }
        }
        steps += 8L * (other.columns + other.rows);
    }

    private double[] compacted(double[] source) {
        double[] target = pool.take();
        for (int column = 0; column < columns; column++) {
            target[column] = source[kept[column]];
        }
        steps += columns;
        return target;
    }

    void release() {
        while (rows > 0) {
            giveBack(--rows);
        }
    }

    void kill(int item) {
        Bits.remove(alive, item);
        if (places[item] < 0 && places[item] != ABSENT) {
            vacate(~places[item]);
        }
    }

    void addRow(int[] members, int limit) {
        double[] target = pool.take();
        append(new Variable(Variable.SLACK, members, limit), limit, target);
        Arrays.fill(target, 0, columns, 0);
        for (int item : members) {
            int place = places[item];
            if (place >= 0) {
                amounts[rows - 1] -= amounts[place];
                subtract(target, 1, entries[place]);
            } else if (place != ABSENT) {
                target[~place] += 1;
            }
        }
    }

    void dropLooseRows() {
        for (int row = rows - 1; row >= 0; row--) {
            if (isLoose(row)) {
                giveBack(row);
                rows--;
                entries[row] = entries[rows];
                borrowed[row] = borrowed[rows];
                norms[row] = norms[rows];
                amounts[row] = amounts[rows];
                if (row < rows) {
                    placeInRow(row, basic[rows]);
                }
            }
        }
    }

    /** Pivots until the optimum, the cutoff or a limit is reached. {@link #provedBound} is valid wherever it stops. */
    void optimise(double cutoff, Work work) {
        report(work);
        for (int pivots = 4 * (rows + columns); pivots > 0 && objective >= cutoff && !work.isSpent(); pivots--) {
            report(work);
            int row = steepestViolation();
            int column = row < 0 ? -1 : ratioTest(entries[row], Math.signum(amounts[row]));
            if (column < 0) {
                return;
            }
            reducedCosts[column] = Math.max(0, reducedCosts[column]);
            pivot(row, column);
            if (isDead(nonBasic[column])) {
                vacate(column);
            }
        }
    }

    private void report(Work work) {
        work.spend(steps);
        steps = 0;
    }

    double objective() {
        return objective;
    }

    double amountOf(int item) {
        return places[item] >= 0 ? amounts[places[item]] : 0;
    }

    /** Writes the live items with a positive LP value, in decreasing order of it, and returns their number. */
    int support(int[] items) {
        int count = 0;
        for (int row = 0; row < rows; row++) {
            if (basic[row].item() != Variable.SLACK && amounts[row] > FEASIBILITY && !isDead(basic[row])) {
                int position = count++;
                for (; position > 0 && amountOf(items[position - 1]) < amounts[row]; position--) {
                    items[position] = items[position - 1];
                }
                items[position] = basic[row].item();
            }
        }
        // This also charges for the callers, which go on to test these items in pairs.
        steps += 2L * count * count + (long) count * alive.length;
        return count;
    }

    /**
     * The Lagrangian bound on every packing of the live items, at the current dual values. It is computed from the true
     * item values and holds for any non-negative duals, so rounding drift in the tableau can only weaken it.
     *
     * @param surpluses receives each item's reduced profit: its value less the dual values of its rows
     */
    double provedBound(double[] surpluses) {
        for (int item = 0; item < values.length; item++) {
            surpluses[item] = (double) values[item];
        }
        steps += 6L * values.length;
        double bound = 0;
        for (int column = 0; column < columns; column++) {
            if (nonBasic[column].item() == Variable.SLACK && reducedCosts[column] > 0) {
                bound += reducedCosts[column] * nonBasic[column].limit();
                steps += nonBasic[column].members().length;
                for (int item : nonBasic[column].members()) {
                    surpluses[item] -= reducedCosts[column];
                }
            }
        }
        for (int item = Bits.next(alive, 0); item >= 0; item = Bits.next(alive, item + 1)) {
            bound += surpluses[item] > 0 ? surpluses[item] : 0;
        }
        return bound;
    }

    private int steepestViolation() {
        int steepest = -1;
        double steepestScore = 0;
        for (int row = 0; row < rows; row++) {
            double amount = amounts[row];
            if ((amount < -FEASIBILITY || (amount > FEASIBILITY && isDead(basic[row])))
                    && amount * amount > steepestScore) {
                double norm = normOf(row);
                if (amount * amount > steepestScore * norm) {
                    steepestScore = amount * amount / norm;
                    steepest = row;
                }
            }
        }
        return steepest;
    }

    /** The row's steepest-edge weight. Four partial sums let the processor overlap the additions. */
    private double normOf(int row) {
        if (norms[row] == 0) {
            double[] line = entries[row];
            double first = 1;
            double second = 0;
            double third = 0;
            double fourth = 0;
            int column = 0;
            for (; column + 3 < columns; column += 4) {
                first += line[column] * line[column];
                second += line[column + 1] * line[column + 1];
                third += line[column + 2] * line[column + 2];
                fourth += line[column + 3] * line[column + 3];
            }
            for (; column < columns; column++) {
                first += line[column] * line[column];
            }
            norms[row] = first + second + third + fourth;
            steps += columns / 2;
        }
        return norms[row];
    }

    private int ratioTest(double[] line, double sign) {
        int chosen = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int column = 0; column < columns; column++) {
            double entry = sign * line[column];
            // The small constant makes near ties go to the larger pivot.
            if (entry > LEAST_PIVOT && Math.abs(reducedCosts[column]) + 1e-7 < least * entry) {
                least = (Math.abs(reducedCosts[column]) + 1e-7) / entry;
                chosen = column;
            }
        }
        return chosen;
    }

    private void pivot(int row, int column) {
        double[] line = forWriting(row);
        double inverse = 1 / line[column];
        line[column] = 1;
        for (int j = 0; j < columns; j++) {
            line[j] *= inverse;
        }
        amounts[row] *= inverse;
        for (int other = 0; other < rows; other++) {
            double factor = entries[other][column];
            if (other != row && Math.abs(factor) > 1e-11) {
                double[] target = forWriting(other);
                target[column] = 0;
                subtract(target, factor, line);
                amounts[other] -= factor * amounts[row];
            }
        }
        steps += 8L * rows + 3L * columns;
        double reducedCost = reducedCosts[column];
        reducedCosts[column] = 0;
        subtract(reducedCosts, reducedCost, line);
        objective -= reducedCost * amounts[row];
        Variable leaving = basic[row];
        placeInRow(row, nonBasic[column]);
        placeInColumn(column, leaving);
    }

    private void subtract(double[] target, double factor, double[] source) {
        int length = columns;
        for (int i = 0; i < length; i++) {
            target[i] -= factor * source[i];
        }
        steps += 15 + length / 2;
    }

    private double[] forWriting(int row) {
        if (borrowed[row]) {
            double[] own = pool.take();
            System.arraycopy(entries[row], 0, own, 0, columns);
            entries[row] = own;
            borrowed[row] = false;
            steps += columns / 2;
        }
        norms[row] = 0;
        return entries[row];
    }

    private void giveBack(int row) {
        if (!borrowed[row]) {
            pool.giveBack(entries[row]);
        }
    }

    private void vacate(int column) {
        places[nonBasic[column].item()] = ABSENT;
        nonBasic[column] = VACANT;
        reducedCosts[column] = Double.POSITIVE_INFINITY;
    }

    private void append(Variable variable, double amount, double[] line) {
        if (rows == entries.length) {
            int capacity = 2 * rows + 16;
            entries = Arrays.copyOf(entries, capacity);
            borrowed = Arrays.copyOf(borrowed, capacity);
            norms = Arrays.copyOf(norms, capacity);
            amounts = Arrays.copyOf(amounts, capacity);
            basic = Arrays.copyOf(basic, capacity);
        }
        entries[rows] = line;
        borrowed[rows] = false;
        norms[rows] = 0;
        amounts[rows] = amount;
        placeInRow(rows++, variable);
    }

    private void placeInRow(int row, Variable variable) {
        basic[row] = variable;
        if (variable.item() != Variable.SLACK) {
            places[variable.item()] = row;
        }
    }

    private void placeInColumn(int column, Variable variable) {
        nonBasic[column] = variable;
        if (variable.item() != Variable.SLACK) {
            places[variable.item()] = ~column;
        }
    }

    private boolean isLoose(int row) {
        return basic[row].item() == Variable.SLACK && amounts[row] > FEASIBILITY;
    }

    private boolean isDead(Variable variable) {
        return variable.item() == ABSENT || (variable.item() != Variable.SLACK && !Bits.has(alive, variable.item()));
    }
}
