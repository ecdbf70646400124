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
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Looks for {@link Underpayment}s. Finding the most violated core constraint is as hard as clearing, so it takes as
 * candidates the small sets of owners that stand in the way of one losing offer. For the most promising it takes the set's
 * awards away and lets the other sites move up greedily, which gives a lower bound on what the set displaces. Each connected
 * component is judged apart, so good prices elsewhere hide nothing.
 */
final class UnderpaymentSearch {
    private static final int LARGEST_SET = 8;
    private static final int OFFERS_PER_SITE = 64;
    private static final int SETS_TRIED = 32;

    /** A site's move to a better bundle, and what that adds net of the reserve. */
    private record Move(int site, Offer offer, long gain) {}

    /** Owners, with what they won in one connected component. */
    private record Coalition(int component, Set<String> owners) {}

    /** @param displaced what the others would gain without the coalition, net of the reserve */
    private record Case(Coalition coalition, ComponentPrices.Share share, long displaced) {
        long paid() {
            return share.reserve() + share.price();
        }

        long offered() {
            return share.reserve() + displaced;
        }

        long shortfall() {
            return displaced - share.price();
        }
    }

    private static final Comparator<Case> WORST_FIRST = Comparator.comparingLong(Case::shortfall)
            .reversed()
            .thenComparingInt(each -> each.coalition().owners().size());

    private final IndexedAuction indexed;
    private final BrokerAwards awards;
    private final ConflictGraph conflicts;
    private final Occupancy incumbents;
    private final ChannelCap cap;
    private final long revenue;
    private final long medianValue;

    /** By site; null for one that did not bid. */
    private final String[] owners;

    private final ComponentPrices prices;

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
        prices = new ComponentPrices(indexed, outcome, awards, owners);
        Set<String> fenced = Set.copyOf(Objects.requireNonNullElse(outcome.fenced(), List.of()));
        contenders = Arrays.stream(indexed.sites())
                .filter(site -> !fenced.contains(indexed.idOf(site)))
                .toArray();
    }

    List<Underpayment> run() {
        Occupancy published = occupancyWithout(site -> false);
        List<Case> worstFirst = candidates().stream()
                .map(coalition -> caseOf(coalition, displacedBy(coalition, published)))
                .filter(this::standsOut)
                .sorted(WORST_FIRST)
                .toList();
        Set<String> named = new HashSet<>();
        List<Underpayment> found = new ArrayList<>();
        for (Case each : worstFirst) {
            Set<String> set = each.coalition().owners();
            if (Collections.disjoint(named, set)) {
                named.addAll(set);
                found.add(new Underpayment(
                        set.stream().sorted().toList(),
                        indexed.idsOf(winnersOf(each.coalition())),
                        each.paid(),
                        each.offered()));
            }
        }
        return found;
    }

    /**
     * Weak bids lose to two winners at once in most rounds, and VCG then charges neither. That is a true violation of the core,
     * but no news. So a case must be large, or else close: chance seldom makes a loser offer half of what the winners bid and
     * still leaves them next to nothing to pay.
     */
    private boolean standsOut(Case found) {
        boolean close = 2 * found.displaced() >= found.share().net();
        return (found.paid() < found.offered() / 4 && found.shortfall() >= revenue)
                || (found.paid() < found.offered() / 10 && (close || found.shortfall() >= 2 * medianValue));
    }

    /** Judges each coalition by the offers that it alone blocks, as if they all fitted together. */
    private List<Coalition> candidates() {
        Map<Coalition, Long> blocked = new LinkedHashMap<>();
        for (int site : contenders) {
            blockersOf(site)
                    .forEach((set, gain) ->
                            blocked.merge(new Coalition(prices.componentOf(site), set), gain, Long::sum));
        }
        return blocked.entrySet().stream()
                .map(each -> caseOf(each.getKey(), each.getValue()))
                .filter(this::standsOut)
                .sorted(WORST_FIRST)
                .limit(SETS_TRIED)
                .map(Case::coalition)
                .toList();
    }

    private Case caseOf(Coalition coalition, long displaced) {
        return new Case(
                coalition,
                coalition.owners().stream()
                        .map(owner -> prices.shareOf(coalition.component(), owner))
                        .reduce(ComponentPrices.Share.NONE, ComponentPrices.Share::plus),
                displaced);
    }

    private int[] winnersOf(Coalition coalition) {
        return Arrays.stream(indexed.sites())
                .filter(site -> isIn(coalition, site) && !awards.bundleOf(site).isEmpty())
                .toArray();
    }

    private boolean isIn(Coalition coalition, int site) {
        return prices.componentOf(site) == coalition.component()
                && coalition.owners().contains(owners[site]);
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
            Set<String> inTheWay = shut.entrySet().stream()
                    .filter(owner -> owner.getValue().intersects(offer.bundle()))
                    .limit(LARGEST_SET + 1)
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            if (inTheWay.size() >= smallestSet && inTheWay.size() <= LARGEST_SET && !inTheWay.contains(owners[site])) {
                gains.putIfAbsent(inTheWay, offer.net() - awards.netAt(site));
            }
        }
        return gains;
    }

    private long displacedBy(Coalition coalition, Occupancy published) {
        Occupancy without = occupancyWithout(site -> isIn(coalition, site));
        long displaced = 0;
        BitSet near = new BitSet();
        for (int site : winnersOf(coalition)) {
            Arrays.stream(conflicts.neighbours(site)).forEach(near::set);
        }
        PriorityQueue<Move> moves = new PriorityQueue<>(
                Comparator.comparingLong(Move::gain).reversed().thenComparingInt(Move::site));
        Arrays.stream(contenders)
                .filter(site -> near.get(site) && !isIn(coalition, site))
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
                displaced += Math.max(
                        0,
                        move.gain()
                                - bestMove(move.site(), published)
                                        .map(Move::gain)
                                        .orElse(0L));
            }
        }
        return displaced;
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

    /** The incumbents, and the other winners. */
    private Occupancy occupancyWithout(IntPredicate absent) {
        Occupancy occupancy = new Occupancy(indexed.network());
        for (int site : indexed.sites()) {
            if (!absent.test(site) && !awards.bundleOf(site).isEmpty()) {
                occupancy.add(site, awards.bundleOf(site));
            }
        }
        return occupancy;
    }
}
