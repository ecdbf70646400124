package dev.bandlot.reporting.report;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.trading.award.AwardView;
import dev.bandlot.trading.award.Lease;
import dev.bandlot.trading.award.LeaseHistory;
import dev.bandlot.trading.award.Leases;
import dev.bandlot.trading.round.Round;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Checks that each lease from a round is its award, but for the changes that its history and the audit log record. */
@Component
class StoredLeasesCheck {

    private static final List<String> LOGGED = List.of("lease-surrendered", "lease-withdrawn", "lease-transferred");

    private final Leases leases;
    private final LeaseHistory history;
    private final AuditLog audit;

    StoredLeasesCheck(Leases leases, LeaseHistory history, AuditLog audit) {
        this.leases = leases;
        this.history = history;
        this.audit = audit;
    }

    List<String> faults(Round round, List<AwardView> awards) {
        if (round.times().leaseEndsAt() == null) {
            return List.of();
        }
        Map<UUID, Lease> stored =
                leases
                        .findAll(awards.stream()
                                .map(AwardView::id)
                                .filter(Objects::nonNull)
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(Lease::id, lease -> lease));
        List<String> faults = new ArrayList<>();
        for (AwardView award : awards) {
            Lease lease = stored.get(award.id());
            if (lease == null) {
                faults.add("lease of site '" + award.site() + "': removed");
            } else if (!beginsAs(lease, award, round) || !followsHistory(lease, award)) {
                faults.add("lease of site '" + award.site() + "': it is not what its award and its history make it");
            }
        }
        return faults;
    }

    private static boolean beginsAs(Lease lease, AwardView award, Round round) {
        Lease.Origin origin = lease.origin();
        return origin != null
                && origin.round().equals(round.id())
                && origin.site().equals(award.site())
                && origin.brokerId().equals(award.brokerId())
                && lease.marketId().equals(round.marketId())
                && lease.startsAt().equals(award.leaseStartsAt())
                && lease.endsAt().equals(award.leaseEndsAt());
    }

    private boolean followsHistory(Lease lease, AwardView award) {
        if (lease.revision() == 1) {
            return lease.isWithWinner()
                    && lease.channels().equals(award.channels())
                    && Objects.equals(lease.powersDbm(), award.powersDbm());
        }
        List<LeaseHistory.Change> changes = history.of(lease);
        List<Integer> left = new ArrayList<>(award.channels());
        changes.stream()
                .filter(change -> change.kind().takesChannels())
                .forEach(change -> left.removeAll(change.channels()));
        return changes.size() == lease.revision() - 1
                && changes.get(changes.size() - 1).holder().siteKey() == lease.siteKey()
                && lease.channels().equals(left)
                && audit.find(lease.id(), LOGGED).size()
                        >= changes.stream()
                                .filter(change -> change.kind() != LeaseHistory.Kind.VARIED)
                                .count();
    }
}
