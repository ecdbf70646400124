package dev.bandlot.formats.json;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Bid.Language;
import dev.bandlot.auction.Problems;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;

/** A bid as JSON has it, before its language has decided which fields belong. */
record BidFields(
        @Nullable String site,
        @Defaulted @Nullable Language language,
        @Nullable List<Bid.Offer> offers,
        @Nullable Values values) {

    /** An array under {@code by-count}, an object under {@code additive}. */
    record Values(@Nullable List<Long> byCount, @Nullable Map<Integer, Long> byChannel) {}

    static BidFields of(Bid bid) {
        if (bid instanceof Bid.Xor xor) {
            return new BidFields(bid.site(), Language.XOR, xor.offers(), null);
        }
        if (bid instanceof Bid.ByCount byCount) {
            return new BidFields(bid.site(), Language.BY_COUNT, null, new Values(byCount.values(), null));
        }
        return new BidFields(bid.site(), Language.ADDITIVE, null, new Values(null, ((Bid.Additive) bid).values()));
    }

    @Nullable
    Bid toBid(Problems problems) {
        if (site == null) {
            problems.add("site", "is required");
            return null;
        }
        return toBidOf(site, problems);
    }

    @Nullable
    Bid toBidOf(String bidder, Problems problems) {
        if (site != null && !site.equals(bidder)) {
            problems.add(
                    "site", "must be '" + NameSuggestions.shortened(bidder) + "', the site being bid for, or left out");
        } else if (language == null && offers == null) {
            problems.add("language", "is required: xor (with offers), by-count or additive (with values)");
        } else if (language == null || language == Language.XOR) {
            if (offers != null && values == null) {
                return new Bid.Xor(bidder, offers);
            }
            problems.add(
                    offers == null ? "offers" : "values",
                    offers == null ? "is required in an xor bid" : "does not belong in an xor bid");
        } else if (offers != null) {
            problems.add("offers", "belongs only in an xor bid; this language takes values");
        } else if (language == Language.BY_COUNT) {
            if (values != null && values.byCount() != null) {
                return new Bid.ByCount(bidder, values.byCount());
            }
            problems.add("values", "must be an array in a by-count bid: the value of one channel, of two, and so on");
        } else if (values != null && values.byChannel() != null) {
            return new Bid.Additive(bidder, values.byChannel());
        } else {
            problems.add("values", "must be an object in an additive bid, from channel number to value");
        }
        return null;
    }

    @Override
    public String toString() {
        return "sealed bid of " + site;
    }

    static final class ValuesCodec implements Codec<Values> {
        private final Codec<List<Long>> byCount = Codecs.listOf(Long.class);
        private final Codec<Map<Integer, Long>> byChannel = MapCodec.byChannel(Codecs.of(Long.class));

        @Override
        public @Nullable Values read(JsonParser parser, Problems problems) {
            return switch (parser.currentToken()) {
                case START_ARRAY -> new Values(byCount.read(parser, problems), null);
                case START_OBJECT -> new Values(null, byChannel.read(parser, problems));
                default -> Codec.mismatch("an array or an object", parser, problems);
            };
        }

        @Override
        public JsonShape shape() {
            return new JsonShape.Any();
        }

        @Override
        public void write(Values values, JsonGenerator generator) {
            if (values.byCount() != null) {
                byCount.write(values.byCount(), generator);
            } else {
                byChannel.write(Objects.requireNonNull(values.byChannel()), generator);
            }
        }
    }
}
