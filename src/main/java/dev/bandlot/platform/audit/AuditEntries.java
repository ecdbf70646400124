package dev.bandlot.platform.audit;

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

    /**
     * Newest first, sealed or not. SQL, since it looks into arrays.
     *
     * @param text in lower case
     * @param capitals the same in upper case, letter for letter, since {@code lower} knows only ASCII in the C locale
     */
    @NativeQuery("""
            select * from audit_log
            where id < :before and (cast(:subject as uuid) is null or subject = :subject)
                and (cast(:concerning as uuid) is null or subject = any(:concerned) or account_id = :concerning
                    or strpos(detail, cast(:concerning as text)) > 0)
                and (strpos(replace(action, '-', ' '), replace(:text, '-', ' ')) > 0
                    or strpos(lower(translate(concat_ws(', ', detail, array_to_string(sites, ', ')), :capitals, :text)), :text) > 0)
            order by id desc limit :most""")
    List<AuditEntry> findCandidates(
            @Nullable UUID subject,
            @Nullable UUID concerning,
            UUID[] concerned,
            String text,
            String capitals,
            long before,
            int most);

    List<AuditEntry> findByIdLessThanOrderByIdDesc(long before, Limit limit);

    List<AuditEntry> findBySubjectAndIdLessThanOrderByIdDesc(UUID subject, long before, Limit limit);

    List<AuditEntry> findByIdGreaterThanOrderById(long after, Limit limit);

    List<AuditEntry> findBySubjectAndIdGreaterThanOrderById(UUID subject, long after, Limit limit);
}
