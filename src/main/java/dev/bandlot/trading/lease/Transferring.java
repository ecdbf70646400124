package dev.bandlot.trading.lease;

import static dev.bandlot.trading.lease.LeaseRequirements.requireHolder;
import static dev.bandlot.trading.lease.LeaseRequirements.requireLive;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.platform.access.Brokers;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.NotAllowedException;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.platform.limits.Allowances;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.market.Markets;
import dev.bandlot.trading.market.SiteCopies;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Takes a transfer through its steps. Only the approval changes the lease and locks the market. The earlier steps check first
 * and then lock just the lease, so that no broker holds up a market by making offers.
 */
@Service
@Transactional
class Transferring {

    /** Of one seller's offers to one buyer: those that it has not accepted, and which wait or are less than a day old. */
    static final int MOST_UNWANTED = 100;

    /** About what an offer and the entries and events of its steps take. */
    private static final int BYTES_PER_OFFER = 4096;

    private static final List<Transfer.State> OPEN = List.of(Transfer.State.OFFERED, Transfer.State.ACCEPTED);

    private final Markets markets;
    private final Leases leases;
    private final Transfers transfers;
    private final TransferCheck check;
    private final TransferCompletion completion;
    private final Brokers brokers;
    private final Allowances allowances;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    Transferring(
            Markets markets,
            Leases leases,
            Transfers transfers,
            TransferCheck check,
            TransferCompletion completion,
            Brokers brokers,
            Allowances allowances,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.markets = markets;
        this.leases = leases;
        this.transfers = transfers;
        this.check = check;
        this.completion = completion;
        this.brokers = brokers;
        this.allowances = allowances;
        this.audit = audit;
        this.events = events;
    }

    /** @param revision the lease's that the seller looked at; if given, a later one is not offered by mistake */
    Transfer offer(Caller seller, UUID leaseId, UUID buyer, @Nullable Integer revision) {
        Lease lease = requireLive(requireHolder(leases.require(leaseId), seller), revision);
        if (buyer.equals(seller.accountId()) || !brokers.exists(buyer)) {
            throw new InvalidInputException("to", "must be the id of another broker");
        }
        requireRoomFor(lease, buyer);
        check.require(markets.require(lease.marketId()), lease, buyer);
        requireLive(leases.lockAlone(leaseId), lease.revision());
        requireRoomFor(lease, buyer);
        allowances.spendStorage(seller, BYTES_PER_OFFER);
        return announce(seller, transfers.add(lease, buyer), Notice.Type.TRANSFER_OFFERED);
    }

    /** A lease may be offered to several brokers, but only one of them can have accepted it at a time. */
    Transfer accept(Caller buyer, UUID id) {
        Transfer offer = transfers.require(id);
        requireParty(buyer, offer.buyerId(), "buyer");
        offer.requireIn(Transfer.State.OFFERED);
        Lease lease = requireLive(leases.require(offer.leaseId()), offer.revision());
        SiteCopies.Plan copy = check.require(markets.require(offer.marketId()), lease, offer.buyerId());
        lock(offer).requireIn(Transfer.State.OFFERED);
        if (anyOf(lease, null, List.of(Transfer.State.ACCEPTED))) {
            throw new ConflictException(
                    "Another broker has accepted this lease. You can accept it if that transfer falls through.");
        }
        allowances.spendStorage(buyer, copy.storedLength());
        return announce(buyer, transfers.accept(id), Notice.Type.TRANSFER_ACCEPTED);
    }

    Transfer approve(Caller regulator, UUID id) {
        Lease lease = leases.lock(transfers.require(id).leaseId());
        Transfer accepted = transfers.require(id).requireIn(Transfer.State.ACCEPTED);
        Lease sold = completion.carryOut(regulator, lease, accepted.buyerId());
        return announce(
                regulator,
                transfers.decide(id, Transfer.State.APPROVED, sold.site(), null),
                Notice.Type.TRANSFER_APPROVED);
    }

