package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Separates cover inequalities. A cover is a set of owners that cannot all share one resource, so at most all but one
 * of them may use it. The separation is greedy, and adds at most one cut for each resource in a call.
 */
final class CoverCuts {

    private static final double LEAST_VIOLATION = 0.05;

    private final ResourceConstraints constraints;
    private final int[] owners;
    private final int[] support;
    /** By resource and owner, the sum of the LP values of the owner's items that use the resource. */
    private final double[][] usage;

    private final int[][] itemsOn;

    CoverCuts(ResourceConstraints constraints, int[] owners) {
        this.constraints = constraints;
        this.owners = owners;
        support = new int[owners.length];
        usage = new double[constraints.resources()][ResourceConstraints.MOST_OWNERS];
        itemsOn = new int[constraints.resources()][];
        Arrays.setAll(
                itemsOn,
                resource -> IntStream.range(0, owners.length)
                        .filter(item ->
                                Arrays.stream(constraints.resourcesOf(item)).anyMatch(used -> used == resource))
                        .toArray());
    }

    /**
     * Returns whether it added any cut. The cuts are valid only in this node's subtree.
     *
     * @param taken by resource, the owners that branching has fixed on it, which are left out of the cuts
     */
    boolean addViolated(DenseTableau tableau, long[] taken) {
        long[] users = new long[usage.length];
        int used = usage.length == 0 ? 0 : tableau.support(support);
        for (int i = 0; i < used; i++) {
            constraints.use(users, support[i], owners[support[i]]);
            for (int resource : constraints.resourcesOf(support[i])) {
                usage[resource][owners[support[i]]] += tableau.amountOf(support[i]);
            }
        }
        boolean added = false;
        for (int resource = 0; resource < usage.length; resource++) {
            long cover = violatedCover(resource, users[resource] & ~taken[resource], taken[resource]);
            if (cover != 0) {
                tableau.addRow(
                        Arrays.stream(itemsOn[resource])
                                .filter(item -> ((cover >>> owners[item]) & 1) != 0)
                                .toArray(),
                        Long.bitCount(cover) - 1);
                added = true;
            }
            Arrays.fill(usage[resource], 0);
        }
        return added;
    }

    /**
     * Adds owners in order of decreasing usage. When one does not fit, the set is reduced to a minimal cover, which is
     * returned if it is violated. Returns 0 if none is.
     */
    private long violatedCover(int resource, long users, long taken) {
        int[] fitted = new int[Long.bitCount(users)];
        int count = 0;
        long fitting = taken;
        for (long left = users; left != 0; ) {
            int owner = heaviest(usage[resource], left);
            left &= ~(1L << owner);
            if (constraints.allows(resource, fitting | (1L << owner))) {
                fitting |= 1L << owner;
                fitted[count++] = owner;
                continue;
            }
            long cover = fitting | (1L << owner);
            double violation = usage[resource][owner];
            for (int i = count - 1; i >= 0 && violation > LEAST_VIOLATION; i--) {
                if (constraints.allows(resource, cover & ~(1L << fitted[i]))) {
                    violation -= 1 - usage[resource][fitted[i]];
                } else {
                    cover &= ~(1L << fitted[i]);
                }
            }
            if (violation > LEAST_VIOLATION) {
                return cover & ~taken;
            }
        }
        return 0;
    }

    private static int heaviest(double[] usage, long owners) {
        int heaviest = Long.numberOfTrailingZeros(owners);
        for (long left = owners; left != 0; left &= left - 1) {
            int owner = Long.numberOfTrailingZeros(left);
            heaviest = usage[owner] > usage[heaviest] ? owner : heaviest;
        }
        return heaviest;
    }
}
