package dev.bandlot.interference;

import dev.bandlot.interference.geometry.CartesianPoint;

/**
 * The IEEE 802.11 model. Both ends of a link send, so links conflict when an end of one is within (1 + Δ) times the
 * longer length of an end of the other.
 */
public record Ieee80211(double delta) implements GuardZoneModel {

    @Override
    public void forEachConflict(Layout layout, SitePairs pairs) {
        GuardZoneModel.forEachIntrusion(layout, delta, Ieee80211::anyEndsAreNear, pairs);
    }

    private static boolean anyEndsAreNear(LinkEnds links, int guarded, int intruder, double guardMeters) {
        for (CartesianPoint[] one : links.ends()) {
            for (CartesianPoint[] other : links.ends()) {
                if (one[guarded].beyond(other[intruder], guardMeters) <= 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
