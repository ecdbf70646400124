package dev.bandlot.platform.access;

import dev.bandlot.platform.domain.NotFoundException;
import dev.bandlot.platform.web.Role;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.repository.Repository;

interface Accounts extends Repository<Account, UUID> {

    /** What the SQL of other tables may join. */
    String ROLES = "(select id as account_id, role from accounts)";

    Account saveAndFlush(Account account);

    Optional<Account> findById(UUID id);

    Optional<Account> findByOidcSubject(String subject);

    Optional<Account> findFirstByRoleOrderByOrdinal(Role role);

    List<Account> findByRoleAndOrdinalGreaterThanOrderByOrdinal(Role role, long after, Limit limit);

    default Account require(UUID id) {
        return findById(id).orElseThrow(() -> new NotFoundException("There is no such account."));
    }
}
