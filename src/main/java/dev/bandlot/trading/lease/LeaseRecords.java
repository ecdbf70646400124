package dev.bandlot.trading.lease;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Role;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseHistory;
import dev.bandlot.trading.award.LeasePayments;
import dev.bandlot.trading.award.LeaseView;
import dev.bandlot.trading.award.LeaseViews;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.round.Rounds;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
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

    /** Only the latest are in a history, since a seller can make any number of offers over time. */
    private static final int MOST_TRANSFERS = 50;

    private final Leases leases;
    private final Transfers transfers;
    private final LeaseViews views;
    private final LeaseHistory history;
    private final LeasePayments payments;
    private final Rounds rounds;

    LeaseRecords(
            Leases leases,
            LeaseViews views,
            LeaseHistory history,
            LeasePayments payments,
            Rounds rounds,
            Transfers transfers) {
        this.transfers = transfers;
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
        UUID party = caller.role() == Role.BROKER ? caller.accountId() : null;
        Deque<LeaseStep> asides = Stream.concat(
                        warningsAbout(caller, lease, changes),
                        transfers
                                .latest(new Transfers.Filter(null, lease.id(), party, null, null), MOST_TRANSFERS)
                                .stream()
                                .flatMap(LeaseStep::of))
                .sorted(Comparator.comparing(LeaseStep::at))
                .collect(Collectors.toCollection(ArrayDeque::new));
        // The changes keep the order of their revisions. Only what left the lease as it was is put in by its time.
        List<LeaseStep> steps = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            LeaseHistory.Change change = changes.get(i);
            while (i > 0 && !asides.isEmpty() && !asides.getFirst().at().isAfter(change.at())) {
                steps.add(asides.removeFirst());
            }
            steps.add(LeaseStep.of(change, changes.get(Math.max(0, i - 1)).holder(), caller));
        }
        steps.addAll(asides);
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

    /** The warnings of the winner's bill that came while the winner held the lease. */
    private Stream<LeaseStep> warningsAbout(Caller caller, Lease lease, List<LeaseHistory.Change> changes) {
        Lease.Origin origin = lease.origin();
        if (origin == null || !caller.seesAffairsOf(origin.brokerId())) {
            return Stream.empty();
        }
        Instant parted = changes.stream()
                .filter(change -> change.kind() == LeaseHistory.Kind.TRANSFERRED)
                .map(LeaseHistory.Change::at)
                .findFirst()
                .orElse(Objects.requireNonNullElse(lease.endedAt(), lease.endsAt()));
        return payments.warningsAbout(origin.round(), origin.siteKey()).stream()
                .filter(warning -> !warning.at().isAfter(parted))
                .map(warning -> LeaseStep.of(warning, origin));
    }
}
