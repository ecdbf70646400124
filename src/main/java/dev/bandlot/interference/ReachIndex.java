package dev.bandlot.interference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * A thread-safe spatial index of reaches: an R-tree of their bounding boxes, which finds those that another reach may
 * meet.
 */
public final class ReachIndex {
    private final STRtree boxes = new STRtree();

    /** Indexes the reaches' bounding boxes. Each reach is identified by its index in the list. */
    public ReachIndex(List<Reach> reaches) {
        for (int i = 0; i < reaches.size(); i++) {
            for (Envelope box : reaches.get(i).boxes()) {
                boxes.insert(box, i);
            }
        }
        boxes.build();
    }

    /**
     * The indices, in increasing order, of all reaches that meet this one and of some that only come near. Use
     * {@link Reach#meets} to tell them apart.
     */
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
