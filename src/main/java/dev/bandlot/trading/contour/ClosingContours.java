package dev.bandlot.trading.contour;

import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.trading.bidding.Bids;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.bidding.SoldContours;
import dev.bandlot.trading.clearing.SiteRestriction;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.Sites;
import dev.bandlot.trading.round.Round;
import dev.bandlot.trading.round.RoundDocuments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Gives a closing round's sites the contours of their leases that overlap its period, and records where all of its
 * contours came from. It runs first, so that zones and reserves see the contours that the round uses.
 *
 * <p>Sites are fixed at the close, before an earlier round that is still undecided has awarded its leases. A site that bid
 * in such a round therefore keeps that round's contours, whether or not it goes on to win. No bid's value has a part in this.
 */
@Component
@Order(0)
class ClosingContours implements SiteRestriction {

    private final Markets markets;
    private final Sites sites;
    private final Bids bids;
    private final ContourBases bases;
    private final LeaseContours leaseContours;
    private final RoundDocuments documents;

    ClosingContours(
            Markets markets,
            Sites sites,
            Bids bids,
            ContourBases bases,
            LeaseContours leaseContours,
            RoundDocuments documents) {
        this.markets = markets;
        this.sites = sites;
        this.bids = bids;
        this.bases = bases;
        this.leaseContours = leaseContours;
        this.documents = documents;
    }

    @Override
    public Prepared prepare(Round open, Rules rules) {
        return (round, taking) -> {
            String current = markets.require(round.marketId()).contourBasis();
            return current == null ? taking : apply(round, taking, current);
        };
    }

    private List<Site> apply(Round round, List<Site> taking, String current) {
        SoldContours sold = leaseContours.of(round.marketId(), claim -> claim.overlaps(round.times()));
        Map<String, String> ownBases = sites.contourBases(round.marketId());
        Map<String, LeaseContours.Kept> kept = new HashMap<>();
        Map<Optional<String>, List<String>> byBasis = new LinkedHashMap<>();
        List<Site> after = new ArrayList<>();
        for (Site site : taking) {
            String own = ownBases.get(site.id());
            Optional<LeaseContours.Kept> leased = sold.keptBy(site, own);
            leased.ifPresent(contours -> kept.put(site.id(), contours));
            after.add(leased.map(contours -> site.withTransmitters(contours.transmitters()))
                    .orElse(site));
            List<String> used = leased.map(LeaseContours.Kept::bases)
                    .orElse(Stream.ofNullable(own).toList());
            (used.isEmpty()
                            ? Stream.of(Optional.<String>empty())
                            : used.stream().map(Optional::of))
                    .forEach(basis -> byBasis.computeIfAbsent(basis, unused -> new ArrayList<>())
                            .add(site.id()));
        }
        keepForBidders(round, kept);
        documents.store(round.id(), RoundContours.DOCUMENT, recordOf(round.marketId(), byBasis, current));
        return after;
    }

    /** If one of these sites wins, its lease is sold with this round's contours, which are not the site's own. */
    private void keepForBidders(Round round, Map<String, LeaseContours.Kept> kept) {
        if (!kept.isEmpty()) {
            leaseContours.keep(bids.siteKeys(round.id()).entrySet().stream()
                    .flatMap(bidder -> Stream.ofNullable(kept.get(bidder.getKey()))
                            .map(contours -> new LeaseContours.Entry(bidder.getValue(), round.id(), contours)))
                    .toList());
        }
    }

    /** The main basis is the market's own, unless no site has its contours yet. */
    private RoundContours recordOf(UUID market, Map<Optional<String>, List<String>> byBasis, String current) {
        String main = byBasis.containsKey(Optional.of(current))
                ? current
                : byBasis.keySet().stream()
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElse(current);
        return new RoundContours(
                bases.require(market, main),
                byBasis.entrySet().stream()
                        .filter(group -> !group.getKey().equals(Optional.of(main)))
                        .map(group -> new RoundContours.SiteGroup(
                                group.getKey()
                                        .map(hash -> bases.require(market, hash))
                                        .orElse(null),
                                group.getValue()))
                        .toList());
    }
}
