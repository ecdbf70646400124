package dev.bandlot.trading.zone;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the zones that a site reaches, without measuring its distance to those at other latitudes. */
public final class ZoneIndex {
    private static final double LEAST_METERS_PER_DEGREE = 110_000;

    private final List<StoredZone> zones;
    private final STRtree byLatitude = new STRtree();

    ZoneIndex(List<StoredZone> zones) {
        this.zones = zones;
        for (StoredZone stored : zones) {
            Envelope extent = stored.zone().extent();
            byLatitude.insert(
                    belt(
                            extent.getMinY(),
                            extent.getMaxY(),
                            stored.zone().terms().radiusMeters()),
                    stored);
        }
        byLatitude.build();
    }

    public List<StoredZone> all() {
        return zones;
    }

    /** In the order of their ids. */
    public List<StoredZone> reachedBy(Site site) {
        if (zones.isEmpty()) {
            return List.of();
        }
        double range = Stream.of(site.rangeMeters(), site.senderRangeMeters(), site.receiverRangeMeters())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .max()
                .orElse(0);
        Envelope reach = new Envelope();
        Stream.of(site.position(), site.sender(), site.receiver()).forEach(position -> {
            if (position instanceof Position.Geographic place) {
                reach.expandToInclude(belt(place.lat(), place.lat(), range));
            }
        });
        List<?> near = byLatitude.query(reach);
        return near.stream()
                .map(StoredZone.class::cast)
                .filter(stored -> stored.zone().reaches(site))
                .sorted(Comparator.comparingLong(StoredZone::id))
                .toList();
    }

    /** The site, barred also from the channels of the zones that it reaches. */
    public Site restrict(Site site) {
        Set<Integer> barred = new TreeSet<>(Objects.requireNonNullElse(site.barredChannels(), List.of()));
        int own = barred.size();
        reachedBy(site).forEach(stored -> barred.addAll(stored.zone().terms().channels()));
        return barred.size() == own ? site : site.withBarredChannels(List.copyOf(barred));
    }

    ZoneIndex during(Instant start, Instant end) {
        return new ZoneIndex(zones.stream()
                .filter(stored -> stored.zone().holdsDuring(start, end))
                .toList());
    }

    /** Longitude is left out, so the antimeridian and the poles need no care. */
    private static Envelope belt(double south, double north, double widenedByMeters) {
        double margin = (widenedByMeters + 1) / LEAST_METERS_PER_DEGREE;
        return new Envelope(0, 0, south - margin, north + margin);
    }
}
