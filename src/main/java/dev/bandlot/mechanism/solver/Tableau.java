package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The relaxation of a packing at one node of a search, as a dense simplex tableau. It keeps only the items still
 * alive and the rows still tight, so it shrinks as the search goes down, and is cheap to copy.
 */
final class Tableau {

    private static final double FEASIBILITY = 1e-7;
    private static final double LEAST_PIVOT = 1e-7;
    private static final int ABSENT = Integer.MIN_VALUE;

    /** An item, or the slack of a row that allows at most {@code limit} of its members. */
    private record Variable(int item, int[] members, int limit) {

        static final int SLACK = -1;
    }

    private final long[] values;
    /** Each basic variable is its amount less its row's entries times the non-basic variables. */
    private double[][] entries = new double[0][];

    private double[] amounts = new double[0];
    private Variable[] basic = new Variable[0];
    private final Variable[] nonBasic;
    private final double[] losses;
    /** For each item its row, the complement of its column, or {@link #ABSENT}. */
    private final int[] places;

    private final int[] kept;
    private int rows;
    private int columns;
    private double objective;
    final long[] alive;

    Tableau(long[] values) {
        this.values = values;
        nonBasic = new Variable[values.length];
        losses = new double[values.length];
        places = new int[values.length];
        kept = new int[values.length];
        alive = Bits.empty(values.length);
    }

    /** Starts with the first item of each group, which must be its most valuable. */
    void start(List<int[]> groups) {
        SplittableRandom noise = new SplittableRandom(1);
        columns = values.length;
        for (int item = 0; item < columns; item++) {
            nonBasic[item] = new Variable(item, new int[0], 0);
            // A little noise ends the stalling that equal values cause. Bounds use the true values.
            losses[item] = -((double) values[item] + 1e-4 * noise.nextDouble());
            places[item] = ~item;
            Bits.add(alive, item);
        }
        for (int[] group : groups) {
            addRow(group, 1);
            int best = group[0];
            for (int item : group) {
                best = losses[item] < losses[best] ? item : best;
            }
            pivot(rows - 1, best);
        }
    }

    /** Becomes the other, less its dead items and its slack rows. */
    void copyFrom(Tableau other, long[] survivors) {
        System.arraycopy(survivors, 0, alive, 0, alive.length);
        Arrays.fill(places, ABSENT);
        objective = other.objective;
        columns = 0;
        for (int column = 0; column < other.columns; column++) {
            Variable variable = other.nonBasic[column];
            if (!isDead(variable)) {
                kept[columns] = column;
                losses[columns] = other.losses[column];
                placeInColumn(columns++, variable);
            }
        }
        rows = 0;
        for (int row = 0; row < other.rows; row++) {
            if (!other.isSpare(row)) {
                double[] source = other.entries[row];
                double[] target = newRow(other.basic[row], other.amounts[row]);
                for (int column = 0; column < columns; column++) {
                    target[column] = source[kept[column]];
                }
            }
        }
    }

    void kill(int item) {
        Bits.remove(alive, item);
        if (places[item] < 0 && places[item] != ABSENT) {
            dropColumn(~places[item]);
        }
    }

    void addRow(int[] members, int limit) {
        double[] target = newRow(new Variable(Variable.SLACK, members, limit), limit);
        Arrays.fill(target, 0, columns, 0);
        for (int item : members) {
            int place = places[item];
            if (place >= 0) {
                amounts[rows - 1] -= amounts[place];
                subtract(target, 1, entries[place], columns);
            } else if (place != ABSENT) {
                target[~place] += 1;
            }
        }
    }

    void dropSpareRows() {
        for (int row = rows - 1; row >= 0; row--) {
            if (isSpare(row)) {
                double[] spare = entries[row];
                rows--;
                entries[row] = entries[rows];
                entries[rows] = spare;
                amounts[row] = amounts[rows];
                if (row < rows) {
                    placeInRow(row, basic[rows]);
                }
            }
        }
    }

