package dev.bandlot.auction;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A market's public rules. In an auction file these fields stand at the top level.
 *
 * @param minEngineVersion the oldest engine that may clear the auction. The service sets it when a round opens, so that
 *     an outcome cannot pass for an older engine's and escape the checks of today's.
 * @param maxChannelsPerBroker for each site that holds a channel, the most different channels that it and those of its
 *     broker's sites that it meets may hold together, leases included
 * @param languages the only bid languages that are taken; null takes all
 * @param terms what the service made its sites' reserves and brokers from, if they are not simply the rules' and the accounts
 */
public record Rules(
        List<Integer> channels,
        Interference interference,
        BundleRules bundles,
        long reservePerChannel,
        Mechanism mechanism,
        @Nullable String minEngineVersion,
        @Nullable Integer maxChannelsPerBroker,
        @Nullable List<Bid.Language> languages,
        @Nullable RoundTerms terms) {

    /** Rules with no cap, which take every bid language. */
    public Rules(
            List<Integer> channels,
            Interference interference,
            BundleRules bundles,
            long reservePerChannel,
            Mechanism mechanism,
            @Nullable String minEngineVersion) {
        this(channels, interference, bundles, reservePerChannel, mechanism, minEngineVersion, null, null, null);
    }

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
        return new Rules(
                channels,
                interference,
                bundles,
                reservePerChannel,
                other,
                minEngineVersion,
                maxChannelsPerBroker,
                languages,
                terms);
    }

    /** The same channels and prices under another model, or the same model among fewer sites. */
    public Rules withInterference(Interference other) {
        return new Rules(
                channels,
                other,
                bundles,
                reservePerChannel,
                mechanism,
                minEngineVersion,
                maxChannelsPerBroker,
                languages,
                terms);
    }

    /** The same market with these channels. A model that names channels must be changed to suit. */
    public Rules withChannels(List<Integer> others) {
        return new Rules(
                others,
                interference,
                bundles,
                reservePerChannel,
                mechanism,
                minEngineVersion,
                maxChannelsPerBroker,
                languages,
                terms);
    }

    /** The same market, for this engine and later ones; null allows any. */
    public Rules withMinEngineVersion(@Nullable String version) {
        return new Rules(
                channels,
                interference,
                bundles,
                reservePerChannel,
                mechanism,
                version,
                maxChannelsPerBroker,
                languages,
                terms);
    }

    /** The same market with another reserve for the sites and lots that have none of their own. */
    public Rules withReservePerChannel(long reserve) {
        return new Rules(
                channels,
                interference,
                bundles,
                reserve,
                mechanism,
                minEngineVersion,
                maxChannelsPerBroker,
                languages,
                terms);
    }

    /** The same market under another cap; null lifts it. */
    public Rules withMaxChannelsPerBroker(@Nullable Integer cap) {
        return new Rules(
                channels, interference, bundles, reservePerChannel, mechanism, minEngineVersion, cap, languages, terms);
    }

    /** The same market for bids in these languages; null takes all. */
    public Rules withLanguages(@Nullable List<Bid.Language> taken) {
        return new Rules(
                channels,
                interference,
                bundles,
                reservePerChannel,
                mechanism,
                minEngineVersion,
                maxChannelsPerBroker,
                taken,
                terms);
    }

    /** The same market as a round opens it. Terms that say nothing are left out, so that they change no hash. */
    public Rules withTerms(@Nullable RoundTerms fixed) {
        return new Rules(
                channels,
                interference,
                bundles,
                reservePerChannel,
                mechanism,
                minEngineVersion,
                maxChannelsPerBroker,
                languages,
                RoundTerms.NONE.equals(fixed) ? null : fixed);
    }

    /** Its terms, or {@link RoundTerms#NONE}. */
    public RoundTerms termsOrNone() {
        return Objects.requireNonNullElse(terms, RoundTerms.NONE);
    }

    /** Whether a bid may be written in this language. */
    public boolean takes(Bid.Language language) {
        return languages == null || languages.contains(language);
    }

    /** Whether every bid must be by count, so that the channels are interchangeable. */
    public boolean takesOnlyCounts() {
        return List.of(Bid.Language.BY_COUNT).equals(languages);
    }

    /** Gives each site's reserve for a channel: its own, or else its lot's, or else the market's. Keep it for many sites. */
    public ToLongFunction<Site> reserves() {
        Map<String, Long> byLot = interference.reservesByLot();
        return site -> site.reservePerChannel() != null
                ? site.reservePerChannel()
                : site.lot() == null ? reservePerChannel : byLot.getOrDefault(site.lot(), reservePerChannel);
    }

    /** The most channels that the site may hold at once. */
    public int widestBundle(Site site) {
        int widest = Math.min(channels.size(), Objects.requireNonNullElse(bundles.maxChannels(), Integer.MAX_VALUE));
        return Math.min(widest, Objects.requireNonNullElse(site.maxChannels(), Integer.MAX_VALUE));
    }
}
