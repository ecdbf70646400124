package dev.bandlot.trading.award;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.platform.audit.SharedEntries;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Finds the audit entries of a lease's start and early end. They are filed under its round or its market, since thousands
 * of leases may begin or end at once, and a round's check reads them there.
 */
@Component
class LeaseEntries implements SharedEntries {

    private final Leases leases;
    private final LeaseHistory history;
    private final AuditLog audit;

    LeaseEntries(Leases leases, LeaseHistory history, AuditLog audit) {
        this.leases = leases;
        this.history = history;
        this.audit = audit;
    }

    @Override
    public List<Long> about(UUID subject) {
        return leases.findAll(List.of(subject)).stream()
                .flatMap(lease -> Stream.concat(startOf(lease).stream(), endOf(lease).stream()))
                .map(AuditLog.Logged::id)
                .toList();
    }

    private Optional<AuditLog.Logged> startOf(Lease lease) {
        UUID round = lease.roundId();
        if (round != null) {
            return audit.find(round, List.of("round-published")).stream().findAny();
        }
        LeaseHistory.Holder first = history.firstHolderOf(lease);
        return audit.findDecision(
                leases.importedAt(lease.id()),
                Names.of(Notice.Type.LEASE_IMPORTED),
                lease.marketId(),
                first.brokerId(),
                first.site());
    }

    /** An entry has the time of its leases' end. Releases before 1.2.0 read the clock twice, so the nearest counts. */
    private Optional<AuditLog.Logged> endOf(Lease lease) {
        Instant endedAt = lease.endedAt();
        if (endedAt == null) {
            return Optional.empty();
        }
        List<String> site = List.of(lease.site());
        String named = AuditLog.describeSites(site);
        String cause = lease.endReason() == null
                ? ""
                : AuditLog.describeSites(site, lease.brokerId(), lease.endReason())
                        .substring(named.length());
        Pattern detail = Pattern.compile("(" + Pattern.quote(named) + "|\\d+ sites)" + Pattern.quote(cause));
        return audit.find(lease.isWithWinner() ? lease.source() : lease.marketId(), LeaseEndings.ACTIONS).stream()
                .filter(entry -> detail.matcher(String.valueOf(entry.detail())).matches())
                .min(Comparator.comparing(
                        entry -> Duration.between(entry.at(), endedAt).abs()));
    }
}