    /** Runs the dual simplex until the optimum, or until the objective is below the cutoff. Any stop leaves a bound. */
    void optimise(double cutoff) {
        for (int pivots = 4 * (rows + columns); pivots > 0 && objective >= cutoff; pivots--) {
            int row = steepestViolation();
            int column = row < 0 ? -1 : ratioTest(entries[row], Math.signum(amounts[row]));
            if (column < 0) {
                return;
            }
            losses[column] = Math.max(0, losses[column]);
            pivot(row, column);
            if (isDead(nonBasic[column])) {
                dropColumn(column);
            }
        }
    }

    double objective() {
        return objective;
    }

    double amountOf(int item) {
        return places[item] >= 0 ? amounts[places[item]] : 0;
    }

    /** Fills in the living items that the relaxation uses, the most used first, and returns their number. */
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
        return count;
    }

    /**
     * A bound on every packing of the living items. It holds for any prices of the rows and is worked out from the
     * true values, so drift in the tableau can only weaken it.
     *
     * @param surpluses receives each item's value less the prices of its rows
     */
    double provedBound(double[] surpluses) {
        for (int item = 0; item < values.length; item++) {
            surpluses[item] = (double) values[item];
        }
        double bound = 0;
        for (int column = 0; column < columns; column++) {
            if (nonBasic[column].item() == Variable.SLACK && losses[column] > 0) {
                bound += losses[column] * nonBasic[column].limit();
                for (int item : nonBasic[column].members()) {
                    surpluses[item] -= losses[column];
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
                double[] line = entries[row];
                double norm = 1;
                for (int column = 0; column < columns; column++) {
                    norm += line[column] * line[column];
                }
                if (amount * amount > steepestScore * norm) {
                    steepestScore = amount * amount / norm;
                    steepest = row;
                }
            }
        }
        return steepest;
    }

    private int ratioTest(double[] line, double sign) {
        int chosen = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int column = 0; column < columns; column++) {
            double entry = sign * line[column];
            // The small constant makes near ties go to the larger pivot.
            if (entry > LEAST_PIVOT && Math.abs(losses[column]) + 1e-7 < least * entry) {
                least = (Math.abs(losses[column]) + 1e-7) / entry;
                chosen = column;
            }
        }
        return chosen;
    }

    private void pivot(int row, int column) {
        double[] line = entries[row];
        double inverse = 1 / line[column];
        line[column] = 1;
        for (int j = 0; j < columns; j++) {
            line[j] *= inverse;
        }
        amounts[row] *= inverse;
        for (int other = 0; other < rows; other++) {
            double factor = entries[other][column];
            if (other != row && factor != 0) {
                entries[other][column] = 0;
                if (Math.abs(factor) > 1e-11) {
                    subtract(entries[other], factor, line, columns);
                    amounts[other] -= factor * amounts[row];
                }
            }
        }
        double loss = losses[column];
        losses[column] = 0;
        subtract(losses, loss, line, columns);
        objective -= loss * amounts[row];
        Variable leaving = basic[row];
        placeInRow(row, nonBasic[column]);
        placeInColumn(column, leaving);
    }

    private static void subtract(double[] target, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] -= factor * source[i];
        }
    }

    private void dropColumn(int column) {
        places[nonBasic[column].item()] = ABSENT;
        columns--;
        if (column < columns) {
            for (int row = 0; row < rows; row++) {
                entries[row][column] = entries[row][columns];
            }
            losses[column] = losses[columns];
            placeInColumn(column, nonBasic[columns]);
        }
    }

    private double[] newRow(Variable variable, double amount) {
        if (rows == entries.length) {
            int capacity = rows + 32;
            entries = Arrays.copyOf(entries, capacity);
            amounts = Arrays.copyOf(amounts, capacity);
            basic = Arrays.copyOf(basic, capacity);
            for (int row = rows; row < capacity; row++) {
                entries[row] = new double[values.length];
            }
        }
        amounts[rows] = amount;
        placeInRow(rows, variable);
        return entries[rows++];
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

    private boolean isSpare(int row) {
        return basic[row].item() == Variable.SLACK && amounts[row] > FEASIBILITY;
    }

    private boolean isDead(Variable variable) {
        return variable.item() != Variable.SLACK && !Bits.has(alive, variable.item());
    }
}
