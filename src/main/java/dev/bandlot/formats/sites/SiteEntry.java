package dev.bandlot.formats.sites;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.formats.table.ReadingLog;
import dev.bandlot.formats.table.Row;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A site, and the row that faults in it are reported at. */
record SiteEntry(Row row, Site site) {

    SiteEntry named(String id) {
        return new SiteEntry(row, site.withId(id));
    }

    static List<String> placesOf(List<SiteEntry> entries, Predicate<SiteEntry> test) {
        return entries.stream().filter(test).map(entry -> entry.row().place()).toList();
    }

    Stream<Position> positions() {
        return Stream.of(
                        Stream.of(site.position(), site.sender(), site.receiver())
                                .filter(Objects::nonNull),
                        Stream.ofNullable(site.transmitters())
                                .flatMap(List::stream)
                                .map(Transmitter::position),
                        Stream.ofNullable(site.area())
                                .flatMap(area -> area.runs().stream())
                                .flatMap(List::stream))
                .flatMap(positions -> positions);
    }

    /** Tells the log where the site lies and how far it reaches. */
    void recordExtent(ReadingLog log) {
        positions().forEach(position -> {
            if (position instanceof Position.Geographic place) {
                log.covers(place.lon(), place.lat());
            } else if (position instanceof Position.Planar place) {
                log.covers(place.x(), place.y());
            }
        });
        Stream.of(
                        Stream.of(site.rangeMeters(), site.senderRangeMeters(), site.receiverRangeMeters())
                                .filter(Objects::nonNull),
                        Stream.ofNullable(site.pointRangesMeters()).flatMap(List::stream),
                        Stream.ofNullable(site.transmitters())
                                .flatMap(List::stream)
                                .flatMap(each -> Stream.of(each.serviceMeters(), each.interferenceMeters()))
                                .filter(Objects::nonNull)
                                .flatMap(List::stream))
                .flatMap(ranges -> ranges)
                .forEach(log::reaches);
    }
}
