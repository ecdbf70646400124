package dev.bandlot.interference;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.geometry.CartesianPoint;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/**
 * The model in which sites conflict when at most two hops apart in an (r,s)-civilized graph: one whose edges are at
 * most r long and whose sites are at least s apart. In any order ρ is at most (4r/s + 2)². Positions are optional;
 * those that are given are checked against r and s. True twins, which are joined to each other and to the same other
 * sites, may share a position: an independent set holds at most one of them, so the bound stands.
 */
public record Distance2Civilized(List<List<String>> edges, double maxEdgeMeters, double minSeparationMeters)
        implements PairwiseModel {

    @Override
    public void checkParameters(Set<Integer> channels, Problems problems) {
        problems.requireBetween("maxEdgeMeters", maxEdgeMeters, 0, Limits.RANGE_METERS);
        problems.requireBetween("minSeparationMeters", minSeparationMeters, 0.001, Limits.RANGE_METERS);
        for (int i = 0; i < edges.size(); i++) {
            ModelChecks.requirePair(edges.get(i), problems.at("edges").at(i));
        }
    }

    @Override
    public void checkReferences(Map<String, Site> sites, Problems problems) {
        Map<String, CartesianPoint> points = new TreeMap<>();
        sites.forEach((id, site) -> {
            if (site.position() != null) {
                points.put(id, CartesianPoint.of(site.position()));
            }
        });
        for (int i = 0; i < edges.size(); i++) {
            Problems here = problems.at("edges").at(i);
            edges.get(i).forEach(site -> ModelChecks.requireKnown(site, sites, here));
            CartesianPoint from = points.get(edges.get(i).get(0));
            CartesianPoint to = points.get(edges.get(i).get(1));
            if (from != null && to != null && from.beyond(to, maxEdgeMeters) > 0) {
                here.add("the edge between " + edges.get(i) + " is longer than maxEdgeMeters");
            }
        }
        List<String> ids = List.copyOf(points.keySet());
        CartesianPoint[] all = points.values().toArray(CartesianPoint[]::new);
        Map<String, Set<String>> near = closedNeighbourhoods();
        BiPredicate<String, String> twins =
                (one, other) -> near.containsKey(one) && near.get(one).equals(near.get(other));
        NearbyPairs.forEach(
                List.<CartesianPoint[]>of(all),
                site -> minSeparationMeters,
                (first, second) -> all[first].beyond(all[second], minSeparationMeters) < 0
                        && !(all[first].equals(all[second]) && twins.test(ids.get(first), ids.get(second))),
                (first, second) -> problems.add(
                        "minSeparationMeters",
                        "sites '" + ids.get(second) + "' and '" + ids.get(first) + "' lie closer than this"));
    }

    /** Each site that has an edge, with itself and its neighbours. */
    private Map<String, Set<String>> closedNeighbourhoods() {
        Map<String, Set<String>> near = new HashMap<>();
        edges.forEach(edge -> edge.forEach(
                site -> near.computeIfAbsent(site, unused -> new HashSet<>()).addAll(edge)));
        return near;
    }

    @Override
    public Distance2Civilized restrictedTo(Set<String> sites) {
        return new Distance2Civilized(
                edges.stream().filter(sites::containsAll).toList(), maxEdgeMeters, minSeparationMeters);
    }

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        GraphSquare.forEach(
                layout,
                found -> edges.forEach(edge -> found.accept(layout.indexOf(edge.get(0)), layout.indexOf(edge.get(1)))),
                pairs);
    }
}
