package dev.bandlot.platform.audit;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface AuditEntries extends Repository<AuditEntry, Long> {

    AuditEntry save(AuditEntry entry);

    @Query("select coalesce(max(id), 0) from AuditEntry")
    long findLatestId();

    List<AuditEntry> findBySubjectAndActionInOrderById(UUID subject, List<String> actions);

    List<AuditEntry> findBySubjectAndActionAndAt(UUID subject, String action, Instant at);

    /**
     * Newest first, sealed or not. SQL, since it looks into arrays.
     *
     * @param ofSubject the ids of its {@link SharedEntries}, as {@code ofConcerned} has those of {@code concerning}
     * @param text in lower case
     * @param capitals the same in upper case, letter for letter, since {@code lower} knows only ASCII in the C locale
     */
    @NativeQuery("""
            select * from audit_log
            where id < :before and (cast(:subject as uuid) is null or subject = :subject or id = any(:ofSubject))
                and (cast(:concerning as uuid) is null or subject = any(:concerned) or account_id = :concerning
                    or id = any(:ofConcerned) or strpos(detail, cast(:concerning as text)) > 0)
                and (strpos(replace(action, '-', ' '), replace(:text, '-', ' ')) > 0
                    or strpos(lower(translate(concat_ws(', ', detail, array_to_string(sites, ', ')), :capitals, :text)), :text) > 0)
            order by id desc limit :most""")
    List<AuditEntry> findCandidates(
            @Nullable UUID subject,
            Long[] ofSubject,
            @Nullable UUID concerning,
            UUID[] concerned,
            Long[] ofConcerned,
            String text,
            String capitals,
            long before,
            int most);

    List<AuditEntry> findByIdLessThanOrderByIdDesc(long before, Limit limit);

    @Query("from AuditEntry where (subject = :subject or id in :shared) and id < :before order by id desc")
    List<AuditEntry> findBefore(UUID subject, List<Long> shared, long before, Limit limit);

    List<AuditEntry> findByIdGreaterThanOrderById(long after, Limit limit);

    @Query("from AuditEntry where (subject = :subject or id in :shared) and id > :after order by id")
    List<AuditEntry> findAfter(UUID subject, List<Long> shared, long after, Limit limit);
}
