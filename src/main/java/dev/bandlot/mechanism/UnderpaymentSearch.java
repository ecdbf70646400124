package dev.bandlot.mechanism;

import dev.bandlot.auction.Outcome;
import dev.bandlot.interference.ChannelSet;
import dev.bandlot.interference.ConflictGraph;
import dev.bandlot.interference.Occupancy;
import dev.bandlot.mechanism.tile.ChannelCap;
import dev.bandlot.mechanism.value.Offer;
import dev.bandlot.mechanism.value.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Looks for {@link Underpayment}s. Finding the most violated core constraint is as hard as clearing, so it takes as
 * candidates the small sets of owners that stand in the way of one losing offer. For the most promising it takes the set's
 * awards away and lets the other sites move up greedily, which gives a lower bound on what the set displaces.
 */
final class UnderpaymentSearch {
    private static final int LARGEST_SET = 8;
    private static final int OFFERS_PER_SITE = 64;
    private static final int SETS_TRIED = 32;

    /** A site's move to a better bundle, and what that adds net of the reserve. */
    private record Move(int site, Offer offer, long gain) {}

    private final IndexedAuction indexed;
    private final BrokerAwards awards;
    private final ConflictGraph conflicts;
    private final Occupancy incumbents;
    private final ChannelCap cap;
    private final long revenue;
    private final long medianValue;

    /** By site; null for one that did not bid. */
    private final String[] owners;

    private final Map<String, Long> paid = new HashMap<>();

    /** The sites that bid, less those that a fence shut out: no winner displaced them. */
    private final int[] contenders;

    UnderpaymentSearch(IndexedAuction indexed, Outcome outcome, UnaryOperator<String> ownerOf) {
        this.indexed = indexed;
        awards = new BrokerAwards(indexed, outcome);
        conflicts = indexed.network().trueConflicts();
        incumbents = new Occupancy(indexed.network());
        cap = ChannelCap.of(indexed.rules(), indexed.network(), incumbents, indexed.sites());
        revenue = outcome.revenue();
        medianValue = outcome.awards().stream()
                .mapToLong(Outcome.Award::value)
                .sorted()
                .skip(Math.max(0, outcome.awards().size() - 1) / 2)
                .findFirst()
                .orElse(0);
        owners = new String[indexed.declared().length];
        Arrays.stream(indexed.sites()).forEach(site -> owners[site] = ownerOf.apply(indexed.idOf(site)));
        outcome.awards().forEach(award -> paid.merge(ownerOf.apply(award.site()), award.payment(), Long::sum));
        Set<String> fenced = Set.copyOf(Objects.requireNonNullElse(outcome.fenced(), List.of()));
        contenders = Arrays.stream(indexed.sites())
                .filter(site -> !fenced.contains(indexed.idOf(site)))
                .toArray();
    }

    List<Underpayment> run() {
        Occupancy published = occupancyWithout(Set.of());
        Set<String> named = new HashSet<>();
        List<Underpayment> found = new ArrayList<>();
        List<Underpayment> worstFirst = candidates().stream()
                .map(set -> measure(set, published))
                .filter(this::standsOut)
                .sorted(Comparator.comparingLong(Underpayment::shortfall)
                        .reversed()
                        .thenComparingInt(each -> each.owners().size()))
                .toList();
        for (Underpayment each : worstFirst) {
            if (Collections.disjoint(named, each.owners())) {
                named.addAll(each.owners());
                found.add(each);
            }
        }
        return found;
    }

    /**
     * Small cases arise by chance wherever bids are for bundles. So a set must either pay under a quarter, and fall short by the
     * whole round's revenue; or pay under a tenth, and fall short by half a typical award's value and a fiftieth of the revenue.
     */
    private boolean standsOut(Underpayment set) {
        return (set.paid() < set.offered() / 4 && set.shortfall() >= revenue)
                || (set.paid() < set.offered() / 10 && set.shortfall() >= Math.max(medianValue / 2, revenue / 50));
    }

