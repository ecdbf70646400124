package dev.bandlot.propagation;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Transmitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The sites that hold channels after a round, as winners or as incumbents, indexed by where their transmitters stand. */
final class Holders {
    private final List<Holder> winners = new ArrayList<>();
    private final List<String> unmodelled = new ArrayList<>();
    private final STRtree emitters = new STRtree();

    /** It is not a record, since it is a key in maps and a site's hash is slow. */
    static final class Holder {
        private final Site site;
        private final int[] channels;

        private Holder(Site site, SortedSet<Integer> channels) {
            this.site = site;
            this.channels = channels.stream().mapToInt(Integer::intValue).toArray();
        }

        Site site() {
            return site;
        }

        /** In rising order. */
        int[] channels() {
            return channels;
        }

        boolean holds(int channel) {
            return Arrays.binarySearch(channels, channel) >= 0;
        }

        /** Whether it is another site, outside this one's network, that shares a channel with it. */
        boolean isRivalOf(Holder other) {
            return !site.id().equals(other.site.id())
                    && !site.sharesNetworkWith(other.site)
                    && Arrays.stream(channels).anyMatch(other::holds);
        }
    }

    record Emitter(Holder holder, Transmitter transmitter) {}

    Holders(List<Site> sites, List<Incumbent> incumbents, Map<String, List<Integer>> won) {
        Map<String, SortedSet<Integer>> leased = new HashMap<>();
        incumbents.forEach(lease ->
                leased.computeIfAbsent(lease.site(), site -> new TreeSet<>()).addAll(lease.channels()));
        for (Site site : sites) {
            List<Transmitter> transmitters = Objects.requireNonNullElse(site.transmitters(), List.of());
            if (won.containsKey(site.id())) {
                winners.add(add(site, new TreeSet<>(won.get(site.id())), transmitters));
            } else if (leased.containsKey(site.id())) {
                // An incumbent lists an antenna once for each pair of contours under which it holds a lease.
                add(
                        site,
                        leased.get(site.id()),
                        transmitters.stream()
                                .map(each -> each.withId(null).withContours(null, null))
                                .distinct()
                                .toList());
            }
        }
        emitters.build();
    }

    private Holder add(Site site, SortedSet<Integer> channels, List<Transmitter> transmitters) {
        Holder holder = new Holder(site, channels);
        List<Transmitter> known =
                transmitters.stream().filter(Holders::isModelled).toList();
        if (known.size() < transmitters.size()) {
            unmodelled.add(site.id());
        }
        for (Transmitter transmitter : known) {
            Position.Geographic place = (Position.Geographic) transmitter.position();
            emitters.insert(
                    new Envelope(place.lon(), place.lon(), place.lat(), place.lat()), new Emitter(holder, transmitter));
        }
        return holder;
    }

    private static boolean isModelled(Transmitter transmitter) {
        Problems problems = new Problems();
        Propagation.checkTransmitter(transmitter, problems);
        return problems.count() == 0;
    }

    /** In the order of the sites. */
    List<Holder> winners() {
        return winners;
    }

    /** The sites with a transmitter whose height or power is not known, as under a lease from before the market had propagation. */
    List<String> unmodelled() {
        return List.copyOf(unmodelled);
    }

    /** The transmitters of a holder's rivals within a distance of a point, and some a little farther. */
    List<Emitter> rivalsOf(Holder holder, Position.Geographic point, double meters) {
        List<Emitter> rivals = new ArrayList<>();
        for (int turn = -360; turn <= 360; turn += 360) {
            Envelope box = GeodesicPath.boxAround(point, meters);
            box.translate(turn, 0);
            emitters.query(box, found -> {
                if (found instanceof Emitter emitter && emitter.holder().isRivalOf(holder)) {
                    rivals.add(emitter);
                }
            });
        }
        return rivals;
    }
}
