package dev.bandlot.interference;

import dev.bandlot.auction.Area;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A model made of others. A site must have what each of them needs, and may have what any of them takes. */
public sealed interface CombinedModel extends Model permits PerChannel, AdjacentChannel {

    /** The models that it is made of, which may be combined ones. */
    List<Model> parts();

    @Override
    default boolean takesAreas() {
        return parts().stream().allMatch(Model::takesAreas);
    }

    @Override
    default boolean takesPositions() {
        return parts().stream().anyMatch(Model::takesPositions);
    }

    @Override
    default boolean takesTransmitters() {
        return parts().stream().anyMatch(Model::takesTransmitters);
    }

    @Override
    default Optional<Set<String>> lotIds() {
        return Lots.within(this).findFirst().flatMap(Lots::lotIds);
    }

    @Override
    default Map<String, Long> reservesByLot() {
        return Lots.within(this).findFirst().map(Lots::reservesByLot).orElse(Map.of());
    }

    @Override
    default Map<String, Area> areasByLot() {
        return Lots.within(this).findFirst().map(Lots::areasByLot).orElse(Map.of());
    }
}
