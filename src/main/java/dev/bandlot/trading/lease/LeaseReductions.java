package dev.bandlot.trading.lease;

import static dev.bandlot.trading.lease.LeaseRequirements.requireHolder;
import static dev.bandlot.trading.lease.LeaseRequirements.requireLive;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseEndings;
import dev.bandlot.trading.award.LeaseHistory;
import dev.bandlot.trading.award.Leases;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Takes channels from a lease, at its holder's wish or the regulator's. Its charge stands. Fewer channels harm no one, so this
 * needs no check and waits for no round: one whose auction file is fixed already only protects more than it must.
 * It locks only the lease, so that surrenders do not queue for the market's lock, each with a pooled connection.
 */
@Service
@Transactional
class LeaseReductions {

    private final Leases leases;
    private final LeaseHistory history;
    private final LeaseEndings endings;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    LeaseReductions(
            Leases leases,
            LeaseHistory history,
            LeaseEndings endings,
            AuditLog audit,
            ApplicationEventPublisher events) {
        this.leases = leases;
        this.history = history;
        this.endings = endings;
        this.audit = audit;
        this.events = events;
    }

    /** @param revision the lease's that the caller looked at; if given, a later one is not changed by mistake */
    void surrender(Caller holder, UUID id, List<Integer> channels, @Nullable Integer revision) {
        // A rival's request must not wait for the lease's lock, or take it.
        requireHolder(leases.require(id), holder);
        take(holder, requireLive(requireHolder(leases.lockAlone(id), holder), revision), channels, null);
    }

    void withdraw(Caller regulator, UUID id, List<Integer> channels, String reason, @Nullable Integer revision) {
        take(regulator, requireLive(leases.lockAlone(id), revision), channels, Names.requireReason(reason));
    }

    private void take(Caller caller, Lease lease, List<Integer> channels, @Nullable String reason) {
        requireHeld(lease, channels);
        if (channels.size() == lease.channels().size()) {
            endings.takeAllChannels(caller, lease, reason);
            return;
        }
        List<Integer> lost = channels.stream().sorted().toList();
        history.recordLoss(
                reason == null ? LeaseHistory.Kind.SURRENDERED : LeaseHistory.Kind.WITHDRAWN, lease, lost, reason);
        Notice.Type type = reason == null ? Notice.Type.LEASE_SURRENDERED : Notice.Type.LEASE_WITHDRAWN;
        List<String> site = List.of(lease.site());
        audit.record(
                caller,
                Names.of(type),
                lease.id(),
                "channels " + lost + " of " + AuditLog.describeSites(site, lease.brokerId(), reason));
        events.publishEvent(
                new Notice(type, lease.marketId(), lease.roundId(), lease.brokerId(), site, reason).about(lease.id()));
    }

    private static void requireHeld(Lease lease, List<Integer> channels) {
        if (channels.isEmpty()) {
            throw new InvalidInputException(
                    "channels", "must name at least one of the lease's channels, " + lease.channels());
        }
        Problems problems = new Problems();
        Set<Integer> named = new HashSet<>();
        for (int i = 0; i < channels.size(); i++) {
            Integer channel = channels.get(i);
            if (!lease.channels().contains(channel)) {
                problems.at("channels")
                        .at(i)
                        .add("the lease does not hold channel " + channel + "; it holds " + lease.channels());
            } else if (!named.add(channel)) {
                problems.at("channels").at(i).add("channel " + channel + " is named twice");
            }
        }
        problems.throwIfAny();
    }
}
