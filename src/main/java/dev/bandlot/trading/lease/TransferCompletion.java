package dev.bandlot.trading.lease;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseEndings;
import dev.bandlot.trading.award.LeaseHistory;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.SiteCopies;
import java.util.List;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Moves a lease to a copy of its site, which the buyer gets. The seller's site, its bids and its other leases stay as they are. */
@Service
class TransferCompletion {

    private final Markets markets;
    private final LeaseConflictCheck conflictCheck;
    private final TransferCheck check;
    private final SiteCopies copies;
    private final LeaseContours contours;
    private final LeaseHistory history;
    private final LeaseEndings endings;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    TransferCompletion(
            Markets markets,
            LeaseConflictCheck conflictCheck,
            TransferCheck check,
            SiteCopies copies,
            LeaseContours contours,
            LeaseHistory history,
            LeaseEndings endings,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.markets = markets;
        this.conflictCheck = conflictCheck;
        this.check = check;
        this.copies = copies;
        this.contours = contours;
        this.history = history;
        this.endings = endings;
        this.audit = audit;
        this.events = events;
    }

    /** Call it with the market and the lease locked. Returns the lease in the buyer's hands. */
    @Transactional(propagation = Propagation.MANDATORY)
    Lease carryOut(Caller regulator, Lease lease, UUID buyer) {
        Market market = markets.require(lease.marketId());
        check.requireNeitherSuspended(lease.brokerId(), buyer);
        conflictCheck.requireNoUndecidedRound(market.id(), lease.startsAt(), lease.endsAt());
        endings.markExpiredIn(market.id());
        SiteCopies.Plan plan = check.require(market, lease, buyer);
        check.requireNoOpenRound(market, plan);

        Lease sold = lease.heldBy(copies.register(regulator, market, plan));
        contours.find(lease.siteKey(), lease.source())
                .ifPresent(
                        kept -> contours.keep(List.of(new LeaseContours.Entry(sold.siteKey(), sold.source(), kept))));
        history.record(LeaseHistory.Kind.TRANSFERRED, List.of(sold), null);
        Notice.Type type = Notice.Type.LEASE_TRANSFERRED;
        audit.record(regulator, Names.of(type), lease.id(), "from " + holderOf(lease) + " to " + holderOf(sold));
        events.publishEvent(
                new Notice(type, market.id(), sold.roundId(), buyer, List.of(sold.site()), null).about(sold.id()));
        return sold;
    }

    private static String holderOf(Lease lease) {
        return AuditLog.describeSites(List.of(lease.site()), lease.brokerId(), null);
    }
}
