package dev.bandlot.mechanism;

import dev.bandlot.auction.Auction;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;

/** All the bidders of an auction as one tile, for tests of a mechanism's parts. */
public record OneTile(Tile tile, List<Valuation> valuations) {

    public static OneTile of(Auction auction) {
        Entrants entrants = Entrants.of(auction);
        Tile tile = entrants.tileOf(entrants.sites(), new Occupancy(entrants.network()));
        return new OneTile(tile, entrants.valuationsIn(tile));
    }
}
