package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.mechanism.tile.Parallel;
import java.util.List;
import java.util.function.Function;

/**
 * The range of one connected component: the union of its cuts.
 *
 * @param sites in increasing order
 */
public record ComponentRange(int[] sites, List<Cut> cuts) {

    /** In the order given. */
    public static List<ComponentRange> allOf(List<int[]> components, Function<int[], List<Cut>> cutsOf) {
        ComponentRange[] ranges = new ComponentRange[components.size()];
        Parallel.forEach(
                ranges.length, i -> ranges[i] = new ComponentRange(components.get(i), cutsOf.apply(components.get(i))));
        return List.of(ranges);
    }

    /** Whether it holds every feasible allocation of the component. */
    public boolean isWhole() {
        return cuts.size() == 1
                && cuts.get(0).tiles().size() == 1
                && cuts.get(0).tiles().get(0).order() == null;
    }
}
