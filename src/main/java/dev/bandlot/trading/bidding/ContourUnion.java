package dev.bandlot.trading.bidding;

import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Transmitter;
import dev.bandlot.trading.market.Antennas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins the transmitters that one site has under different contours into a single list. */
final class ContourUnion {

    private ContourUnion() {}

    /**
     * What a round takes. An antenna is listed once for each pair of contours, with its id only the first time. Where that
     * would be more than a site may have, it is listed once, with circles round all its contours.
     */
    static List<Transmitter> of(List<List<Transmitter>> versions) {
        List<Transmitter> listed = listEach(versions);
        return listed.size() <= Limits.TRANSMITTERS_PER_SITE ? listed : encircle(versions);
    }

    /** Reaches as far as {@link #of} any of these versions does, with no fewer transmitters. It is for checking limits. */
    static List<Transmitter> boundOf(List<List<Transmitter>> versions) {
        List<Transmitter> listed = listEach(versions);
        return listed.size() <= Limits.TRANSMITTERS_PER_SITE
                ? listed
                : Stream.concat(listed.stream(), encircle(versions).stream()).toList();
    }

    private static List<Transmitter> listEach(List<List<Transmitter>> versions) {
        return join(versions, each -> each.withId(null));
    }

    private static List<Transmitter> encircle(List<List<Transmitter>> versions) {
        Map<Transmitter, Double> service = new HashMap<>();
        Map<Transmitter, Double> interference = new HashMap<>();
        versions.stream().flatMap(List::stream).forEach(each -> {
            service.merge(antennaOf(each), each.longestServiceMeters(), Math::max);
            interference.merge(antennaOf(each), each.longestInterferenceMeters(), Math::max);
        });
        return join(versions, ContourUnion::antennaOf).stream()
                .map(each -> each.withContours(
                        List.of(service.getOrDefault(antennaOf(each), 0.0)),
                        List.of(interference.getOrDefault(antennaOf(each), 0.0))))
                .toList();
    }

    /** The first version, and then the keys that it lacks. */
    private static List<Transmitter> join(List<List<Transmitter>> versions, UnaryOperator<Transmitter> key) {
        List<Transmitter> joined = new ArrayList<>(versions.get(0));
        Set<Transmitter> seen = joined.stream().map(key).collect(Collectors.toCollection(HashSet::new));
        versions.stream()
                .skip(1)
                .flatMap(List::stream)
                .map(key)
                .filter(seen::add)
                .forEach(joined::add);
        return joined;
    }

    private static Transmitter antennaOf(Transmitter transmitter) {
        return Antennas.of(transmitter).withId(null);
    }
}
