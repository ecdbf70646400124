package dev.bandlot.mechanism.value;

import dev.bandlot.auction.Bid;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.ChannelClasses;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The valuation of an XOR bid: its undominated offers that can win, best first. A demand query is one scan. */
final class ListedValuation implements Valuation {

    private final BundleSpace space;
    private final Offer[] offers;

    ListedValuation(Bid.Xor bid, BundleSpace space, long reservePerChannel) {
        this.space = space;
        Offer[] sorted = new Offer[bid.offers().size()];
        int count = 0;
        for (Bid.Offer given : bid.offers()) {
            Offer offer = Offer.of(space.channels().setOf(given.channels()), given.value(), reservePerChannel);
            if (offer.canWin()
                    && offer.channels().length <= space.widest()
                    && space.open().containsAll(offer.bundle())) {
                sorted[count++] = offer;
            }
        }
        Arrays.sort(sorted, 0, count, Offer::compare);
        offers = undominated(sorted, count);
    }

    private static Offer[] undominated(Offer[] bestFirst, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int better = 0;
            while (better < kept && !bestFirst[i].bundle().containsAll(bestFirst[better].bundle())) {
                better++;
            }
            if (better == kept) {
                bestFirst[kept++] = bestFirst[i];
            }
        }
        return Arrays.copyOf(bestFirst, kept);
    }

    @Override
    public BundleSpace space() {
        return space;
    }

    @Override
    public ChannelSet named() {
        return Arrays.stream(offers).map(Offer::bundle).reduce(ChannelSet.EMPTY, ChannelSet::or);
    }

    @Override
    public @Nullable Offer bestWithin(ChannelSet channels, int count) {
        return Arrays.stream(offers)
                .filter(offer -> offer.channels().length <= count && channels.containsAll(offer.bundle()))
                .findFirst()
                .orElse(null);
    }

    @Override
    public long[] bestByCount() {
        return Offer.bestByCount(List.of(offers));
    }

    @Override
    public @Nullable Offer demand(double[] prices) {
        Offer best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < offers.length && (double) offers[i].net() > most; i++) {
            double surplus = offers[i].surplus(prices);
            if (surplus > most) {
                most = surplus;
                best = offers[i];
            }
        }
        return best;
    }

    @Override
    public @Nullable Offer best() {
        return offers.length == 0 ? null : offers[0];
    }

    @Override
    public @Nullable List<Offer> list(int limit) {
        return offers.length <= limit ? List.of(offers) : null;
    }

    @Override
    public long workPerDemand() {
        return 2L * offers.length;
    }

    @Override
    public void separate(ChannelClasses classes) {
        Arrays.stream(offers).forEach(offer -> classes.separate(offer.bundle()));
    }
}
