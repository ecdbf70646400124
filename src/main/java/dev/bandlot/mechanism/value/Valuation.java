package dev.bandlot.mechanism.value;

import dev.bandlot.auction.Bid;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.ChannelClasses;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One site's bid within the bundles that it may win. Offers that a part of them matches in net value are left out:
 * every range here is closed under giving up channels, so they never help.
 */
public interface Valuation {

    static Valuation of(Bid bid, BundleSpace space, long reservePerChannel) {
        if (bid instanceof Bid.Xor xor) {
            return new ListedValuation(xor, space, reservePerChannel);
        }
        return bid instanceof Bid.ByCount byCount
                ? CompactValuation.of(byCount, space, reservePerChannel)
                : CompactValuation.of((Bid.Additive) bid, space, reservePerChannel);
    }

    BundleSpace space();

    /** The channels that its offers may hold. */
    ChannelSet named();

    /** The best offer of at most so many of these channels. */
    @Nullable
    Offer bestWithin(ChannelSet channels, int count);

    /** The best net value that each number of channels can bring, from 0 up to the most that the bid has a use for. */
    long[] bestByCount();

    /** The paper's demand query: the offer with the largest net value less its channels' prices, if any can win. */
    @Nullable
    Offer demand(double[] prices);

    /** The offer with the largest net value. */
    @Nullable
    Offer best();

    /** All offers, best first, or null if there are more than this. */
    @Nullable
    List<Offer> list(int limit);

    /** About how many steps a demand query takes. */
    long workPerDemand();

    /** Separates the channels that the bid tells apart. */
    void separate(ChannelClasses classes);
}
