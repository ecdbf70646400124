package dev.bandlot.trading.market;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.WeightedGraph;
import dev.bandlot.platform.domain.ConflictException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** More entries for a market's model: {@code conflicts} for a graph, or {@code weights} for a weighted one. */
record AddedConflicts(
        @Nullable List<Graph.Conflict> conflicts, @Nullable List<WeightedGraph.Weight> weights) {

    /** The rules with these entries added. Errors name an entry by its index in the request. */
    Rules addTo(Rules rules) {
        Interference model = rules.interference();
        if (model instanceof Graph graph) {
            List<Graph.Conflict> added = require(conflicts, "conflicts", weights, "weights");
            check(new Graph(added), rules);
            return rules.withInterference(new Graph(withinLimit(
                    Stream.concat(graph.conflicts().stream(), added.stream()).distinct())));
        }
        if (model instanceof WeightedGraph graph) {
            List<WeightedGraph.Weight> added = require(weights, "weights", conflicts, "conflicts");
            check(new WeightedGraph(added), rules);
            return rules.withInterference(
                    new WeightedGraph(withinLimit(Stream.concat(graph.weights().stream(), added.stream()))));
        }
        throw new ConflictException("Only a market whose model is graph or weighted-graph takes more conflicts.");
    }

    int count() {
        return conflicts != null
                ? conflicts.size()
                : Objects.requireNonNull(weights).size();
    }

    private static <T> List<T> require(
            @Nullable List<T> wanted, String name, @Nullable List<?> other, String otherName) {
        if (other != null) {
            throw new InvalidInputException(otherName, "are not part of this market's model; give " + name);
        }
        if (wanted == null) {
            throw new InvalidInputException(name, "is required");
        }
        return wanted;
    }

    private static void check(Interference added, Rules rules) {
        Problems problems = new Problems();
        added.checkParameters(Set.copyOf(rules.channels()), problems);
        problems.throwIfAny();
    }

    private static <T> List<T> withinLimit(Stream<T> entries) {
        List<T> all = entries.toList();
        if (all.size() > Limits.CONFLICTS) {
            throw new InvalidInputException(
                    "", "the model would hold " + all.size() + " entries; the limit is " + Limits.CONFLICTS);
        }
        return all;
    }
}
