package dev.bandlot.formats;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Rules;
import dev.bandlot.formats.json.AuctionCodecs;
import dev.bandlot.formats.json.StrictJson;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Reads and writes the auction file. Reading checks its structure, and {@link dev.bandlot.auction.Validator} its
 * meaning. Its parts (rules, sites, bids, incumbents) are read and written by {@link StrictJson}, like any other
 * record.
 */
public final class AuctionJson {
    private AuctionJson() {}

    /**
     * Reads JSON in any Unicode encoding, plain or gzip, and leaves the stream open.
     *
     * @throws dev.bandlot.auction.InvalidInputException with each fault of shape, named by its field
     */
    public static Auction read(InputStream source) {
        return StrictJson.read(source, Auction.class);
    }

    /** Writes one line of UTF-8 and leaves the stream open. Equal auctions give equal bytes. */
    public static void write(Auction auction, OutputStream target) {
        StrictJson.write(auction, target);
    }

    /** A bid for a site that is known already, so that its {@code site} field may be left out. */
    public static Bid readBid(InputStream source, String site) {
        return AuctionCodecs.readBid(source, site);
    }

    /** As {@link #readBid(InputStream, String)}, but null after reporting a fault. */
    public static @Nullable Bid bindBid(JsonNode tree, String site, Problems problems) {
        return AuctionCodecs.bindBid(tree, site, problems);
    }

    /**
     * Builds rules from their fields, with the default for each that is null. It serves records that hold the rules'
     * fields beside their own.
     */
    public static Rules rulesWithDefaults(
            List<Integer> channels,
            Interference interference,
            @Nullable BundleRules bundles,
            @Nullable Long reservePerChannel,
            @Nullable Mechanism mechanism) {
        return AuctionCodecs.rulesWithDefaults(channels, interference, bundles, reservePerChannel, mechanism);
    }
}
