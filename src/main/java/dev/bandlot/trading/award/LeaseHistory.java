package dev.bandlot.trading.award;

import dev.bandlot.platform.database.JdbcValues;
import dev.bandlot.trading.market.Sites;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Owns the table {@code lease_changes}, which the database keeps append-only. A lease changes only through this class, so
 * none changes unrecorded. Its beginning and its end are in its own row, since thousands may begin or end at once. SQL,
 * to join the sites.
 */
@Component
public class LeaseHistory {

    /** What can happen to a lease. The names are stored, so they never change. */
    public enum Kind {
        AWARDED,
        IMPORTED,
        PAYMENT_WARNING,
        SURRENDERED,
        WITHDRAWN,
        VARIED,
        TRANSFER_OFFERED,
        TRANSFER_ACCEPTED,
        TRANSFER_DECLINED,
        TRANSFER_CANCELLED,
        TRANSFER_REJECTED,
        TRANSFERRED,
        RETURNED,
        REMOVED,
        LAPSED;

        /** Whether a change of this kind takes its channels from the lease. */
        public boolean takesChannels() {
            return this == SURRENDERED || this == WITHDRAWN;
        }
    }

    /** A site, with its broker. */
    public record Holder(long siteKey, String site, UUID brokerId) {}

    /**
     * @param holder from then on
     * @param channels those that it took, or else all that the lease then had
     */
    public record Change(
            Kind kind,
            Instant at,
            Holder holder,
            List<Integer> channels,
            @Nullable String note) {}

    private final JdbcClient database;
    private final Leases leases;

    LeaseHistory(JdbcClient database, Leases leases) {
        this.database = database;
        this.leases = leases;
    }

    /**
     * Stores the leases as they are given, each under a new revision. Read them with their rows locked.
     *
     * @param note hidden from rivals
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public void record(Kind kind, List<Lease> changed, @Nullable String note) {
        store(kind, changed, Lease::channels, note);
    }

    /** Takes some of its channels from a lease, and leaves it at least one. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void recordLoss(Kind kind, Lease lease, List<Integer> lost, @Nullable String note) {
        store(kind, List.of(lease.without(lost)), rest -> lost, note);
    }

    public int count(UUID lease, Kind kind) {
        return database.sql("select count(*) from lease_changes where lease_id = ? and kind = ?")
                .params(lease, kind.name())
                .query(Integer.class)
                .single();
    }

    /** Those that led to the lease as it was read, oldest first. */
    public List<Change> of(Lease lease) {
        return database.sql("""
                select * from lease_changes join %s site using (site_id)
                where lease_id = ? and revision <= ? order by revision""".formatted(Sites.OWNERS))
                .params(lease.id(), lease.revision())
                .query((row, index) -> new Change(
                        Kind.valueOf(row.getString("kind")),
                        JdbcValues.instant(row, "at"),
                        new Holder(row.getLong("site_id"), row.getString("name"), JdbcValues.uuid(row, "broker_id")),
                        ChannelColumns.channels(row),
                        row.getString("note")))
                .list();
    }

    /** By site, the channels that the broker's awards in this round lost while it held their leases, other than by their end. */
    public Map<String, List<Integer>> channelsLostBy(UUID broker, UUID round) {
        Map<String, List<Integer>> lost = new TreeMap<>();
        database.sql("""
                select name, array_agg(channel order by channel) as channels
                from lease_changes join %s won using (lease_id, site_id) join %s site using (site_id), unnest(channels) as channel
                where round_id = ? and broker_id = ? and kind in (?, ?) group by name""".formatted(Awards.LEASE_IDS, Sites.OWNERS))
                .params(round, broker, Kind.SURRENDERED.name(), Kind.WITHDRAWN.name())
                .query(row -> {
                    lost.put(row.getString("name"), ChannelColumns.channels(row));
                });
        return lost;
    }

    /** The site that won it, or for which it was imported. */
    public Holder firstHolderOf(Lease lease) {
        long key = leases.firstSiteOf(lease.id());
        return database.sql("select * from %s site where site_id = ?".formatted(Sites.OWNERS))
                .param(key)
                .query((row, index) -> new Holder(key, row.getString("name"), JdbcValues.uuid(row, "broker_id")))
                .single();
    }

    private void store(
            Kind kind,
            List<Lease> changed,
            Function<Lease, @Nullable List<? extends Number>> concerned,
            @Nullable String note) {
        Map<UUID, Integer> revisions = leases.revise(changed);
        database.sql("""
                insert into lease_changes (kind, note, lease_id, revision, site_id, channels)
                select ?, ?, lease, revision, site, channels::integer[]
                from unnest(?::uuid[], ?::integer[], ?::bigint[], ?::text[]) as given (lease, revision, site, channels)""")
                .param(kind.name())
                .param(note)
                .param(changed.stream().map(Lease::id).toArray(UUID[]::new))
                .param(changed.stream()
                        .mapToInt(lease -> Objects.requireNonNull(revisions.get(lease.id())))
                        .toArray())
                .param(changed.stream().mapToLong(Lease::siteKey).toArray())
                .param(ChannelColumns.literals(changed, concerned))
                .update();
    }
}
