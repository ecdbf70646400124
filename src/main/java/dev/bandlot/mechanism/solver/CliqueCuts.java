package dev.bandlot.mechanism.solver;

import java.util.Arrays;

/**
 * Separates clique inequalities: of items that all conflict, at most one is taken. It grows a clique greedily from each
 * item in the LP's support, and extends a violated one to a maximal clique. It may miss violated cliques.
 */
final class CliqueCuts {

    private static final double LEAST_VIOLATION = 0.01;

    private final long[][] conflicts;
    private final int[] support;
    private final int[] members;
    private final boolean[] covered;
    private final long[] candidates;

    CliqueCuts(long[][] conflicts) {
        this.conflicts = conflicts;
        support = new int[conflicts.length];
        members = new int[conflicts.length];
        covered = new boolean[conflicts.length];
        candidates = new long[conflicts[0].length];
    }

    /** Returns whether it added any. */
    boolean addViolated(DenseTableau tableau) {
        int used = tableau.support(support);
        Arrays.fill(covered, false);
        boolean added = false;
        for (int i = 0; i < used; i++) {
            int seed = support[i];
            if (covered[seed]) {
                continue;
            }
            System.arraycopy(conflicts[seed], 0, candidates, 0, candidates.length);
            members[0] = seed;
            int size = 1;
            double filled = tableau.amountOf(seed);
            for (int j = 0; j < used; j++) {
                if (Bits.has(candidates, support[j])) {
                    members[size++] = support[j];
                    filled += tableau.amountOf(support[j]);
                    Bits.retainAll(candidates, conflicts[support[j]]);
                }
            }
            if (filled > 1 + LEAST_VIOLATION) {
                if (!added) {
                    tableau.dropLooseRows();
                }
                added = true;
                tableau.addRow(maximal(size, tableau.alive), 1);
            }
        }
        return added;
    }

    private int[] maximal(int size, long[] alive) {
        for (int i = 0; i < size; i++) {
            covered[members[i]] = true;
        }
        Bits.retainAll(candidates, alive);
        for (int item = Bits.next(candidates, 0); item >= 0; item = Bits.next(candidates, item + 1)) {
            members[size++] = item;
            Bits.retainAll(candidates, conflicts[item]);
        }
        return Arrays.copyOf(members, size);
    }
}
