package dev.bandlot.mechanism.exact;

import dev.bandlot.auction.Limits;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.solver.Work;
import dev.bandlot.mechanism.value.Offer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Removes dominated offers when every site conflicts with every other, by keeping only the best few on each bundle.
 *
 * <p>With k channels, a winner of w channels leaves room for at most k − w other winners. If it is not among the k − w
 * + 1 best bidders for its bundle, then one of those wins nothing, and can take its place for at least the same value.
 * Some optimum therefore uses only those best offers, however many sites there are.
 */
final class DominanceFilter implements SetPackingModel.Filter {

    private static final long STEPS_PER_OFFER = 700;
    private static final int MOST_BUNDLES = 20_000;
    private static final Comparator<RankedOffer> BEST_FIRST =
            Comparator.comparingLong(RankedOffer::net).reversed().thenComparingInt(RankedOffer::site);

    private record RankedOffer(long net, int site) {}

    private final Map<ChannelSet, NavigableSet<RankedOffer>> byBundle = new HashMap<>();

    private DominanceFilter() {}

    /**
     * Null unless every pair of sites conflicts on every channel, with no weights and no rule across channels. Also
     * null if there are too many offers to rank.
     */
    static @Nullable DominanceFilter of(WinnerDetermination problem, Work work) {
        ChannelSet all = problem.tile().channels().all();
        if (problem.isWeighted()
                || 2 * problem.conflictCount() < (long) problem.size() * (problem.size() - 1)
                || !problem.pairs().isPlain(all)) {
            return null;
        }
        DominanceFilter filter = new DominanceFilter();
        for (int site = 0; site < problem.size(); site++) {
            List<Offer> offers = problem.valuation(site).list(Limits.OFFERS_PER_BID);
            if (offers == null
                    || !work.tryToSpend(STEPS_PER_OFFER * offers.size())
                    || filter.byBundle.size() > MOST_BUNDLES) {
                return null;
            }
            for (Offer offer : offers) {
                filter.rank(offer, site, all.size() - offer.channels().length + 1);
            }
        }
        return filter;
    }

    private void rank(Offer offer, int site, int places) {
        NavigableSet<RankedOffer> ranked =
                byBundle.computeIfAbsent(offer.bundle(), unused -> new TreeSet<>(BEST_FIRST));
        ranked.add(new RankedOffer(offer.net(), site));
        if (ranked.size() > places) {
            ranked.pollLast();
        }
    }

    @Override
    public boolean keeps(Offer offer, int site) {
        NavigableSet<RankedOffer> ranked = byBundle.get(offer.bundle());
        return ranked != null && ranked.contains(new RankedOffer(offer.net(), site));
    }
}
