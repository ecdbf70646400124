package dev.bandlot.formats.convert;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.formats.upload.UnreadableValue;
import dev.bandlot.interference.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Converts a DIMACS graph to an auction of one channel, whose optimum is the graph's maximum-weight independent set.
 */
final class Dimacs {
    private static final Pattern COMMENT = Pattern.compile("^[cC%#].*");

    private int vertices = -1;
    private long declaredEdges;
    private long edgeLines;
    private long loops;
    private final Set<List<Integer>> edges = new LinkedHashSet<>();
    private final Map<Integer, Long> weights = new HashMap<>();

    private Dimacs() {}

    static Conversion convert(String text) {
        Dimacs graph = new Dimacs();
        Problems problems = new Problems();
        Words.forEachLine(text, COMMENT, problems, graph::read);
        problems.throwIfAny();
        if (graph.vertices < 0) {
            throw new InvalidInputException("", "the line 'p edge VERTICES EDGES' is missing");
        }
        // Published graphs count an edge once or twice, whether they list it once or twice.
        if (!List.of(graph.edgeLines, 2 * graph.edgeLines, (long) graph.edges.size())
                .contains(graph.declaredEdges)) {
            throw new InvalidInputException(
                    "",
                    "the file declares " + graph.declaredEdges + " edges but lists " + graph.edgeLines
                            + "; is it cut short?");
        }
        return graph.toAuction();
    }

    private void read(Words line) {
        if (line.keyword().equals("p") && vertices < 0) {
            vertices = (int) line.whole(2, "the number of vertices", 0, Limits.SITES);
            declaredEdges = line.whole(3, "the number of edges", 0, 2L * Limits.CONFLICTS);
        } else if (vertices < 0) {
            throw new UnreadableValue("expected 'p edge VERTICES EDGES'; a comment starts with c");
        } else if (line.keyword().equals("e")) {
            int one = vertex(line, 1);
            int other = vertex(line, 2);
            edgeLines++;
            if (one == other) {
                loops++;
            } else {
                edges.add(List.of(Math.min(one, other), Math.max(one, other)));
            }
        } else if (!line.keyword().equals("n")) {
            throw new UnreadableValue("expected 'e VERTEX VERTEX' or 'n VERTEX WEIGHT'; a comment starts with c");
        } else if (weights.put(vertex(line, 1), line.whole(2, "the weight", 0, Limits.MONEY)) != null) {
            throw new UnreadableValue("the vertex has a weight already");
        }
    }

    private int vertex(Words line, int index) {
        return (int) line.whole(index, "the vertex", 1, vertices);
    }

    private Conversion toAuction() {
        List<Integer> channel = List.of(1);
        List<Site> sites = new ArrayList<>();
        List<Bid> bids = new ArrayList<>();
        for (int vertex = 1; vertex <= vertices; vertex++) {
            sites.add(Site.named(Integer.toString(vertex)));
            bids.add(new Bid.Xor(
                    Integer.toString(vertex), List.of(new Bid.Offer(channel, weights.getOrDefault(vertex, 1L)))));
        }
        Graph graph = new Graph(edges.stream()
                .map(edge ->
                        new Graph.Conflict(edge.stream().map(String::valueOf).toList(), null))
                .toList());
        return Conversion.of(
                channel,
                graph,
                null,
                sites,
                bids,
                loops == 0 ? List.of() : List.of("Edges from a vertex to itself were left out: " + loops + "."));
    }
}
