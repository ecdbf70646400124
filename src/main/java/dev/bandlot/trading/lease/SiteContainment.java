package dev.bandlot.trading.lease;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.trading.market.Antennas;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether a site stays where it is and reaches nowhere further, so that it harms no one more than it did. */
final class SiteContainment {
    private SiteContainment() {}

    static boolean contains(Site before, Site after) {
        return placeOf(before).equals(placeOf(after))
                && isWithin(rangesOf(after), rangesOf(before))
                && (Objects.equals(before.powerDbm(), after.powerDbm())
                        || (before.powerDbm() != null
                                && after.powerDbm() != null
                                && after.powerDbm() < before.powerDbm()))
                && areWithin(Antennas.transmittersOf(after), Antennas.transmittersOf(before));
    }

    private static List<@Nullable Object> placeOf(Site site) {
        return Arrays.asList(site.position(), site.sender(), site.receiver(), site.area(), site.lot());
    }

    private static List<Double> rangesOf(Site site) {
        double range = Objects.requireNonNullElse(site.rangeMeters(), 0.0);
        return Stream.concat(
                        Stream.of(
                                range,
                                Objects.requireNonNullElse(site.senderRangeMeters(), range),
                                Objects.requireNonNullElse(site.receiverRangeMeters(), range)),
                        Objects.requireNonNullElse(site.pointRangesMeters(), List.<Double>of()).stream())
                .toList();
    }

    private static boolean areWithin(List<Transmitter> after, List<Transmitter> before) {
        Map<Position, List<Transmitter>> byMast = before.stream().collect(Collectors.groupingBy(Transmitter::position));
        return after.stream()
                .allMatch(inner -> byMast.getOrDefault(inner.position(), List.of()).stream()
                        .anyMatch(outer -> isContourWithin(inner.serviceMeters(), outer.serviceMeters())
                                && isContourWithin(inner.interferenceMeters(), outer.interferenceMeters())));
    }

    /** A circle holds any contour that is nowhere longer. */
    private static boolean isContourWithin(@Nullable List<Double> inner, @Nullable List<Double> outer) {
        return inner != null
                && outer != null
                && (outer.size() == 1 ? Collections.max(inner) <= outer.get(0) : isWithin(inner, outer));
    }

    private static boolean isWithin(List<Double> inner, List<Double> outer) {
        return inner.size() == outer.size()
                && IntStream.range(0, inner.size()).allMatch(i -> inner.get(i) <= outer.get(i));
    }
}
