package dev.bandlot.platform.access;

import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.domain.Role;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.repository.Repository;

interface Accounts extends Repository<Account, UUID> {

    /** What the SQL of other tables may join. */
    String ROLES = "(select id as account_id, role, suspended_at is not null as suspended from accounts)";

    String SUSPENDED = "(select id as broker_id, suspension_reason from accounts where suspended_at is not null)";

    Account saveAndFlush(Account account);

    Optional<Account> findById(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Account> findLockedById(UUID id);

    Optional<Account> findByOidcSubject(String subject);

    Optional<Account> findFirstByRoleOrderByOrdinal(Role role);

    List<Account> findByRoleAndOrdinalGreaterThanOrderByOrdinal(Role role, long after, Limit limit);

    List<Account> findByGroupNameIsNotNullOrderByOrdinal();

    default Account require(UUID id) {
        return findById(id).orElseThrow(Accounts::unknown);
    }

    default Account lock(UUID id) {
        return findLockedById(id).orElseThrow(Accounts::unknown);
    }

    private static NotFoundException unknown() {
        return new NotFoundException("There is no such account.");
    }
}
