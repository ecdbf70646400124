package dev.bandlot.trading.round;

import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.interference.AdjacentChannel;
import dev.bandlot.interference.CombinedModel;
import dev.bandlot.trading.market.ChannelsGained;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/**
 * Keeps a round to the channels that it opened with, while its market gains more. Its auction names no other channel, so
 * it cannot take account of a lease on one. That matters only where the lease would shut an adjacent channel or count
 * towards a cap, and no such lease may be made while the round is open.
 */
@Component
public class RoundChannels {
    private static final int ROUNDS_KEPT = 256;

    /** An open round, and the channels that must not be leased in its period until it has closed. */
    public record Hold(UUID round, RoundTimes times, List<Integer> channels) {}

    private record Sold(Set<Integer> channels, boolean capped, boolean adjacent) {
        boolean overlooks(int channel) {
            return !channels.contains(channel)
                    && (capped || (adjacent && (channels.contains(channel - 1) || channels.contains(channel + 1))));
        }
    }

    private final Rounds rounds;
    private final RoundDocuments documents;
    private final ConcurrentLruCache<UUID, Sold> sold = new ConcurrentLruCache<>(ROUNDS_KEPT, this::load);

    RoundChannels(Rounds rounds, RoundDocuments documents) {
        this.rounds = rounds;
        this.documents = documents;
    }

    /** Those of a round that has opened. */
    public Set<Integer> of(UUID round) {
        return sold.get(round).channels();
    }

    /** What the market's open rounds hold back of these channels. */
    public List<Hold> holdsOn(UUID market, List<Integer> channels) {
        return rounds.findOpenIn(market).stream()
                .map(round -> Map.entry(
                        round,
                        channels.stream().filter(sold.get(round)::overlooks).toList()))
                .filter(held -> !held.getValue().isEmpty())
                .map(held ->
                        new Hold(held.getKey(), rounds.require(held.getKey()).times(), held.getValue()))
                .toList();
    }

    /** The site, with no other channels than these in any of its lists. */
    public static Site narrowed(Site site, Set<Integer> channels) {
        if (Stream.of(site.allowedChannels(), site.barredChannels(), site.preferredChannels())
                .allMatch(named -> named == null || channels.containsAll(named))) {
            return site;
        }
        List<Integer> preferred = among(site.preferredChannels(), channels);
        return site.withLimits(site.maxChannels(), among(site.allowedChannels(), channels))
                .withBarredChannels(among(site.barredChannels(), channels))
                .withPreferredChannels(preferred == null || preferred.isEmpty() ? null : preferred);
    }

    /** The holder on these channels alone. One that is left with none is still an incumbent, and so does not bid. */
    public static Incumbent narrowed(Incumbent holder, Set<Integer> channels) {
        int[] kept = IntStream.range(0, holder.channels().size())
                .filter(position -> channels.contains(holder.channels().get(position)))
                .toArray();
        return new Incumbent(
                holder.site(),
                at(kept, holder.channels()),
                holder.powersDbm() == null ? null : at(kept, holder.powersDbm()),
                holder.peakPowersDbm() == null ? null : at(kept, holder.peakPowersDbm()));
    }

    @EventListener
    void warnOfOpenRounds(ChannelsGained change) {
        rounds.findOpenIn(change.market())
                .forEach(round -> change.warnings()
                        .add("Round " + round + " is open, and keeps the channels that it opened with."));
    }

    private static @Nullable List<Integer> among(@Nullable List<Integer> named, Set<Integer> channels) {
        return named == null ? null : named.stream().filter(channels::contains).toList();
    }

    private static <T> List<T> at(int[] positions, List<T> all) {
        return Arrays.stream(positions).mapToObj(all::get).toList();
    }

    private Sold load(UUID round) {
        Rules rules = documents.require(round, RoundDocuments.RULES);
        return new Sold(
                Set.copyOf(rules.channels()),
                rules.maxChannelsPerBroker() != null,
                shutsAdjacent(rules.interference()));
    }

    private static boolean shutsAdjacent(Interference model) {
        return model instanceof AdjacentChannel
                || (model instanceof CombinedModel combined
                        && combined.parts().stream().anyMatch(RoundChannels::shutsAdjacent));
    }
}
