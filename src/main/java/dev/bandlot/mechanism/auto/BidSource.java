package dev.bandlot.mechanism.auto;

import dev.bandlot.mechanism.tile.Tile;
import dev.bandlot.mechanism.value.Valuation;
import java.util.List;

/** The sealed side of a round, and who pays for which site. */
public interface BidSource {

    List<Valuation> valuationsIn(Tile tile);

    /** Any number from 0 that the site shares with its broker's other sites. */
    int payerOf(int site);
}
