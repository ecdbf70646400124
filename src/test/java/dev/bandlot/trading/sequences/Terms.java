package dev.bandlot.trading.sequences;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A market's rules of sale, as the test set them. A round keeps a copy from its opening. */
final class Terms {

    static final List<String> LANGUAGES = List.of("by-count", "additive", "xor");

    /** Null for none. */
    Integer cap;

    List<String> languages = LANGUAGES;

    /** The channels are numbered from 1 up to this. */
    int channels = 3;

    /** The accounts that are in the market's one group. */
    final Set<Client> grouped = new HashSet<>();

    /** Each lot that is sold, with its own reserve or null. */
    final Map<String, Integer> lots = new TreeMap<>();

    int perChannel;
    int perTransmitter;
    int perSquareKm;

    /** 0 if reserves are not scaled. */
    int periodHours;

    Terms copy() {
        Terms copy = new Terms();
        copy.cap = cap;
        copy.channels = channels;
        copy.languages = languages;
        copy.grouped.addAll(grouped);
        copy.lots.putAll(lots);
        copy.perChannel = perChannel;
        copy.perTransmitter = perTransmitter;
        copy.perSquareKm = perSquareKm;
        copy.periodHours = periodHours;
        return copy;
    }

    List<Integer> channelList() {
        return LeaseCheck.CHANNELS.subList(0, channels);
    }

    boolean takes(Bid bid) {
        Stream<Integer> named = bid instanceof Bid.Xor xor
                ? xor.offers().stream().flatMap(offer -> offer.channels().stream())
                : bid instanceof Bid.Additive additive ? additive.values().keySet().stream() : Stream.empty();
        return named.allMatch(channel -> channel <= channels)
                && languages.contains(
                        bid instanceof Bid.ByCount ? "by-count" : bid instanceof Bid.Additive ? "additive" : "xor");
    }

    boolean sellsTo(Site site) {
        return site.lot() == null || lots.containsKey(site.lot());
    }

    boolean countsAsOne(Client one, Client other) {
        return one.equals(other) || (grouped.contains(one) && grouped.contains(other));
    }

    /** For one channel. A lease of 0 hours is a round with no lease period. */
    long reserveOf(Site site, double squareKm, int leaseHours) {
        int base = site.lot() == null ? perChannel : Objects.requireNonNullElse(lots.get(site.lot()), perChannel);
        int transmitters = site.transmitters() == null ? 1 : site.transmitters().size();
        double sum = base + perTransmitter * transmitters + perSquareKm * squareKm;
        return (long) Math.ceil(periodHours == 0 || leaseHours == 0 ? sum : sum * leaseHours / periodHours);
    }
}
