package dev.bandlot.auction;

import java.util.List;
import java.util.Objects;

/** A market's public rules. In an auction file these fields stand at the top level. */
public record Rules(
        List<Integer> channels,
        Interference interference,
        BundleRules bundles,
        long reservePerChannel,
        Mechanism mechanism) {

    /** Copies the channels. It checks nothing: see {@link Validator#checkRules}. */
    public Rules {
        channels = List.copyOf(channels);
    }

    /** The same market, cleared another way. */
    public Rules withMechanism(Mechanism other) {
        return new Rules(channels, interference, bundles, reservePerChannel, other);
    }

    /** The same channels and prices under another model, or the same model among fewer sites. */
    public Rules withInterference(Interference other) {
        return new Rules(channels, other, bundles, reservePerChannel, mechanism);
    }

    /** The most channels that the site may hold at once. */
    public int widestBundle(Site site) {
        int widest = Math.min(channels.size(), Objects.requireNonNullElse(bundles.maxChannels(), Integer.MAX_VALUE));
        return Math.min(widest, Objects.requireNonNullElse(site.maxChannels(), Integer.MAX_VALUE));
    }
}
