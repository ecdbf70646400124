package dev.bandlot.mechanism.exact;

import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sites of a tile whose optimum depends on no others, solved. */
interface Part {

    /** The direct search takes parts whose offers are few enough to list, while it is quick; the general solver all else. */
    static Part solve(
            Tile tile, int[] sites, List<Valuation> valuations, List<@Nullable List<Offer>> offers, long workBudget) {
        Function<Map<Integer, Offer>, GeneralPart> general =
                known -> new GeneralPart(new WinnerProgram(tile, sites, valuations), sites, workBudget, known);
        Part direct = DirectPart.solve(tile, sites, offers, workBudget, general);
        return direct == null ? general.apply(Map.of()) : direct;
    }

    int[] sites();

    /** An optimum, by site. */
    Map<Integer, Offer> awards();

    /** What the optimum loses without each of these winners. */
    double[] marginals(int[] winners, Runnable onEach);

    static long valueOf(Map<Integer, Offer> awards) {
        return awards.values().stream().mapToLong(Offer::net).sum();
    }
}
