package dev.bandlot.mechanism.solver;

/**
 * The constraints of a packing that are not pairwise. Items use resources, and only some sets of owners can share a
 * resource, as when interference adds up on a channel. A set of owners is the bits of a long.
 */
public interface ResourceConstraints {

    int MOST_OWNERS = Long.SIZE;

    ResourceConstraints NONE = new ResourceConstraints() {
        private final int[] nothing = {};

        @Override
        public int resources() {
            return 0;
        }

        @Override
        public int[] resourcesOf(int item) {
            return nothing;
        }

        @Override
        public boolean allows(int resource, long owners) {
            return true;
        }
    };

    int resources();

    int[] resourcesOf(int item);

    /**
     * Whether these owners can share the resource. It must be true for each item's owner alone, and for every subset of
     * a set for which it is true.
     */
    boolean allows(int resource, long owners);

    /** The steps of {@link Work} that {@link #allows} has taken since the last call. */
    default long drainSteps() {
        return 0;
    }

    /** @param inUse the owners on each resource */
    default boolean fits(long[] inUse, int item, int owner) {
        for (int resource : resourcesOf(item)) {
            if (inUse[resource] != 0 && !allows(resource, inUse[resource] | (1L << owner))) {
                return false;
            }
        }
        return true;
    }

    default void use(long[] inUse, int item, int owner) {
        for (int resource : resourcesOf(item)) {
            inUse[resource] |= 1L << owner;
        }
    }
}
