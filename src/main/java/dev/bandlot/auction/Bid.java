package dev.bandlot.auction;

import java.util.List;
import java.util.Map;

/** A site's sealed values. No {@code toString} shows them, so a stray log line cannot. */
public sealed interface Bid {

    /** The id of the site that bids. A site has at most one bid. */
    String site();

    /** The ways in which a site can state its values. */
    enum Language {
        XOR,
        BY_COUNT,
        ADDITIVE
    }

    /** The language that it is written in. */
    default Language language() {
        return this instanceof Xor ? Language.XOR : this instanceof ByCount ? Language.BY_COUNT : Language.ADDITIVE;
    }

    /** What the site would give for exactly these channels. */
    long valueOf(List<Integer> channels);

    /** A value for each named bundle. Any other bundle, a superset too, is worth 0. */
    record Xor(String site, List<Offer> offers) implements Bid {

        @Override
        public long valueOf(List<Integer> channels) {
            long value = 0;
            for (Offer offer : offers) {
                if (offer.value() > value
                        && offer.channels().size() == channels.size()
                        && offer.channels().containsAll(channels)) {
                    value = offer.value();
                }
            }
            return value;
        }

        @Override
        public String toString() {
            return "sealed bid of " + site;
        }
    }

    /** One bundle of an {@link Xor} bid, by channel numbers, and its value in the currency's smallest unit. */
    record Offer(List<Integer> channels, long value) {

        @Override
        public String toString() {
            return "sealed offer";
        }
    }

    /** The value of one channel, of two, and so on; 0 past the end. */
    record ByCount(String site, List<Long> values) implements Bid {

        @Override
        public long valueOf(List<Integer> channels) {
            return channels.isEmpty() || channels.size() > values.size() ? 0 : values.get(channels.size() - 1);
        }

        @Override
        public String toString() {
            return "sealed bid of " + site;
        }
    }

    /** A value for each channel; a bundle is worth their sum. */
    record Additive(String site, Map<Integer, Long> values) implements Bid {

        @Override
        public long valueOf(List<Integer> channels) {
            return channels.stream()
                    .mapToLong(channel -> values.getOrDefault(channel, 0L))
                    .sum();
        }

        @Override
        public String toString() {
            return "sealed bid of " + site;
        }
    }
}
