package dev.bandlot.platform.access;

import dev.bandlot.platform.domain.Role;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;
import org.springframework.transaction.annotation.Transactional;

interface ApiKeys extends Repository<ApiKey, UUID> {

    /** What {@link KeyLookup} reads. */
    String HASHES = "(select id, account_id, hash, generation, reads_bids_from, revoked, expires_at from api_keys)";

    ApiKey saveAndFlush(ApiKey key);

    Optional<ApiKey> findById(UUID id);

    boolean existsByHash(byte[] hash);

    List<ApiKey> findByAccountIdAndOrdinalGreaterThanOrderByOrdinal(UUID account, long after, Limit limit);

    @Query("""
            from ApiKey where accountId = :account and not revoked and (expiresAt is null or expiresAt > :time)
            order by ordinal""")
    List<ApiKey> findWorking(UUID account, Instant time);

    @Query(
            "select distinct accountId from ApiKey where accountId in :accounts and not revoked and (expiresAt is null or expiresAt > :time)")
    Set<UUID> findThoseWithWorkingKey(List<UUID> accounts, Instant time);

    List<ApiKey> findByAccountIdAndRevokedFalse(UUID account);

    @Query("select coalesce(max(generation), 0) from ApiKey where accountId = :account")
    int findLatestGeneration(UUID account);

    default boolean existsLasting(Role role) {
        return existsLastingFor(role.name());
    }

    @NativeQuery("select exists (select from api_keys join " + Accounts.ROLES
            + " account using (account_id) where role = :role and expires_at is null)")
    boolean existsLastingFor(String role);

    /** SQL, for the database's clock. It skips a key that is being changed, and leaves that to the next call. */
    @Transactional
    @Modifying
    @NativeQuery("""
            update api_keys set revoked = true where id in (
                select id from api_keys where not revoked and expires_at <= statement_timestamp() for no key update skip locked)""")
    void revokeExpired();

    /** One that was revoked keeps its row, and so stays revoked if it is configured again. */
    @Modifying
    @Query("delete from ApiKey where configured and expiresAt is null and hash <> :hash")
    void deleteConfiguredOtherThan(byte[] hash);

    /**
     * Makes changes to keys take turns, so that two cannot each leave the last regulator's key to the other. JPA can
     * lock only rows, which would not hold back a new one.
     */
    @Modifying
    @NativeQuery("lock table api_keys in share row exclusive mode")
    void lock();
}
