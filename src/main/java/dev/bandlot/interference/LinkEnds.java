package dev.bandlot.interference;

import dev.bandlot.auction.Site;
import java.util.Arrays;
import java.util.List;

/** The two ends and the length of every site. */
record LinkEnds(Place[] senders, Place[] receivers, double[] lengths) {

    static LinkEnds of(Layout layout) {
        Place[] senders = layout.places(Site::sender);
        Place[] receivers = layout.places(Site::receiver);
        double[] lengths = new double[senders.length];
        Arrays.setAll(lengths, link -> senders[link].exactDistanceTo(receivers[link]));
        return new LinkEnds(senders, receivers, lengths);
    }

    List<Place[]> ends() {
        return List.of(senders, receivers);
    }
}
