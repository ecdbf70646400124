package dev.bandlot.trading.market;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problems;
import dev.bandlot.platform.domain.ConflictException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A band for each of a market's channels, from the lowest frequency up. */
record ChannelPlan(List<ChannelBand> bands) {
    private static final long HIGHEST_HZ = 3_000_000_000_000L;
    private static final ErrorCode OUT_OF_BAND =
            ErrorCode.of("band-out-of-range").with("highestHz", HIGHEST_HZ);

    /** This plan with bands for the channels that it lacks. Its own may be given again, unchanged. */
    ChannelPlan extendedBy(List<ChannelBand> given, List<Integer> channels) {
        Set<Integer> named = given.stream().map(ChannelBand::channel).collect(Collectors.toSet());
        ChannelPlan after = checked(
                Stream.concat(given.stream(), bands.stream().filter(band -> !named.contains(band.channel())))
                        .toList(),
                channels);
        if (!after.bands.containsAll(bands)) {
            throw new ConflictException(
                    "The market's channels have their frequencies already, and these never change.");
        }
        return after;
    }

    /** Bands must not overlap, since the auction sells channels as separate goods. */
    private static ChannelPlan checked(List<ChannelBand> bands, List<Integer> channels) {
        Problems all = new Problems();
        Problems problems = all.at("frequencies");
        Set<Integer> missing = new TreeSet<>(channels);
        for (int i = 0; i < bands.size(); i++) {
            ChannelBand band = bands.get(i);
            if (!missing.remove(band.channel())) {
                problems.at(i)
                        .add(
                                "channel",
                                (channels.contains(band.channel()) ? "repeats channel " : "unknown channel ")
                                        + band.channel());
            }
            if (band.lowHz() < 1 || band.lowHz() > HIGHEST_HZ) {
                problems.at(i).add("lowHz", "must be between 1 and " + HIGHEST_HZ, OUT_OF_BAND);
            }
            if (band.highHz() <= band.lowHz() || band.highHz() > HIGHEST_HZ) {
                problems.at(i).add("highHz", "must be above lowHz, and at most " + HIGHEST_HZ, OUT_OF_BAND);
            }
        }
        if (!missing.isEmpty()) {
            problems.add("must cover every channel, but lacks channel "
                    + missing.iterator().next());
        }
        all.throwIfAny();
        List<ChannelBand> rising = bands.stream()
                .sorted(Comparator.comparingLong(ChannelBand::lowHz))
                .toList();
        for (int i = 1; i < rising.size(); i++) {
            if (rising.get(i).lowHz() < rising.get(i - 1).highHz()) {
                problems.add("channels " + rising.get(i - 1).channel() + " and "
                        + rising.get(i).channel() + " overlap");
            }
        }
        all.throwIfAny();
        return new ChannelPlan(rising);
    }
}