    /** The buyer may back out until the approval. */
    Transfer decline(Caller buyer, UUID id) {
        Transfer offer = transfers.require(id);
        requireParty(buyer, offer.buyerId(), "buyer");
        return announce(buyer, end(offer, Transfer.State.DECLINED, null), Notice.Type.TRANSFER_DECLINED);
    }

    /** So may the seller. */
    Transfer cancel(Caller seller, UUID id) {
        Transfer offer = transfers.require(id);
        requireParty(seller, offer.sellerId(), "seller");
        return announce(seller, end(offer, Transfer.State.CANCELLED, null), Notice.Type.TRANSFER_CANCELLED);
    }

    Transfer reject(Caller regulator, UUID id, String reason) {
        return announce(
                regulator,
                end(transfers.require(id), Transfer.State.REJECTED, Names.requireReason(reason)),
                Notice.Type.TRANSFER_REJECTED);
    }

    /**
     * A broker gets those that it is a party to.
     *
     * @param waiting only those whose next step is the caller's
     */
    @Transactional(readOnly = true)
    Page<Transfer> page(
            Caller caller, @Nullable UUID market, @Nullable UUID lease, boolean open, boolean waiting, Paging paging) {
        if (market != null) {
            markets.requireExists(market);
        }
        UUID own = caller.role() == Role.BROKER ? caller.accountId() : null;
        Transfers.Filter filter = waiting
                ? new Transfers.Filter(
                        market,
                        lease,
                        null,
                        own,
                        List.of(own == null ? Transfer.State.ACCEPTED : Transfer.State.OFFERED))
                : new Transfers.Filter(market, lease, own, null, open ? OPEN : null);
        return paging.page(
                transfers.find(filter, paging.after(), paging.rows()),
                Transfers.Stored::key,
                Transfers.Stored::transfer);
    }

    private Transfer end(Transfer offer, Transfer.State state, @Nullable String reason) {
        lock(offer).requireIn(Transfer.State.OFFERED, Transfer.State.ACCEPTED);
        return transfers.decide(offer.id(), state, null, reason);
    }

    /** Returns the transfer as it is under its lease's lock. */
    private Transfer lock(Transfer seen) {
        leases.lockAlone(seen.leaseId());
        return transfers.require(seen.id());
    }

    private void requireRoomFor(Lease lease, UUID buyer) {
        if (anyOf(lease, buyer, OPEN)) {
            throw new ConflictException("You have offered this lease to that broker already, and the offer is open.");
        }
        if (transfers.countUnwanted(lease.brokerId(), buyer) >= MOST_UNWANTED) {
            throw new ConflictException("That broker has not accepted " + MOST_UNWANTED
                    + " of your offers, which is the limit. An offer counts for a day, and for as long as it waits.");
        }
    }

    private boolean anyOf(Lease lease, @Nullable UUID buyer, List<Transfer.State> states) {
        return !transfers
                .latest(new Transfers.Filter(null, lease.id(), null, buyer, states), 1)
                .isEmpty();
    }

    private static void requireParty(Caller caller, UUID party, String role) {
        if (!caller.accountId().equals(party)) {
            throw new NotAllowedException("Only the transfer's " + role + " may do this.");
        }
    }

    /** The seller and the buyer each get an event. Other brokers learn only of a lease that has changed hands. */
    private Transfer announce(Caller caller, Transfer transfer, Notice.Type type) {
        List<String> site = List.of(transfer.site());
        audit.record(
                caller,
                Names.of(type),
                transfer.leaseId(),
                AuditLog.describeSites(site, transfer.sellerId(), null) + " to broker " + transfer.buyerId()
                        + (transfer.reason() == null ? "" : ": " + transfer.reason()));
        for (UUID party : List.of(transfer.sellerId(), transfer.buyerId())) {
            events.publishEvent(new Notice(type, transfer.marketId(), null, party, site, transfer.reason())
                    .about(transfer.leaseId()));
        }
        return transfer;
    }
}
