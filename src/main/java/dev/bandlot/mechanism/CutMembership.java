package dev.bandlot.mechanism;

import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.BandOrder;
import dev.bandlot.mechanism.tile.Cut;
import dev.bandlot.mechanism.tile.Tile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides whether an allocation that has no binary conflict lies in one cut: no fenced site wins, an ordered range's runs keep their order, and under additive
 * interference each tile leaves the others the room that it must. It is asked about many allocations that each differ from
 * the awards at a few sites, so it notes once where the awards break the cut, and then looks only at the tiles that differ.
 */
final class CutMembership {

    private final Cut cut;
    private final BrokerAwards awards;

    /** Only of the tiles that {@link #restricts} holds for. */
    private final Map<Integer, Integer> tileBySite = new HashMap<>();

    private final Set<Integer> fencedWinners = new HashSet<>();
    private final Set<Integer> brokenTiles = new HashSet<>();

    CutMembership(Cut cut, BrokerAwards awards) {
        this.cut = cut;
        this.awards = awards;
        Arrays.stream(cut.fenced())
                .filter(site -> !awards.bundleOf(site).isEmpty())
                .forEach(fencedWinners::add);
        for (int tile = 0; tile < cut.tiles().size(); tile++) {
            if (!restricts(cut.tiles().get(tile))) {
                continue;
            }
            for (int site : cut.tiles().get(tile).sites()) {
                tileBySite.put(site, tile);
            }
            if (!fits(cut.tiles().get(tile), Map.of())) {
                brokenTiles.add(tile);
            }
        }
    }

    /** Whether the tile rules out more than conflicts and the cap do. */
    private static boolean restricts(Tile tile) {
        return !tile.layers().isEmpty() || tile.order() != null || tile.rules().maxChannelsPerBroker() != null;
    }

    /** @param differences from the awards, at sites of this cut's component only */
    boolean holds(Map<Integer, ChannelSet> differences) {
        Set<Integer> changedTiles = new HashSet<>();
        for (Map.Entry<Integer, ChannelSet> difference : differences.entrySet()) {
            Integer tile = tileBySite.get(difference.getKey());
            if (tile != null) {
                changedTiles.add(tile);
            } else if (!difference.getValue().isEmpty()
                    && Arrays.binarySearch(cut.fenced(), difference.getKey()) >= 0) {
                return false;
            }
        }
        return differences.keySet().containsAll(fencedWinners)
                && changedTiles.containsAll(brokenTiles)
                && changedTiles.stream().allMatch(tile -> fits(cut.tiles().get(tile), differences));
    }

    private boolean fits(Tile tile, Map<Integer, ChannelSet> differences) {
        ChannelSet[] held = Arrays.stream(tile.sites())
                .mapToObj(site -> differences.getOrDefault(site, awards.bundleOf(site)))
                .toArray(ChannelSet[]::new);
        BandOrder order = tile.order();
        return IntStream.range(0, held.length)
                        .allMatch(site -> tile.spaces()[site].open().containsAll(held[site]))
                && (order == null || order.around(site -> held[site]).isFeasible())
                && tile.layers().stream()
                        .allMatch(weighted -> Arrays.stream(weighted.channels().toArray())
                                .allMatch(channel -> tile.canShare(
                                        weighted,
                                        IntStream.range(0, held.length)
                                                .filter(site -> held[site].contains(channel))
                                                .toArray())));
    }
}
