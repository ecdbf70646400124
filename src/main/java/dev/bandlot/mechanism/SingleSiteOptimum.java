package dev.bandlot.mechanism;

import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Optimum;
import dev.bandlot.mechanism.value.TicketedOffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The optimum of a tile of one site, under VCG and the tight range alike: its best offer, for certain. */
record SingleSiteOptimum(@Nullable Offer offer) implements Optimum {

    @Override
    public double value() {
        return offer == null ? 0 : (double) offer.net();
    }

    @Override
    public List<TicketedOffer> ticketed() {
        return offer == null ? List.of() : List.of(TicketedOffer.certain(0, offer));
    }

    @Override
    public double valueOf(int site) {
        return value();
    }

    @Override
    public double[] marginals(List<int[]> payers, Runnable onEach) {
        double[] marginals = new double[payers.size()];
        Arrays.fill(marginals, value());
        return marginals;
    }
}
