package dev.bandlot.mechanism.value;

import dev.bandlot.auction.Bid;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.ChannelClasses;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One site's bid, restricted to the bundles that it may win. An offer is left out if a subset of its bundle has at
 * least the same net value: every range here lets a site give up channels, so such an offer never improves an
 * allocation.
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

    /** Every channel that one of its offers may contain. */
    ChannelSet named();

    /** The best offer that uses at most {@code count} of these channels and no others, or null if there is none. */
    @Nullable
    Offer bestWithin(ChannelSet channels, int count);

    /** The best net value with at most k channels, for each k from 0 up to the last that adds value. */
    long[] bestByCount();

    /** The paper's demand query: the offer with the largest net value less its channels' prices, if any can win. */
    @Nullable
    Offer demand(double[] prices);

    /** The offer with the largest net value. */
    @Nullable
    Offer best();

    /** All offers, best first, or null if there are more than {@code limit}. */
    @Nullable
    List<Offer> list(int limit);

    /** About how many steps a demand query takes. */
    long workPerDemand();

    /** Splits the classes wherever this bid treats two channels differently. */
    void separate(ChannelClasses classes);
}
