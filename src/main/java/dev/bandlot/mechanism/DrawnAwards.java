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
record DrawnAwards(List<Outcome.Award> list) {

    static DrawnAwards of(IndexedAuction indexed, List<Outcome.Tile> tiles) {
        Outcome.@Nullable Share[] won = new Outcome.Share[indexed.bids().length];
        for (Outcome.Tile tile : tiles) {
            for (Outcome.Share share : tile.shares()) {
                if (share.holds(tile.drawn())) {
                    won[indexed.numberOf(share.site())] = share;
                }
            }
        }

        Network network = indexed.network();
        Map<Integer, List<Double>> powers = network.controlsPower() ? powersBySite(network, won) : Map.of();
        List<Outcome.Award> awards = new ArrayList<>();
        for (int site = 0; site < won.length; site++) {
            Outcome.Share share = won[site];
            if (share != null) {
                awards.add(new Outcome.Award(
                        share.site(), share.channels(), share.value(), share.payment(), powers.get(site)));
            }
        }
        return new DrawnAwards(List.copyOf(awards));
    }

    long welfare() {
        return list.stream().mapToLong(Outcome.Award::value).sum();
    }

    long revenue() {
        return list.stream().mapToLong(Outcome.Award::payment).sum();
    }

    private static Map<Integer, List<Double>> powersBySite(Network network, Outcome.@Nullable Share[] won) {
        Occupancy incumbents = new Occupancy(network);
        Map<Integer, List<Double>> powers = new HashMap<>();
        for (int channel : network.channels().all().toArray()) {
            int[] links = IntStream.range(0, network.layout().size())
                    .filter(site -> incumbents.heldBy(site).contains(channel)
                            || holds(won[site], network.channels().number(channel)))
                    .toArray();
            double[] chosen = ((PowerControl) Objects.requireNonNull(network.weights(channel))).powersDbm(links);
            for (int i = 0; i < links.length; i++) {
                powers.computeIfAbsent(links[i], unused -> new ArrayList<>()).add(chosen[i]);
            }
        }
        return powers;
    }

    private static boolean holds(Outcome.@Nullable Share share, int channel) {
        return share != null && share.channels().contains(channel);
    }
}
