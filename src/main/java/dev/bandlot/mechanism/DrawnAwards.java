package dev.bandlot.mechanism;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.interference.PowerControl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the drawn shares into awards. Powers are chosen only now, since every winner hears those of all tiles. */
final class DrawnAwards {

    private DrawnAwards() {}

    static List<Outcome.Award> of(Network network, Occupancy occupancy, Outcome.@Nullable Share[] wonBySite) {
        Map<Integer, List<Double>> powers = network.controlsPower() ? powersBySite(network, occupancy) : Map.of();
        List<Outcome.Award> awards = new ArrayList<>();
        for (int site = 0; site < wonBySite.length; site++) {
            Outcome.Share share = wonBySite[site];
            if (share != null) {
                awards.add(new Outcome.Award(
                        share.site(), share.channels(), share.value(), share.payment(), powers.get(site)));
            }
        }
        return List.copyOf(awards);
    }

    private static Map<Integer, List<Double>> powersBySite(Network network, Occupancy occupancy) {
        Map<Integer, List<Double>> powers = new HashMap<>();
        for (int channel : network.channels().all().toArray()) {
            int[] links = IntStream.range(0, network.layout().size())
                    .filter(site -> occupancy.heldBy(site).contains(channel))
                    .toArray();
            double[] chosen = ((PowerControl) Objects.requireNonNull(network.weights(channel))).powersDbm(links);
            for (int i = 0; i < links.length; i++) {
                powers.computeIfAbsent(links[i], unused -> new ArrayList<>()).add(chosen[i]);
            }
        }
        return powers;
    }
}
