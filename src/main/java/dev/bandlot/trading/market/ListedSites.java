package dev.bandlot.trading.market;

import dev.bandlot.auction.Interference;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.PerChannel;
import dev.bandlot.interference.WeightedGraph;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the sites that a graph model names. Under such a model any other site has no conflicts, wherever it transmits.
 */
final class ListedSites {

    private ListedSites() {}

    /** Empty unless the model, or a part of it, lists its conflicts by name. */
    static Optional<Set<String>> of(Interference model) {
        List<Interference> graphs = partsOf(model)
                .filter(part -> part instanceof Graph || part instanceof WeightedGraph)
                .toList();
        return graphs.isEmpty()
                ? Optional.empty()
                : Optional.of(graphs.stream().flatMap(ListedSites::namesIn).collect(Collectors.toSet()));
    }

    /** The models that a combined one is made of, or else the model itself. */
    static Stream<Interference> partsOf(Interference model) {
        if (model instanceof PerChannel combined) {
            return combined.groups().stream().flatMap(group -> partsOf(group.interference()));
        }
        return model instanceof AdjacentChannel combined
                ? Stream.concat(partsOf(combined.sameChannel()), partsOf(combined.adjacentChannel()))
                : Stream.of(model);
    }

    private static Stream<String> namesIn(Interference graph) {
        return graph instanceof Graph plain
                ? plain.conflicts().stream().flatMap(conflict -> conflict.sites().stream())
                : ((WeightedGraph) graph).weights().stream().flatMap(weight -> Stream.of(weight.from(), weight.to()));
    }
}
