package dev.bandlot.platform.audit;

import dev.bandlot.auction.Problems;
import dev.bandlot.platform.audit.AuditEntry.AuditEntryView;
import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Names;
import dev.bandlot.platform.domain.Notice;
import dev.bandlot.platform.domain.Page;
import dev.bandlot.platform.domain.Paging;
import dev.bandlot.platform.domain.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;

/** Reads the log. An entry is found only by what its reader is shown of it, so no filter tells who is behind a sealed one. */
@Service
class AuditSearch {

    /**
     * Each part that is given narrows the log further.
     *
     * @param concerning finds all that it did, that was done to it or its parts, or whose detail names it
     * @param search a text in the action, the detail or the sites, in any letter case
     */
    record Filter(
            @Nullable UUID subject,
            @Nullable UUID concerning,
            @Nullable String search) {}

    /** Many candidates may be sealed, so a small page does not read them a few at a time. */
    private static final int FEWEST_READ = 1000;

    /** An earmark bounds a broker's bids, and a booking's reason may name a payment. Observers may know neither. */
    private static final Set<String> SEALED_FROM_OBSERVERS = Stream.of(Notice.Type.values())
            .filter(Notice.Type::isAboutMoney)
            .map(Names::of)
            .collect(Collectors.toUnmodifiableSet());

    private final AuditEntries entries;
    private final AuditSeal seal;
    private final List<AuditSubjects> subjects;
    private final SharedEntries shared;

    AuditSearch(AuditEntries entries, AuditSeal seal, List<AuditSubjects> subjects, SharedEntries shared) {
        this.entries = entries;
        this.seal = seal;
        this.subjects = subjects;
        this.shared = shared;
    }

    Page<AuditEntryView> oldestFirst(Caller reader, @Nullable UUID subject, Paging paging) {
        Limit limit = Limit.of(paging.rows());
        return pageOf(
                reader,
                subject == null
                        ? entries.findByIdGreaterThanOrderById(paging.after(), limit)
                        : entries.findAfter(subject, shared.about(subject), paging.after(), limit),
                paging);
    }

    Page<AuditEntryView> newestFirst(Caller reader, Filter filter, Paging paging) {
        long before = paging.after() == 0 ? Long.MAX_VALUE : paging.after();
        if (filter.concerning() != null || filter.search() != null) {
            return paging.page(find(reader, filter, before, paging.rows()), AuditEntryView::id, entry -> entry);
        }
        Limit limit = Limit.of(paging.rows());
        return pageOf(
                reader,
                filter.subject() == null
                        ? entries.findByIdLessThanOrderByIdDesc(before, limit)
                        : entries.findBefore(filter.subject(), shared.about(filter.subject()), before, limit),
                paging);
    }

    private List<AuditEntryView> find(Caller reader, Filter filter, long before, int most) {
        Problems problems = new Problems();
        Names.check(filter.search(), problems.at("search"));
        problems.throwIfAny();
        String text = mapLetters(filter.search(), Character::toLowerCase);
        String capitals = mapLetters(filter.search(), Character::toUpperCase);
        Set<UUID> concerned = new HashSet<>();
        if (filter.concerning() != null) {
            concerned.add(filter.concerning());
            UUID whole = filter.concerning();
            subjects.forEach(each -> concerned.addAll(each.partsOf(whole)));
        }
        Long[] ofSubject = sharedBy(filter.subject());
        Long[] ofConcerned = sharedBy(filter.concerning());
        AuditSeal remembered = sealFor(reader);
        int atOnce = Math.max(most, FEWEST_READ);
        List<AuditEntryView> found = new ArrayList<>();
        for (long next = before; next > 0 && found.size() < most; ) {
            List<AuditEntry> candidates = entries.findCandidates(
                    filter.subject(),
                    ofSubject,
                    filter.concerning(),
                    concerned.toArray(UUID[]::new),
                    ofConcerned,
                    text,
                    capitals,
                    next,
                    atOnce);
            candidates.stream()
                    .map(entry -> entry.view(remembered))
                    .filter(entry -> entry.sealed() == null
                            || ((concerned.isEmpty() || concerned.contains(entry.subject()))
                                    && entry.action().replace('-', ' ').contains(text.replace('-', ' '))))
                    .limit(most - found.size())
                    .forEachOrdered(found::add);
            next = candidates.size() < atOnce ? 0 : candidates.get(atOnce - 1).id();
        }
        return found;
    }

    private Long[] sharedBy(@Nullable UUID subject) {
        return subject == null ? new Long[0] : shared.about(subject).toArray(Long[]::new);
    }

    /** Unlike a string's own change of case, it keeps the number of letters. */
    private static String mapLetters(@Nullable String text, IntUnaryOperator change) {
        int[] letters = Objects.toString(text, "").codePoints().map(change).toArray();
        return new String(letters, 0, letters.length);
    }

    private Page<AuditEntryView> pageOf(Caller reader, List<AuditEntry> rows, Paging paging) {
        AuditSeal remembered = sealFor(reader);
        return paging.page(rows, AuditEntry::id, entry -> entry.view(remembered));
    }

    /** It remembers its answers, so use it for one request. */
    private AuditSeal sealFor(Caller reader) {
        Map<List<?>, Optional<Long>> asked = new HashMap<>();
        return (action, on) -> reader.role() == Role.OBSERVER && SEALED_FROM_OBSERVERS.contains(action)
                ? Optional.of(0L)
                : asked.computeIfAbsent(List.of(action, on), unused -> seal.sealedAfter(action, on));
    }
}
