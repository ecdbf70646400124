package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Validator;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.Network;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.exact.Vcg;
import dev.bandlot.mechanism.lottery.LaviSwamy;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.Seed;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.tile.Tiling;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A valid auction with its network, and its bids by site number. */
record Entrants(Auction auction, Network network, int[] sites, Bid[] bids) {

    static Entrants of(Auction auction) {
        Validator.requireValid(auction);
        Set<String> entered = auction.bids().stream().map(Bid::site).collect(Collectors.toSet());
        Network network = Network.of(auction.rules(), auction.sites(), entered::contains, auction.incumbents());
        Bid[] bids = new Bid[network.layout().size()];
        auction.bids().forEach(bid -> bids[network.layout().indexOf(bid.site())] = bid);
        return new Entrants(
                auction,
                network,
                IntStream.range(0, bids.length)
                        .filter(site -> bids[site] != null)
                        .toArray(),
                bids);
    }

    Rules rules() {
        return auction.rules();
    }

    Seed seed() {
        return new Seed(auction.seed());
    }

    String idOf(int site) {
        return network.layout().site(site).id();
    }

    int numberOf(String site) {
        return network.layout().indexOf(site);
    }

    /** Before the first tile. A whole component has no later tile to leave room for. */
    Occupancy occupancy() {
        return rules().mechanism().tileSize() == null ? new Occupancy(network) : new Occupancy(network, sites);
    }

    List<int[]> tiles() {
        return Tiling.cut(network, sites, rules().mechanism().tileSize(), seed());
    }

    /** The site's bid on these channels with no reserve taken off, as welfare counts it. */
    Valuation grossValuation(int site, ChannelSet open) {
        return Valuation.of(bids[site], BundleSpace.of(rules(), network, site, open), 0);
    }

    List<Valuation> valuationsIn(Tile tile) {
        List<Valuation> valuations = new ArrayList<>();
        for (int site = 0; site < tile.size(); site++) {
            valuations.add(Valuation.of(bids[tile.sites()[site]], tile.spaces()[site], rules().reservePerChannel()));
        }
        return valuations;
    }

    /** The tile is fixed before any bid is read. */
    Optimum optimise(Tile tile, long workBudget) {
        List<Valuation> valuations = valuationsIn(tile);
        Mechanism.Range range = rules().mechanism() instanceof Mechanism.LaviSwamy lottery ? lottery.range() : null;
        if (tile.size() == 1 && range != Mechanism.Range.PAPER) {
            return new Unopposed(valuations.get(0).best());
        }
        return range == null ? new Vcg(tile, valuations, workBudget) : new LaviSwamy(tile, valuations, range);
    }
}
