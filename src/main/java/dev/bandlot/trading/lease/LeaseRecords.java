package dev.bandlot.trading.lease;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseHistory;
import dev.bandlot.trading.award.LeasePayments;
import dev.bandlot.trading.award.LeaseView;
import dev.bandlot.trading.award.LeaseViews;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Puts together all that is known of one lease: what it is now, whether it is paid for, and its history. */
@Service
class LeaseRecords {

    /**
     * @param paid whether its charge is paid in full; null if it has none of its holder's, or the caller is a rival
     * @param history oldest first
     */
    record LeaseRecord(
            @JsonUnwrapped LeaseView lease, @Nullable Boolean paid, List<LeaseStep> history) {}

    /**
     * One thing that happened to a lease.
     *
     * @param site its site from then on
     * @param channels those that were surrendered or withdrawn, or else all that it then had
     * @param fromSite null, with {@code fromBrokerId}, unless it was transferred
     * @param reason hidden from the rivals of {@code brokerId}
     * @param dueAt of a payment warning, which those rivals do not see at all
     */
    record LeaseStep(
            LeaseHistory.Kind kind,
            Instant at,
            String site,
            UUID brokerId,
            List<Integer> channels,
            @Nullable String fromSite,
            @Nullable UUID fromBrokerId,
            @Nullable String reason,
            @Nullable Instant dueAt) {}

    private final Leases leases;
    private final LeaseViews views;
    private final LeaseHistory history;
    private final LeasePayments payments;
    private final Rounds rounds;

    LeaseRecords(Leases leases, LeaseViews views, LeaseHistory history, LeasePayments payments, Rounds rounds) {
        this.leases = leases;
        this.views = views;
        this.history = history;
        this.payments = payments;
        this.rounds = rounds;
    }

    LeaseRecord of(Caller caller, UUID id) {
        Lease lease = leases.require(id);
        Lease.Origin origin = lease.origin();
        return new LeaseRecord(
                views.of(caller, List.of(lease)).get(0),
                (origin != null && lease.isWithWinner() && caller.seesAffairsOf(lease.brokerId()))
                        ? payments.isPaid(origin.round(), origin.siteKey())
                        : null,
                stepsOf(caller, lease));
    }

    private List<LeaseStep> stepsOf(Caller caller, Lease lease) {
        List<LeaseHistory.Change> stored = history.of(lease);
        List<LeaseHistory.Change> changes = new ArrayList<>(stored);
        changes.add(0, beginningOf(lease, stored));
        if (lease.endedAt() != null) {
            changes.add(new LeaseHistory.Change(
                    LeaseHistory.Kind.valueOf(lease.status().name()),
                    lease.endedAt(),
                    new LeaseHistory.Holder(lease.siteKey(), lease.site(), lease.brokerId()),
                    lease.channels(),
                    lease.endReason()));
        }
        List<LeaseStep> steps = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            LeaseHistory.Change change = changes.get(i);
            LeaseHistory.Holder seller = change.kind() == LeaseHistory.Kind.TRANSFERRED
                    ? changes.get(i - 1).holder()
                    : null;
            steps.add(new LeaseStep(
                    change.kind(),
                    change.at(),
                    change.holder().site(),
                    change.holder().brokerId(),
                    change.channels(),
                    seller == null ? null : seller.site(),
                    seller == null ? null : seller.brokerId(),
                    caller.seesAffairsOf(change.holder().brokerId()) ? change.note() : null,
                    null));
        }
        addWarnings(caller, lease, steps);
        return steps;
    }

    private LeaseHistory.Change beginningOf(Lease lease, List<LeaseHistory.Change> later) {
        UUID round = lease.roundId();
        return new LeaseHistory.Change(
                round == null ? LeaseHistory.Kind.IMPORTED : LeaseHistory.Kind.AWARDED,
                round == null
                        ? leases.importedAt(lease.id())
                        : rounds.require(round).endedAt(),
                history.firstHolderOf(lease),
                Stream.concat(lease.channels().stream(), later.stream().flatMap(change -> change.channels().stream()))
                        .distinct()
                        .sorted()
                        .toList(),
                null);
    }

    /** Puts each in by its time. Those that came after the winner had parted with the lease were not about it. */
    private void addWarnings(Caller caller, Lease lease, List<LeaseStep> steps) {
        Lease.Origin origin = lease.origin();
        if (origin == null || !caller.seesAffairsOf(origin.brokerId())) {
            return;
        }
        List<Integer> held = new ArrayList<>(steps.get(0).channels());
        int next = 1;
        for (LeasePayments.Warning warning : payments.warningsAbout(origin.round(), origin.siteKey())) {
            // A lapse has its last warning in the same transaction, just before it.
            for (; next < steps.size() && steps.get(next).at().isBefore(warning.at()); next++) {
                LeaseStep passed = steps.get(next);
                if (passed.kind() == LeaseHistory.Kind.TRANSFERRED
                        || (lease.endedAt() != null && next == steps.size() - 1)) {
                    return;
                }
                held.removeAll(passed.kind().takesChannels() ? passed.channels() : List.of());
            }
            steps.add(
                    next++,
                    new LeaseStep(
                            LeaseHistory.Kind.PAYMENT_WARNING,
                            warning.at(),
                            origin.site(),
                            origin.brokerId(),
                            List.copyOf(held),
                            null,
                            null,
                            null,
                            warning.dueAt()));
        }
    }
}
