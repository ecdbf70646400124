package dev.bandlot.interference;

import java.util.Arrays;
import java.util.function.Consumer;

/** The square of a graph: sites conflict when they are at most two hops apart. */
final class GraphSquare {

    private GraphSquare() {}

    static void forEach(Layout layout, Consumer<SitePairs> edges, SitePairs pairs) {
        NetworkBuilder.ConflictCount count = new NetworkBuilder.ConflictCount();
        ConflictGraph.Builder builder = new ConflictGraph.Builder(layout.size());
        ChannelRule any = ChannelRule.sameChannel(layout.channels().all());
        edges.accept((first, second) -> count.increase());
        edges.accept((first, second) -> builder.add(first, second, any));
        ConflictGraph graph = builder.build();
        int[] lastReachedBy = new int[layout.size()];
        Arrays.fill(lastReachedBy, -1);
        for (int site : layout.activeSites()) {
            for (int middle : graph.neighbours(site)) {
                reach(site, middle, lastReachedBy, pairs);
                for (int far : graph.neighbours(middle)) {
                    if (far >= site) {
                        break;
                    }
                    reach(site, far, lastReachedBy, pairs);
                }
            }
        }
    }

    private static void reach(int site, int other, int[] lastReachedBy, SitePairs pairs) {
        if (other < site && lastReachedBy[other] != site) {
            lastReachedBy[other] = site;
            pairs.accept(site, other);
        }
    }
}
