package dev.bandlot.platform.audit;

import dev.bandlot.platform.domain.Caller;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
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

    private static final int MOST_SITES = 1000;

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
        write(new AuditEntry(at, caller, action, subject, detail, List.of()), action, subject);
    }

    /** For what the regulator did to a broker's sites. It names them all, in several entries if they are many. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void recordDecision(
            Caller regulator, String action, UUID market, UUID broker, List<String> sites, @Nullable String reason) {
        for (int from = 0; from < sites.size(); from += MOST_SITES) {
            List<String> part = sites.subList(from, Math.min(sites.size(), from + MOST_SITES));
            write(
                    new AuditEntry(
                            null,
                            regulator,
                            action,
                            market,
                            describeSites(part, broker, reason),
                            part.size() > 1 ? part : List.of()),
                    action,
                    market);
        }
    }

    private void write(AuditEntry entry, String action, UUID subject) {
        entries.save(entry);
        events.publishEvent(
                new Audited(action, subject, seal.sealedAfter(action, subject).isPresent()));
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
}
