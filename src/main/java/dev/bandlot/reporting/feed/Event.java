package dev.bandlot.reporting.feed;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Something that happened to a round. */
@Entity
@Table(name = "events")
@Immutable
class Event {

    enum Type {
        SCHEDULED,
        OPENED,
        CLOSED,
        PUBLISHED,
        FAILED,
        RETRIED,
        CANCELLED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    /** The trigger {@code place_at_commit} gives it. */
    @Column(insertable = false)
    private @Nullable Long position;

    @Enumerated(EnumType.STRING)
    private Type type;

    private UUID roundId;
    private UUID marketId;

    @Column(insertable = false)
    private @Nullable Instant at;

    protected Event() {}

    Event(Type type, UUID roundId, UUID marketId) {
        this.type = type;
        this.roundId = roundId;
        this.marketId = marketId;
    }

    /** Only of an event that has been committed. */
    EventView view() {
        return new EventView(Objects.requireNonNull(position), type, roundId, marketId, Objects.requireNonNull(at));
    }
}
