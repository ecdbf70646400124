package dev.bandlot.reporting.report;

import dev.bandlot.platform.audit.AuditLog;
import dev.bandlot.trading.award.AwardView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Matches the leases of a round that ended early with the audit log, which is append-only. An entry there names one
 * lease, or counts several that one broker lost for one reason.
 */
final class LeaseEndingCheck {

    private static final Pattern COUNTED = Pattern.compile("(\\d{1,6}) sites( of broker .*)", Pattern.DOTALL);

    /** By an entry's detail or, if it counts leases, by what follows the count. It is listed once for each lease. */
    private final Map<String, List<AuditLog.Logged>> unmatched = new HashMap<>();

    private final boolean sameTimes;

    private LeaseEndingCheck(List<AuditLog.Logged> log, boolean sameTimes) {
        this.sameTimes = sameTimes;
        for (AuditLog.Logged entry : log) {
            String detail = String.valueOf(entry.detail());
            Matcher counted = COUNTED.matcher(detail);
            boolean several = counted.matches();
            unmatched
                    .computeIfAbsent(several ? counted.group(2) : detail, unused -> new ArrayList<>())
                    .addAll(Collections.nCopies(several ? Integer.parseInt(counted.group(1)) : 1, entry));
        }
    }

    /**
     * The log is read before and after the awards, so that a lease which ends meanwhile is no fault: each earlier entry
     * must have its lease, and each ended lease a later entry.
     *
     * @param sameTimes whether each entry's time is a copy of its leases'. Releases before 1.2.0 read the clock twice,
     *     and it may have stepped in between, so their times are not compared.
     */
    static List<String> faults(
            List<AuditLog.Logged> before, List<AwardView> awards, List<AuditLog.Logged> after, boolean sameTimes) {
        LeaseEndingCheck check = new LeaseEndingCheck(after, sameTimes);
        List<String> faults = new ArrayList<>();
        for (AwardView award : awards) {
            if (award.returnedAt() == null ? award.removalReason() != null : !check.match(award, award.returnedAt())) {
                faults.add("lease of site '" + award.site() + "': its early end is not the one in the audit log");
            }
        }
        Set<Long> left = check.unmatched.values().stream()
                .flatMap(List::stream)
                .map(AuditLog.Logged::id)
                .collect(Collectors.toSet());
        before.stream()
                .filter(entry -> left.contains(entry.id()))
                .forEach(entry -> faults.add("audit log entry " + entry.id()
                        + ": the awards do not show the end of a lease that it records (" + entry.detail() + ")"));
        return faults;
    }

    private boolean match(AwardView award, Instant endedAt) {
        List<String> site = List.of(award.site());
        String named = AuditLog.describeSites(site);
        if (award.removalReason() == null) {
            return take(named, endedAt);
        }
        String removed = AuditLog.describeSites(site, award.brokerId(), award.removalReason());
        return take(removed, endedAt) || take(removed.substring(named.length()), endedAt);
    }

    /** Takes the oldest entry that fits, since a newer one may be of leases that ended after the awards were read. */
    private boolean take(String key, Instant endedAt) {
        List<AuditLog.Logged> entries = Objects.requireNonNullElse(unmatched.get(key), List.of());
        for (int i = 0; i < entries.size(); i++) {
            if (!sameTimes || entries.get(i).at().equals(endedAt)) {
                entries.remove(i);
                return true;
            }
        }
        return false;
    }
}
