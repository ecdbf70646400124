package dev.bandlot.auction;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A market's public rules. In an auction file these fields stand at the top level.
 *
 * @param minEngineVersion the oldest engine that may clear the auction. The service sets it when a round opens, so that
 *     an outcome cannot pass for an older engine's and escape the checks of today's.
 */
public record Rules(
        List<Integer> channels,
        Interference interference,
        BundleRules bundles,
        long reservePerChannel,
        Mechanism mechanism,
        @Nullable String minEngineVersion) {

    /** Rules under which any engine may clear. */
    public Rules(
            List<Integer> channels,
            Interference interference,
            BundleRules bundles,
            long reservePerChannel,
            Mechanism mechanism) {
        this(channels, interference, bundles, reservePerChannel, mechanism, null);
    }

    /** Copies the channels. It checks nothing: see {@link Validator#checkRules}. */
    public Rules {
        channels = List.copyOf(channels);
    }

    /** The same market, cleared another way. */
    public Rules withMechanism(Mechanism other) {
        return new Rules(channels, interference, bundles, reservePerChannel, other, minEngineVersion);
    }

    /** The same channels and prices under another model, or the same model among fewer sites. */
    public Rules withInterference(Interference other) {
        return new Rules(channels, other, bundles, reservePerChannel, mechanism, minEngineVersion);
    }

    /** The same market, for this engine and later ones; null allows any. */
    public Rules withMinEngineVersion(@Nullable String version) {
        return new Rules(channels, interference, bundles, reservePerChannel, mechanism, version);
    }

    /** The most channels that the site may hold at once. */
    public int widestBundle(Site site) {
        int widest = Math.min(channels.size(), Objects.requireNonNullElse(bundles.maxChannels(), Integer.MAX_VALUE));
        return Math.min(widest, Objects.requireNonNullElse(site.maxChannels(), Integer.MAX_VALUE));
    }
}
