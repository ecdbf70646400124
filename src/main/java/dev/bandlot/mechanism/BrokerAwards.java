package dev.bandlot.mechanism;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.mechanism.value.Offer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The awards of an outcome of {@code auto}, by site number and by broker. The awards must have passed {@link OutcomeCheck}. */
final class BrokerAwards {

    /**
     * One broker that wins something.
     *
     * @param price what it pays on top of the reserve
     */
    record Winner(int payer, SortedMap<Integer, Offer> offers, long price) {}

    private final IndexedAuction indexed;
    private final Map<Integer, Offer> offers = new HashMap<>();
    private final Map<Integer, Long> payments = new HashMap<>();
    private final Map<Integer, Winner> winners = new TreeMap<>();
    private final long net;

    BrokerAwards(IndexedAuction indexed, Outcome outcome) {
        this.indexed = indexed;
        for (Outcome.Award award : outcome.awards()) {
            int site = indexed.numberOf(award.site());
            offers.put(
                    site,
                    Offer.of(
                            indexed.network().channels().setOf(award.channels()),
                            award.value(),
                            indexed.reserves()[site]));
            payments.put(site, award.payment());
        }
        byPayer(indexed, offers).forEach((payer, own) -> {
            long paid = own.keySet().stream().mapToLong(payments::get).sum();
            long reserve =
                    own.values().stream().mapToLong(BrokerAwards::reserveOf).sum();
            winners.put(payer, new Winner(payer, own, paid - reserve));
        });
        net = netOf(offers);
    }

    static Map<Integer, SortedMap<Integer, Offer>> byPayer(IndexedAuction indexed, Map<Integer, Offer> offers) {
        Map<Integer, SortedMap<Integer, Offer>> byPayer = new TreeMap<>();
        offers.forEach((site, offer) -> byPayer.computeIfAbsent(indexed.payerOf(site), unused -> new TreeMap<>())
                .put(site, offer));
        return byPayer;
    }

    static long netOf(Map<Integer, Offer> offers) {
        return offers.values().stream().mapToLong(Offer::net).sum();
    }

    private static long reserveOf(Offer offer) {
        return offer.value() - offer.net();
    }

    /** Each site's payment: its reserve and its part of the broker's price. */
    static Map<Integer, Long> split(long price, SortedMap<Integer, Offer> own) {
        long[] parts = Payments.split(
                price, own.values().stream().mapToLong(Offer::net).toArray());
        Map<Integer, Long> payments = new HashMap<>();
        own.forEach((site, offer) -> payments.put(site, reserveOf(offer) + parts[payments.size()]));
        return payments;
    }

    Collection<Winner> winners() {
        return winners.values();
    }

    /** The broker of this site, if the site has an award. */
    Optional<Winner> winnerAt(int site) {
        return offers.containsKey(site) ? Optional.ofNullable(winners.get(indexed.payerOf(site))) : Optional.empty();
    }

    ChannelSet bundleOf(int site) {
        Offer offer = offers.get(site);
        return offer == null ? ChannelSet.EMPTY : offer.bundle();
    }

    long netAt(int site) {
        Offer offer = offers.get(site);
        return offer == null ? 0 : offer.net();
    }

    /** W as published, net of the reserve. */
    long net() {
        return net;
    }

    /** The W₋ᵦ that the broker's price implies. */
    long netWithout(Winner winner) {
        return net - netOf(winner.offers()) + winner.price();
    }

    boolean isSplitByValue(Winner winner) {
        return payments.entrySet()
                .containsAll(split(winner.price(), winner.offers()).entrySet());
    }

    /** The sites at which the evidence differs from the awards, the broker's own included, and what each holds there. */
    Map<Integer, ChannelSet> differencesIn(Outcome.Evidence evidence) {
        Map<Integer, ChannelSet> bundles = new HashMap<>();
        winnerAt(indexed.numberOf(evidence.site()))
                .orElseThrow()
                .offers()
                .keySet()
                .forEach(site -> bundles.put(site, ChannelSet.EMPTY));
        evidence.changes()
                .forEach(change -> bundles.put(
                        indexed.numberOf(change.site()),
                        indexed.network().channels().setOf(change.channels())));
        return bundles;
    }

    /** How a message names the broker. */
    String nameOf(Winner winner) {
        return "the broker of site '" + indexed.idOf(winner.offers().firstKey()) + "'";
    }
}
