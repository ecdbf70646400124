package dev.bandlot.mechanism.solver;

/** Resources that items use, each of which only some sets of owners can share. A set of owners is the bits of a long. */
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

    /** True for each item's owner alone, and for every subset of a set for which it is true. */
    boolean allows(int resource, long owners);

    /** The {@link Work} that its answers have taken since this was last asked. */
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
