package dev.bandlot.verification;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Site;
import java.util.Map;

/** Hashes by site, so that a check can say whose part was changed. */
public record PartHashes(
        Map<String, String> sites,
        Map<String, String> incumbents,
        Map<String, String> shares,
        Map<String, String> awards) {

    public static PartHashes of(Auction auction, Outcome outcome) {
        return new PartHashes(
                SiteHashes.of(auction.sites().stream(), Site::id),
                SiteHashes.of(auction.incumbents().stream(), Incumbent::site),
                SiteHashes.of(outcome.tiles().stream().flatMap(tile -> tile.shares().stream()), Outcome.Share::site),
                SiteHashes.of(outcome.awards().stream(), Outcome.Award::site));
    }
}
