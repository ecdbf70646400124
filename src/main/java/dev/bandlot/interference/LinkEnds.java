package dev.bandlot.interference;

import dev.bandlot.auction.Site;
import dev.bandlot.interference.geometry.CartesianPoint;
import java.util.Arrays;
import java.util.List;

/** The sender, the receiver and the length of every link, by site index. */
record LinkEnds(CartesianPoint[] senders, CartesianPoint[] receivers, double[] lengths) {

    static LinkEnds of(Layout layout) {
        CartesianPoint[] senders = layout.points(Site::sender);
        CartesianPoint[] receivers = layout.points(Site::receiver);
        double[] lengths = new double[senders.length];
        Arrays.setAll(lengths, link -> senders[link].exactDistanceTo(receivers[link]));
        return new LinkEnds(senders, receivers, lengths);
    }

    List<CartesianPoint[]> ends() {
        return List.of(senders, receivers);
    }
}
