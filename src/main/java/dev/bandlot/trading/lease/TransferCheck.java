package dev.bandlot.trading.lease;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.platform.access.Brokers;
import dev.bandlot.platform.domain.ConflictException;
import dev.bandlot.platform.domain.Warnings;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeasePayments;
import dev.bandlot.trading.bidding.LeaseContours;
import dev.bandlot.trading.market.Market;
import dev.bandlot.trading.market.RegisteredSite;
import dev.bandlot.trading.market.SiteCopies;
import dev.bandlot.trading.round.Rounds;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The conditions of a transfer. They are checked at each step, and the check at the approval, under the locks, decides. */
@Service
class TransferCheck {

    private final LeasePayments payments;
    private final Brokers brokers;
    private final SiteCopies copies;
    private final LeaseContours contours;
    private final LeaseConflictCheck conflictCheck;
    private final Rounds rounds;

    TransferCheck(
            LeasePayments payments,
            Brokers brokers,
            SiteCopies copies,
            LeaseContours contours,
            LeaseConflictCheck conflictCheck,
            Rounds rounds) {
        this.payments = payments;
        this.brokers = brokers;
        this.copies = copies;
        this.contours = contours;
        this.conflictCheck = conflictCheck;
        this.rounds = rounds;
    }

    /** Returns the copy of the site that the buyer would get. */
    SiteCopies.Plan require(Market market, Lease lease, UUID buyer) {
        if (lease.isWithWinner() && !payments.isPaid(lease.source(), lease.siteKey())) {
            throw new ConflictException(
                    "The lease is unpaid, and cannot be transferred until its charge is paid in full.",
                    ErrorCode.of("lease-unpaid"));
        }
        SiteCopies.Plan plan = planCopy(market, lease, buyer);
        RegisteredSite copy = withLeasedContours(plan.site(), lease);
        List<LeaseConflict> conflicts =
                conflictCheck.newConflicts(market, plan.rules(), List.of(copy), List.of(lease.heldBy(copy)));
        requireNoInterference(lease, conflicts);
        if (!conflicts.isEmpty()) {
            int cap = Objects.requireNonNull(plan.rules().maxChannelsPerBroker());
            throw new ConflictException(
                    "With this lease the buyer, or its group, would hold more than " + cap
                            + " channels in one place, which is the market's cap, maxChannelsPerBroker.",
                    ErrorCode.of("transfer-over-cap").with("most", cap));
        }
        return plan;
    }

    /**
     * A suspension drops the bids that a broker placed before it, and likewise holds up a transfer that it agreed to. Only
     * the approval asks this, since a suspension is hidden from other brokers.
     */
    void requireNeitherSuspended(UUID seller, UUID buyer) {
        for (UUID party : List.of(seller, buyer)) {
            if (brokers.isSuspended(party)) {
                throw new ConflictException("The " + (party.equals(seller) ? "seller" : "buyer")
                        + " is suspended. Approve the transfer once it is reinstated, or reject it.");
            }
        }
    }

    /** An open round keeps the model that it opened with, in which the copy would conflict with no one. */
    void requireNoOpenRound(Market market, SiteCopies.Plan plan) {
        List<UUID> open = plan.changesModel() ? rounds.findOpenIn(market.id()) : List.of();
        if (!open.isEmpty()) {
            throw new ConflictException(
                    "The market's model names its sites, and round " + open.get(0) + " opened without the buyer's copy."
                            + " Approve the transfer while no round is open.",
                    ErrorCode.of("transfer-round-open").with("round", open.get(0)));
        }
    }

    private SiteCopies.Plan planCopy(Market market, Lease lease, UUID buyer) {
        try {
            return copies.plan(market, lease.site(), buyer);
        } catch (InvalidInputException pastLimit) {
            String cause = pastLimit.problems().get(0).message();
            throw new ConflictException("The buyer cannot have a copy of site '" + lease.site() + "': " + cause + ".");
        }
    }

    private RegisteredSite withLeasedContours(RegisteredSite copy, Lease lease) {
        return contours.find(lease.siteKey(), lease.source())
                .map(kept -> copy.withDefinition(copy.latest().withTransmitters(kept.transmitters())))
                .orElse(copy);
    }

    /** The copy stands where the site does, so only the seller's own leases can newly conflict with it. */
    private static void requireNoInterference(Lease sold, List<LeaseConflict> conflicts) {
        List<String> names = conflicts.stream()
                .filter(conflict -> conflict.kind() == LeaseConflict.Kind.INTERFERENCE)
                .flatMap(conflict -> Stream.concat(Stream.of(conflict.lease()), conflict.others().stream()))
                .filter(other -> !other.id().equals(sold.id()))
                .map(Lease::site)
                .distinct()
                .sorted()
                .toList();
        if (conflicts.stream().anyMatch(conflict -> conflict.kind() == LeaseConflict.Kind.INTERFERENCE)) {
            String sites = Warnings.quoteSome(names);
            throw new ConflictException(
                    "In other hands the lease would conflict with the leases of " + sites
                            + ". It relies on the seller's network, or on sharing a site. The seller must first give up those channels.",
                    ErrorCode.of("transfer-conflicts").with("sites", sites));
        }
    }
}
