package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;

/** All the bidders of an auction as one tile, for tests of a mechanism's parts. */
public record OneTile(Tile tile, List<Valuation> valuations) {

    public static OneTile of(Auction auction) {
        IndexedAuction indexed = IndexedAuction.of(auction);
        Tile tile = indexed.tileOf(indexed.sites(), new Occupancy(indexed.network()));
        return new OneTile(tile, indexed.valuationsIn(tile));
    }
}
