package dev.bandlot.interference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds which of many reaches another one may meet, by their boxes in an R-tree. Threads may share it. */
public final class ReachIndex {
    private final STRtree boxes = new STRtree();

    /** Keeps only their boxes, and knows each reach by its place in the list. */
    public ReachIndex(List<Reach> reaches) {
        for (int i = 0; i < reaches.size(); i++) {
            for (Envelope box : reaches.get(i).boxes()) {
                boxes.insert(box, i);
            }
        }
        boxes.build();
    }

    /** The places of all that meet it and of some that come near, in rising order. {@link Reach#meets} decides. */
    public int[] near(Reach reach) {
        IntStream.Builder found = IntStream.builder();
        reach.boxes().forEach(box -> boxes.query(box, place -> found.add((Integer) place)));
        int[] places = found.build().toArray();
        Arrays.sort(places);
        int distinct = 0;
        for (int place : places) {
            if (distinct == 0 || places[distinct - 1] != place) {
                places[distinct++] = place;
            }
        }
        return Arrays.copyOf(places, distinct);
    }
}
