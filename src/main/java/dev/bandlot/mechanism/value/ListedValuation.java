package dev.bandlot.mechanism.value;

import dev.bandlot.auction.Bid;
import dev.bandlot.mechanism.tile.BundleSpace;
import dev.bandlot.mechanism.tile.ChannelClasses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An XOR bid. */
final class ListedValuation implements Valuation {

    private final Offer[] offers;

    ListedValuation(Bid.Xor bid, BundleSpace space, long reservePerChannel) {
        List<Offer> possible = new ArrayList<>();
        for (Bid.Offer given : bid.offers()) {
            Offer offer = Offer.of(space.channels().setOf(given.channels()), given.value(), reservePerChannel);
            if (offer.canWin() && space.open().containsAll(offer.bundle())) {
                possible.add(offer);
            }
        }
        possible.sort(Offer.BEST_FIRST);
        List<Offer> kept = new ArrayList<>();
        for (Offer offer : possible) {
            if (!holdsAny(offer, kept)) {
                kept.add(offer);
            }
        }
        offers = kept.toArray(Offer[]::new);
    }

    private static boolean holdsAny(Offer offer, List<Offer> better) {
        for (Offer other : better) {
            if (offer.bundle().containsAll(other.bundle())) {
                return true;
            }
        }
        return false;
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
    public void separate(ChannelClasses classes) {
        Arrays.stream(offers).forEach(offer -> classes.separate(offer.bundle()));
    }
}
