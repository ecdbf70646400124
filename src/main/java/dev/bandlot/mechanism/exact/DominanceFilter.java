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
 * The best few offers on each bundle, where every site conflicts with every other. Of k channels, a winner of w leaves
 * room for k − w others, so one of its bundle's best k − w + 1 sites is always free to take its place. Some optimum
 * therefore holds only leaders, however large the crowd.
 */
final class DominanceFilter implements SetPackingModel.Filter {

    private static final long STEPS_PER_OFFER = 700;
    private static final int MOST_BUNDLES = 20_000;
    private static final Comparator<Claim> BEST_FIRST =
            Comparator.comparingLong(Claim::net).reversed().thenComparingInt(Claim::site);

    private record Claim(long net, int site) {}

    private final Map<ChannelSet, NavigableSet<Claim>> byBundle = new HashMap<>();

    private DominanceFilter() {}

    /** Null if the contest is no such crowd, or has too many offers to rank. */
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
        NavigableSet<Claim> claims = byBundle.computeIfAbsent(offer.bundle(), unused -> new TreeSet<>(BEST_FIRST));
        claims.add(new Claim(offer.net(), site));
        if (claims.size() > places) {
            claims.pollLast();
        }
    }

    @Override
    public boolean keeps(Offer offer, int site) {
        NavigableSet<Claim> claims = byBundle.get(offer.bundle());
        return claims != null && claims.contains(new Claim(offer.net(), site));
    }
}
