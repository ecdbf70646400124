package dev.bandlot.reporting.feed;

import dev.bandlot.platform.domain.Caller;
import dev.bandlot.platform.domain.Notice;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A stored {@link Notice}. */
@Entity
@Table(name = "events")
@Immutable
class Event {

    /** Clients of the first release expect a round and a market in every event. */
    private static final UUID NONE = new UUID(0, 0);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    /** The trigger {@code place_at_commit} gives it. */
    @Column(insertable = false)
    private @Nullable Long position;

    @Enumerated(EnumType.STRING)
    private Notice.Type type;

    private @Nullable UUID roundId;
    private @Nullable UUID marketId;
    private @Nullable UUID brokerId;
    private @Nullable UUID leaseId;
    private String @Nullable [] sites;
    private String @Nullable [] changedSites;
    private @Nullable String reason;

    @Column(insertable = false)
    private @Nullable Instant at;

    protected Event() {}

    /** @param sites some or all of the notice's */
    Event(Notice notice, List<String> sites) {
        this.type = notice.type();
        this.roundId = notice.round();
        this.marketId = notice.market();
        this.brokerId = notice.broker();
        this.leaseId = notice.lease();
        this.sites = sites.isEmpty() ? null : sites.toArray(String[]::new);
        String[] changed =
                sites.stream().filter(notice.changedSites()::contains).toArray(String[]::new);
        this.changedSites = changed.length == 0 ? null : changed;
        this.reason = notice.reason();
    }

    /** Only of an event that has been committed. */
    EventView viewFor(Caller caller) {
        return new EventView(
                Objects.requireNonNull(position),
                type,
                Objects.requireNonNullElse(roundId, NONE),
                Objects.requireNonNullElse(marketId, NONE),
                Objects.requireNonNull(at),
                brokerId,
                sites == null ? null : List.of(sites),
                changedSites == null ? null : List.of(changedSites),
                caller.seesAffairsOf(brokerId) ? reason : null,
                leaseId);
    }
}
