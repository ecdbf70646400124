package dev.bandlot.trading.market;

import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.Distance2Civilized;
import dev.bandlot.interference.Graph;
import dev.bandlot.interference.Model;
import dev.bandlot.interference.PerChannel;
import dev.bandlot.interference.Sinr;
import dev.bandlot.interference.WeightedGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a model says about sites by name: a graph's conflicts, weights and edges, and listed path losses. */
final class NamedEntries {

    private NamedEntries() {}

    /** The ids that the model names, whether or not they are registered. */
    static Set<String> namesIn(Interference model) {
        Set<String> names = new HashSet<>(ListedSites.of(model).orElse(Set.of()));
        ListedSites.partsOf(model).forEach(part -> {
            if (part instanceof Sinr sinr && sinr.pathLosses() != null) {
                sinr.pathLosses().forEach(loss -> names.addAll(List.of(loss.from(), loss.to())));
            } else if (part instanceof Distance2Civilized graph) {
                graph.edges().forEach(names::addAll);
            }
        });
        return names;
    }

    /**
     * The model in which a new site stands where another does: it has the same entries, and the two exclude each other. A
     * model that names no sites is returned as it is.
     */
    static Model withCopy(Model model, String original, String copy) {
        UnaryOperator<String> renaming = id -> id.equals(original) ? copy : id;
        List<String> both = List.of(original, copy);
        if (model instanceof PerChannel combined) {
            return new PerChannel(combined.groups().stream()
                    .map(group ->
                            new PerChannel.Group(group.channels(), withCopy(group.interference(), original, copy)))
                    .toList());
        }
        if (model instanceof AdjacentChannel combined) {
            return new AdjacentChannel(
                    withCopy(combined.sameChannel(), original, copy),
                    withCopy(combined.adjacentChannel(), original, copy));
        }
        if (model instanceof Graph graph) {
            return new Graph(extended(
                    graph.conflicts(),
                    each -> new Graph.Conflict(
                            each.sites().stream().map(renaming).toList(), each.channels()),
                    List.of(new Graph.Conflict(both, null))));
        }
        if (model instanceof WeightedGraph graph) {
            return new WeightedGraph(extended(
                    graph.weights(),
                    each -> new WeightedGraph.Weight(
                            renaming.apply(each.from()), renaming.apply(each.to()), each.weight(), each.channel()),
                    List.of(
                            new WeightedGraph.Weight(original, copy, 1, null),
                            new WeightedGraph.Weight(copy, original, 1, null))));
        }
        if (model instanceof Distance2Civilized graph) {
            return new Distance2Civilized(
                    extended(graph.edges(), edge -> edge.stream().map(renaming).toList(), List.of(both)),
                    graph.maxEdgeMeters(),
                    graph.minSeparationMeters());
        }
        return model instanceof Sinr sinr ? withCopiedLosses(sinr, original, copy) : model;
    }

    /** Each of the two links hears the other as well as it hears itself. */
    private static Sinr withCopiedLosses(Sinr model, String original, String copy) {
        List<Sinr.PathLoss> losses = model.pathLosses();
        if (losses == null) {
            return model;
        }
        UnaryOperator<String> renaming = id -> id.equals(original) ? copy : id;
        List<Sinr.PathLoss> between = losses.stream()
                .filter(loss -> loss.from().equals(original) && loss.to().equals(original))
                .flatMap(own -> Stream.of(
                        new Sinr.PathLoss(original, copy, own.lossDb()),
                        new Sinr.PathLoss(copy, original, own.lossDb())))
                .toList();
        return new Sinr(
                model.pathLossExponent(),
                model.thresholdDb(),
                model.noiseDbm(),
                model.lossAtOneMeterDb(),
                model.power(),
                model.powerDbm(),
                model.maxPowerDbm(),
                extended(
                        losses,
                        loss -> new Sinr.PathLoss(
                                renaming.apply(loss.from()), renaming.apply(loss.to()), loss.lossDb()),
                        between));
    }

    private static <T> List<T> extended(List<T> entries, UnaryOperator<T> renaming, List<T> between) {
        List<T> all = new ArrayList<>(entries);
        for (T entry : entries) {
            T renamed = renaming.apply(entry);
            if (!renamed.equals(entry)) {
                all.add(renamed);
            }
        }
        all.addAll(between);
        if (all.size() > Limits.CONFLICTS) {
            throw new InvalidInputException(
                    "", "the model would hold " + all.size() + " entries; the limit is " + Limits.CONFLICTS);
        }
        return all;
    }
}
