package dev.bandlot.mechanism.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds sets of owners that cannot all share a resource but that a relaxation lets do so, nearly in full. */
final class CoverCuts {

    private static final double LEAST_VIOLATION = 0.05;

    private final ResourceConstraints sharing;
    private final int[] owners;
    private final int[] support;
    /** By resource and owner, how much of it the relaxation gives them. */
    private final double[][] usage;

    private final int[][] itemsOn;

    CoverCuts(ResourceConstraints sharing, int[] owners) {
        this.sharing = sharing;
        this.owners = owners;
        support = new int[owners.length];
        usage = new double[sharing.resources()][ResourceConstraints.MOST_OWNERS];
        itemsOn = new int[sharing.resources()][];
        Arrays.setAll(
                itemsOn,
                resource -> IntStream.range(0, owners.length)
                        .filter(item -> Arrays.stream(sharing.resourcesOf(item)).anyMatch(used -> used == resource))
                        .toArray());
    }

    /** @param taken the owners that are on each resource throughout this node, and so need no place in a row */
    boolean addViolated(DenseTableau tableau, long[] taken) {
        long[] users = new long[usage.length];
        int used = usage.length == 0 ? 0 : tableau.support(support);
        for (int i = 0; i < used; i++) {
            sharing.use(users, support[i], owners[support[i]]);
            for (int resource : sharing.resourcesOf(support[i])) {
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

    /** Adds owners by falling usage, and at each that does not fit looks for the fewest that keep it out. */
    private long violatedCover(int resource, long users, long taken) {
        int[] fitted = new int[Long.bitCount(users)];
        int count = 0;
        long fitting = taken;
        for (long left = users; left != 0; ) {
            int owner = heaviest(usage[resource], left);
            left &= ~(1L << owner);
            if (sharing.allows(resource, fitting | (1L << owner))) {
                fitting |= 1L << owner;
                fitted[count++] = owner;
                continue;
            }
            long cover = fitting | (1L << owner);
            double violation = usage[resource][owner];
            for (int i = count - 1; i >= 0 && violation > LEAST_VIOLATION; i--) {
                if (sharing.allows(resource, cover & ~(1L << fitted[i]))) {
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
