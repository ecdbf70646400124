package dev.bandlot.platform.audit;

import dev.bandlot.platform.domain.Caller;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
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
        recordDecisionAt(null, regulator, action, market, broker, sites, reason);
    }

    /** @param at the time that the changed rows hold, by which {@link #findDecision} finds it; null for now */
    @Transactional(propagation = Propagation.MANDATORY)
    public void recordDecisionAt(
            @Nullable Instant at,
            Caller regulator,
            String action,
            UUID market,
            UUID broker,
            List<String> sites,
            @Nullable String reason) {
        for (int from = 0; from < sites.size(); from += MOST_SITES) {
            List<String> part = sites.subList(from, Math.min(sites.size(), from + MOST_SITES));
            write(
                    new AuditEntry(
                            at,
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

    /** The entry that names this site, of a decision that was recorded at exactly this time. */
    public Optional<Logged> findDecision(Instant at, String action, UUID market, UUID broker, String site) {
        String alone = describeSites(List.of(site), broker, null);
        return entries.findBySubjectAndActionAndAt(market, action, at).stream()
                .filter(entry -> entry.lists(site)
                        || String.valueOf(entry.logged().detail()).startsWith(alone))
                .map(AuditEntry::logged)
                .findAny();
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
