package dev.bandlot.trading.zone;

import dev.bandlot.formats.zones.Zone;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A zone and the time for which a market has had it. A removed one stays, to explain the rounds that closed under it. */
@Entity
@Table(name = "zones")
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // the queries of Zones read them
class MarketZone {

    @Id
    private long id;

    private UUID marketId;

    /** As GeoJSON. */
    private String feature;

    private Instant createdAt;
    private @Nullable Instant removedAt;

    protected MarketZone() {}

    void remove(Instant now) {
        removedAt = now;
    }

    StoredZone parse() {
        return new StoredZone(id, Zone.fromGeoJson(feature));
    }
}
