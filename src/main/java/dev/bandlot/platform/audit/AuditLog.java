package dev.bandlot.platform.audit;

import dev.bandlot.platform.audit.AuditEntry.AuditEntryView;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Entries commit with the change that they describe. None holds a bid's content or a key. The one other writer is the
 * database's function {@code store_bids}, which logs bids in the round trip that stores them.
 */
@Component
public class AuditLog {

    /** An entry as it is stored, for the service's own checks. */
    public record Logged(long id, Instant at, @Nullable String detail) {}

    private final AuditEntries entries;
    private final AuditSeal seal;
    private final ApplicationEventPublisher events;

    AuditLog(AuditEntries entries, AuditSeal seal, ApplicationEventPublisher events) {
        this.events = events;
        this.seal = seal;
        this.entries = entries;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void record(@Nullable Caller caller, String action, UUID subject, @Nullable String detail) {
        recordAt(null, caller, action, subject, detail);
    }

    /** @param at the time that the changed rows hold, so that a check can match them with the entry; null for now */
    @Transactional(propagation = Propagation.MANDATORY)
    public void recordAt(
            @Nullable Instant at, @Nullable Caller caller, String action, UUID subject, @Nullable String detail) {
        entries.save(new AuditEntry(at, caller, action, subject, detail));
        events.publishEvent(new Audited(action, subject));
    }

    /** An entry that is written after this call gets a greater id. */
    public long latestId() {
        return entries.findLatestId();
    }

    /** A subject's entries of these actions, oldest first. */
    public List<Logged> find(UUID subject, List<String> actions) {
        return entries.findBySubjectAndActionInOrderById(subject, actions).stream()
                .map(AuditEntry::logged)
                .toList();
    }

    /** Names one site, and counts several. */
    public static String describeSites(List<String> sites) {
        return sites.size() == 1 ? "site " + sites.get(0) : sites.size() + " sites";
    }

    /** For what the regulator did to a broker's sites. */
    public static String describeSites(List<String> sites, UUID broker, @Nullable String reason) {
        return describeSites(sites) + " of broker " + broker + (reason == null ? "" : ": " + reason);
    }

    Page<AuditEntryView> page(@Nullable UUID subject, Paging paging) {
        Limit limit = Limit.of(paging.rows());
        List<AuditEntry> rows = subject == null
                ? entries.findByIdGreaterThanOrderById(paging.after(), limit)
                : entries.findBySubjectAndIdGreaterThanOrderById(subject, paging.after(), limit);
        return pageOf(rows, paging);
    }

    Page<AuditEntryView> pageBackwards(@Nullable UUID subject, Paging paging) {
        Limit limit = Limit.of(paging.rows());
        long before = paging.after() == 0 ? Long.MAX_VALUE : paging.after();
        List<AuditEntry> rows = subject == null
                ? entries.findByIdLessThanOrderByIdDesc(before, limit)
                : entries.findBySubjectAndIdLessThanOrderByIdDesc(subject, before, limit);
        return pageOf(rows, paging);
    }

    private Page<AuditEntryView> pageOf(List<AuditEntry> rows, Paging paging) {
        Map<List<?>, Optional<Long>> asked = new HashMap<>();
        AuditSeal remembering =
                (action, on) -> asked.computeIfAbsent(List.of(action, on), unused -> seal.sealedAfter(action, on));
        return paging.page(rows, AuditEntry::id, entry -> entry.view(remembering));
    }
}
