package dev.bandlot.mechanism;

import dev.bandlot.auction.Outcome;
import dev.bandlot.mechanism.tile.Tiling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What each owner pays for what it won in each connected component. A broker's price is split over all its sites by their
 * values, so its payments do not show where the price arose. Its evidence does: there its rivals gain without it.
 */
final class ComponentPrices {

    /**
     * @param net its values there, less the reserve
     * @param price what it pays there beyond the reserve
     */
    record Share(long reserve, long net, long price) {
        static final Share NONE = new Share(0, 0, 0);

        Share plus(Share other) {
            return new Share(reserve + other.reserve, net + other.net, price + other.price);
        }
    }

    private record Stake(int component, String owner) {}

    private final int[] components;
    private final Map<Stake, Share> shares = new HashMap<>();

    /** @param owners by site */
    ComponentPrices(IndexedAuction indexed, Outcome outcome, BrokerAwards awards, String[] owners) {
        boolean pricesSites = !indexed.rules().mechanism().pricesBrokers();
        List<Outcome.Evidence> evidence = outcome.evidence();
        components = new int[owners.length];
        // Without evidence a broker's price has no place, so the whole round counts as one component.
        if (pricesSites || evidence != null) {
            List<int[]> all = Tiling.cut(indexed.network(), indexed.sites(), null, indexed.seed());
            for (int component = 0; component < all.size(); component++) {
                for (int site : all.get(component)) {
                    components[site] = component;
                }
            }
        }
        for (Outcome.Award award : outcome.awards()) {
            int site = indexed.numberOf(award.site());
            long reserve = indexed.reserves()[site] * award.channels().size();
            add(
                    site,
                    owners[site],
                    new Share(reserve, awards.netAt(site), evidence == null ? award.payment() - reserve : 0));
        }
        for (Outcome.Evidence without : evidence == null ? List.<Outcome.Evidence>of() : evidence) {
            String payer = owners[indexed.numberOf(without.site())];
            without.changes().forEach(change -> {
                int site = indexed.numberOf(change.site());
                long net = change.channels().isEmpty()
                        ? 0
                        : indexed.offerOf(site, change.channels()).net();
                if (!payer.equals(owners[site])) {
                    add(site, payer, new Share(0, 0, net - awards.netAt(site)));
                }
            });
        }
    }

    int componentOf(int site) {
        return components[site];
    }

    /** An unproved price can leave rivals worse off in one component, which counts as no price there. */
    Share shareOf(int component, String owner) {
        Share share = shares.getOrDefault(new Stake(component, owner), Share.NONE);
        return new Share(share.reserve(), share.net(), Math.max(0, share.price()));
    }

    private void add(int site, String owner, Share share) {
        shares.merge(new Stake(components[site], owner), share, Share::plus);
    }
}
