package dev.bandlot.platform.audit;

import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface AuditEntries extends Repository<AuditEntry, Long> {

    AuditEntry save(AuditEntry entry);

    @Query("select coalesce(max(id), 0) from AuditEntry")
    long findLatestId();

    List<AuditEntry> findBySubjectAndActionInOrderById(UUID subject, List<String> actions);

    List<AuditEntry> findByIdLessThanOrderByIdDesc(long before, Limit limit);

    List<AuditEntry> findBySubjectAndIdLessThanOrderByIdDesc(UUID subject, long before, Limit limit);

    List<AuditEntry> findByIdGreaterThanOrderById(long after, Limit limit);

    List<AuditEntry> findBySubjectAndIdGreaterThanOrderById(UUID subject, long after, Limit limit);
}
