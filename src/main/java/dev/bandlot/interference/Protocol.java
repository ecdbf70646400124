package dev.bandlot.interference;

/**
 * The protocol model: links conflict when either's sender is nearer to the other's receiver than (1 + Δ) times that
 * other's length.
 */
public record Protocol(double delta) implements GuardZoneModel {

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        GuardZoneModel.forEachIntrusion(layout, delta, Protocol::senderIsNearReceiver, pairs);
    }

    private static boolean senderIsNearReceiver(LinkEnds links, int guarded, int intruder, double guardMeters) {
        return links.senders()[intruder].beyond(links.receivers()[guarded], guardMeters) < 0;
    }
}
