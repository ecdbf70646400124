package dev.bandlot.trading.contour;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.SiteMap;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.trading.bidding.LeaseClaim;
import dev.bandlot.trading.bidding.LeaseClaims;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.bidding.SoldContours;
import dev.bandlot.trading.contour.ContourQueues.ContourQueue;
import dev.bandlot.trading.market.Antennas;
import dev.bandlot.trading.market.ContourOrigin;
import dev.bandlot.trading.market.ContouredSite;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.Sites;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Ends a change of basis. The new contours of all sites come into force in one transaction, so a round that closes
 * meanwhile has the old ones throughout, and waits for nothing. If the market could not be cleared with them, it goes back
 * to the basis that it had.
 */
@Service
class BasisSwitch {

    /**
     * New definitions and proposals, by their sites' keys.
     *
     * @param changed the sites in force whose contours differ, as they are before the switch
     * @param claimed the keys of the sites that hold a lease or may be about to win one, whose present contours are kept
     */
    private record Plan(
            Map<Long, ContouredSite> definitions,
            Map<Long, ContouredSite> proposals,
            List<RegisteredSite> changed,
            Set<Long> claimed) {}

    private final Markets markets;
    private final Sites sites;
    private final ContourQueues queues;
    private final ContourBases bases;
    private final ContourDrafts drafts;
    private final TerrainGrids grids;
    private final LeaseClaims claims;
    private final LeaseContours leaseContours;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;
    private final TransactionTemplate transactions;

    BasisSwitch(
            Markets markets,
            Sites sites,
            ContourQueues queues,
            ContourBases bases,
            ContourDrafts drafts,
            TerrainGrids grids,
            LeaseClaims claims,
            LeaseContours leaseContours,
            AuditLog audit,
            ApplicationEventPublisher events,
            TransactionTemplate transactions) {
        this.markets = markets;
        this.sites = sites;
        this.queues = queues;
        this.bases = bases;
        this.drafts = drafts;
        this.grids = grids;
        this.claims = claims;
        this.leaseContours = leaseContours;
        this.audit = audit;
        this.events = events;
        this.transactions = transactions;
    }

    /** Call it outside any transaction. The slow check runs under the market's lock only if its sites change or gain claims meanwhile. */
    void decide(ContourQueue queue, String basis, OutdatedContours outdated) {
        Map<Long, ContourDraft> complete = drafts.loadComplete(queue, basis);
        String seen = sites.version(queue.market());
        try {
            Plan early = plan(markets.require(queue.market()), outdated, complete);
            whileOn(basis, queue, market -> {
                boolean holds = seen.equals(sites.version(market.id()))
                        && early.claimed().containsAll(claimedAmong(market, early.changed()));
                carryOut(market, holds ? early : plan(market, outdated, complete));
                if (!drafts.anyOutdated(market.id(), basis)) {
                    queues.close(queue);
                    grids.deleteAllBut(market.id(), bases.requireCurrent(market).terrain());
                }
            });
        } catch (InvalidInputException fault) {
            whileOn(basis, queue, market -> refuse(market, queue, String.valueOf(fault.getMessage())));
        }
    }

    private void whileOn(String basis, ContourQueue queue, Consumer<Market> step) {
        transactions.executeWithoutResult(transaction -> {
            Market market = markets.lock(queue.market());
            if (basis.equals(market.contourBasis()) && queues.find(queue.id()).isPresent()) {
                step.accept(market);
                drafts.deleteUsed(queue);
            }
        });
    }

    private Plan plan(Market market, OutdatedContours outdated, Map<Long, ContourDraft> complete) {
        List<RegisteredSite> all = sites.all(market.id());
        Plan plan = new Plan(new HashMap<>(), new HashMap<>(), new ArrayList<>(), claimedAmong(market, all));
        SoldContours sold = leaseContours.of(market.id(), claim -> true);
        List<Site> after = new ArrayList<>();
        for (RegisteredSite site : all) {
            for (OutdatedContours.Outdated each : outdated.of(site)) {
                outdated.update(each, complete.getOrDefault(site.key(), ContourDraft.EMPTY))
                        .ifPresent(next ->
                                (each.proposed() ? plan.proposals() : plan.definitions()).put(site.key(), next));
            }
            Site inForce = site.inForce();
            ContouredSite next = plan.definitions().get(site.key());
            if (inForce != null && next != null && !next.site().equals(site.definition())) {
                plan.changed().add(site);
                after.add(sold.atMost(
                        inForce.withTransmitters(next.site().transmitters()),
                        plan.claimed().contains(site.key()) ? Antennas.transmittersOf(inForce) : List.of()));
            } else if (inForce != null) {
                after.add(sold.atMost(inForce, List.of()));
            }
        }
        if (!plan.changed().isEmpty()) {
            SiteMap.requireWithinLimits(market.rules(), after);
        }
        return plan;
    }

    private Set<Long> claimedAmong(Market market, List<RegisteredSite> some) {
        return claims.of(market.id(), RegisteredSite.keysOf(some)).stream()
                .map(LeaseClaim::siteKey)
                .collect(Collectors.toSet());
    }

    private void carryOut(Market market, Plan plan) {
        Map<Long, RegisteredSite> changed =
                plan.changed().stream().collect(Collectors.toMap(RegisteredSite::key, site -> site));
        leaseContours.keep(claims.of(market.id(), RegisteredSite.keysOf(plan.changed())).stream()
                .map(claim -> new LeaseContours.Entry(
                        claim.siteKey(),
                        claim.source(),
                        contoursOf(Objects.requireNonNull(changed.get(claim.siteKey())))))
                .toList());
        sites.storeDefinitionContours(plan.definitions());
        sites.storeProposalContours(plan.proposals());
        audit.record(
                null,
                "contours-updated",
                market.id(),
                changed.size() + " sites changed, under basis " + market.contourBasis());
        events.publishEvent(Notice.toAll(Notice.Type.CONTOURS_UPDATED, market.id(), null));
    }

    private static LeaseContours.Kept contoursOf(RegisteredSite site) {
        return new LeaseContours.Kept(
                Antennas.transmittersOf(Objects.requireNonNull(site.definition())),
                Stream.ofNullable(site.contours().ofDefinition())
                        .map(ContourOrigin::basis)
                        .toList());
    }

    /** Sites that came while the change was under way have its contours, so going back is a change for them. */
    private void refuse(Market market, ContourQueue queue, String fault) {
        String earlier = queue.earlierBasis();
        String reason = "The change of propagation or terrain was refused once the contours were worked out"
                + (earlier == null ? ", so sites keep the contours that they had: " : ", and has been undone: ")
                + fault;
        ContourBasis basis = earlier == null ? bases.requireCurrent(market) : bases.require(market.id(), earlier);
        bases.assign(market, basis, reason);
        grids.deleteAllBut(market.id(), basis.terrain());
        queues.close(queue);
        if (earlier != null && drafts.anyOutdated(market.id(), earlier)) {
            queues.open(market.id(), null, null);
        }
        audit.record(null, "contour-update-refused", market.id(), reason);
        events.publishEvent(new Notice(Notice.Type.CONTOUR_UPDATE_REFUSED, market.id(), null, null, List.of(), reason));
    }
}