    /** Ranks each set by what the offers that it alone blocks would add, as if they all fitted together, less what it pays. */
    private List<Set<String>> candidates() {
        Map<Set<String>, Long> blocked = new LinkedHashMap<>();
        for (int site : contenders) {
            blockersOf(site).forEach((set, gain) -> blocked.merge(set, gain, Long::sum));
        }
        blocked.replaceAll((set, gain) -> gain - paidBy(set));
        return blocked.entrySet().stream()
                .filter(set -> set.getValue() > 0)
                .sorted(Map.Entry.<Set<String>, Long>comparingByValue().reversed())
                .limit(SETS_TRIED)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The sets of rival owners in the way of the site's better offers, each with the most that the site would gain. */
    private Map<Set<String>, Long> blockersOf(int site) {
        Valuation valuation = indexed.valuation(site, incumbents.openTo(site));
        Offer best = valuation.best();
        if (best == null || best.net() <= awards.netAt(site)) {
            return Map.of();
        }
        Map<String, ChannelSet> shut = new HashMap<>();
        for (int other : conflicts.neighbours(site)) {
            if (!awards.bundleOf(other).isEmpty()) {
                shut.merge(
                        owners[other],
                        Objects.requireNonNull(conflicts.rule(other, site)).shutBy(awards.bundleOf(other)),
                        ChannelSet::or);
            }
        }
        // A broker's price already makes up for all that it displaces alone.
        int smallestSet = indexed.rules().mechanism().pricesBrokers() ? 2 : 1;
        Map<Set<String>, Long> gains = new LinkedHashMap<>();
        for (Offer offer : Objects.requireNonNullElse(valuation.list(OFFERS_PER_SITE), List.of(best))) {
            if (offer.net() <= awards.netAt(site)) {
                break;
            }
            Set<String> inTheWay = new HashSet<>();
            shut.forEach((owner, channels) -> {
                if (channels.intersects(offer.bundle())) {
                    inTheWay.add(owner);
                }
            });
            if (inTheWay.size() >= smallestSet && inTheWay.size() <= LARGEST_SET && !inTheWay.contains(owners[site])) {
                gains.putIfAbsent(inTheWay, offer.net() - awards.netAt(site));
            }
        }
        return gains;
    }

    private Underpayment measure(Set<String> set, Occupancy published) {
        Occupancy without = occupancyWithout(set);
        long offered = 0;
        BitSet near = new BitSet();
        for (int site : indexed.sites()) {
            if (set.contains(owners[site]) && !awards.bundleOf(site).isEmpty()) {
                offered += indexed.reserves()[site] * awards.bundleOf(site).size();
                Arrays.stream(conflicts.neighbours(site)).forEach(near::set);
            }
        }
        PriorityQueue<Move> moves = new PriorityQueue<>(
                Comparator.comparingLong(Move::gain).reversed().thenComparingInt(Move::site));
        Arrays.stream(contenders)
                .filter(site -> near.get(site) && !set.contains(owners[site]))
                .forEach(site -> bestMove(site, without).ifPresent(moves::add));
        while (!moves.isEmpty()) {
            Move planned = moves.remove();
            Move move = bestMove(planned.site(), without).orElse(null);
            if (move != null && move.gain() < planned.gain()) {
                moves.add(move);
            } else if (move != null) {
                // Under weights this counts the site's old channels too, which only lowers the bound.
                without.add(move.site(), move.offer().bundle());
                // The range may have left the site room that it could use with the set in place, which the set does not
                // displace.
                offered += Math.max(
                        0,
                        move.gain()
                                - bestMove(move.site(), published)
                                        .map(Move::gain)
                                        .orElse(0L));
            }
        }
        return new Underpayment(set.stream().sorted().toList(), paidBy(set), offered);
    }

    private Optional<Move> bestMove(int site, Occupancy occupancy) {
        ChannelSet open = occupancy.openTo(site);
        Valuation valuation = indexed.valuation(site, open);
        Offer offer = valuation.best();
        while (offer != null && !fitsCap(site, offer.bundle(), occupancy)) {
            offer = offer.channels().length == 1 ? null : valuation.bestWithin(open, offer.channels().length - 1);
        }
        return Optional.ofNullable(offer)
                .map(better -> new Move(site, better, better.net() - awards.netAt(site)))
                .filter(move -> move.gain() > 0);
    }

    private boolean fitsCap(int site, ChannelSet bundle, Occupancy occupancy) {
        int[] bidders = indexed.sites();
        return cap.brokenBy(Arrays.binarySearch(bidders, site), bundle, position -> occupancy.heldBy(bidders[position]))
                == null;
    }

    /** The incumbents, and the winners that are not the set's. */
    private Occupancy occupancyWithout(Set<String> set) {
        Occupancy occupancy = new Occupancy(indexed.network());
        for (int site : indexed.sites()) {
            if (!set.contains(owners[site]) && !awards.bundleOf(site).isEmpty()) {
                occupancy.add(site, awards.bundleOf(site));
            }
        }
        return occupancy;
    }

    private long paidBy(Set<String> set) {
        return set.stream().mapToLong(owner -> paid.getOrDefault(owner, 0L)).sum();
    }
}
