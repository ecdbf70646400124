package dev.bandlot.formats.json;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Outcome;
import dev.bandlot.auction.Position;
import dev.bandlot.auction.Problems;
import dev.bandlot.auction.RoundTerms;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;

/** The auction's types whose JSON is more than their components: defaults, alternatives and flattened rules. */
public final class AuctionCodecs {
    private AuctionCodecs() {}

    static @Nullable Codec<?> find(Class<?> type) {
        if (Interference.class.isAssignableFrom(type)) {
            return new ModelCodec();
        } else if (Bid.class.isAssignableFrom(type)) {
            return Codecs.of(BidFields.class).as(BidFields::toBid, BidFields::of);
        } else if (type == BidFields.Values.class) {
            return new BidFields.ValuesCodec();
        } else if (Position.class.isAssignableFrom(type)) {
            return Codecs.of(PositionFields.class).as(PositionFields::toPosition, PositionFields::of);
        } else if (Mechanism.class.isAssignableFrom(type)) {
            return Codecs.of(MechanismFields.class).as(MechanismFields::toMechanism, MechanismFields::of);
        } else if (type == BundleRules.class) {
            return Codecs.of(BundleFields.class).as((fields, problems) -> fields.toRules(), BundleFields::of);
        } else if (type == Rules.class) {
            return Codecs.of(RuleFields.class).as((fields, problems) -> fields.toRules(), RuleFields::of);
        } else if (type == Auction.class) {
            return Codecs.of(AuctionFields.class).as((fields, problems) -> fields.toAuction(), AuctionFields::of);
        } else if (type == Outcome.TicketRange.class) {
            return Codecs.listOf(Long.class)
                    .as(AuctionCodecs::toTicketRange, range -> List.of(range.start(), range.end()))
                    .shaped(new JsonShape.Array(JsonShape.of(Long.class), 2));
        }
        return AreaCodec.find(type);
    }

    public static Bid readBid(InputStream source, String site) {
        return JsonStreams.read(source, (parser, problems) -> readBid(parser, site, problems));
    }

    public static @Nullable Bid bindBid(JsonNode tree, String site, Problems problems) {
        try (JsonParser parser = JsonStreams.parserOver(tree)) {
            return readBid(parser, site, problems);
        }
    }

    public static Rules rulesWithDefaults(
            List<Integer> channels,
            Interference interference,
            @Nullable BundleRules bundles,
            @Nullable Long reservePerChannel,
            @Nullable Mechanism mechanism) {
        return new Rules(
                channels,
                interference,
                Objects.requireNonNullElse(bundles, BundleRules.UNRESTRICTED),
                Objects.requireNonNullElse(reservePerChannel, 0L),
                Objects.requireNonNullElse(mechanism, Mechanism.DEFAULT));
    }

    private static @Nullable Bid readBid(JsonParser parser, String site, Problems problems) {
        BidFields fields = Codecs.of(BidFields.class).read(parser, problems);
        return fields == null ? null : fields.toBidOf(site, problems);
    }

    private static Outcome.@Nullable TicketRange toTicketRange(List<Long> pair, Problems problems) {
        if (pair.size() != 2) {
            problems.add("must be a pair: [start, end]");
            return null;
        }
        return new Outcome.TicketRange(pair.get(0), pair.get(1));
    }

    private record PositionFields(
            @Nullable Double lat,
            @Nullable Double lon,
            @Nullable Double x,
            @Nullable Double y) {
        static PositionFields of(Position position) {
            if (position instanceof Position.Geographic place) {
                return new PositionFields(place.lat(), place.lon(), null, null);
            }
            Position.Planar place = (Position.Planar) position;
            return new PositionFields(null, null, place.x(), place.y());
        }

        @Nullable
        Position toPosition(Problems problems) {
            boolean geographic = lat != null || lon != null;
            if (geographic == (x != null || y != null)) {
                problems.add("must have either lat and lon, or x and y");
            } else if (lat != null && lon != null) {
                return new Position.Geographic(lat, lon);
            } else if (x != null && y != null) {
                return new Position.Planar(x, y);
            } else if (geographic) {
                problems.add(lat == null ? "lat" : "lon", "is required");
            } else {
                problems.add(x == null ? "x" : "y", "is required");
            }
            return null;
        }
    }

    private enum MechanismType {
        LAVI_SWAMY,
        VCG,
        AUTO
    }

    private record MechanismFields(
            MechanismType type,
            Mechanism.@Nullable Range range,
            @Nullable Integer tileSize,
            Mechanism.@Nullable Bidders bidders,
            @Nullable Long workBudget) {

        /** Pricing sites is left unsaid, as it is in the rules that stored rounds have hashed. */
        static MechanismFields of(Mechanism mechanism) {
            if (mechanism instanceof Mechanism.LaviSwamy lottery) {
                return new MechanismFields(
                        MechanismType.LAVI_SWAMY,
                        lottery.range(),
                        lottery.tileSize(),
                        lottery.pricesBrokers() ? lottery.bidders() : null,
                        null);
            }
            return mechanism instanceof Mechanism.Auto auto
                    ? new MechanismFields(MechanismType.AUTO, null, null, null, auto.workBudget())
                    : new MechanismFields(MechanismType.VCG, null, mechanism.tileSize(), null, null);
        }

        @Nullable
        Mechanism toMechanism(Problems problems) {
            int before = problems.count();
            if (range != null && type != MechanismType.LAVI_SWAMY) {
                problems.add("range", "belongs only to lavi-swamy");
            }
            if (bidders != null && type != MechanismType.LAVI_SWAMY) {
                problems.add("bidders", "belongs only to lavi-swamy: vcg always prices sites, and auto brokers");
            }
            if (workBudget != null && type != MechanismType.AUTO) {
                problems.add(
                        "workBudget", "belongs only to auto; under the other mechanisms it is a setting of the round");
            }
            if (tileSize != null && type == MechanismType.AUTO) {
                problems.add("tileSize", "does not belong to auto, which chooses its own tiles; leave it out");
            }
            return problems.count() > before
                    ? null
                    : switch (type) {
                        case LAVI_SWAMY ->
                            new Mechanism.LaviSwamy(
                                    Objects.requireNonNullElse(range, Mechanism.Range.TIGHT),
                                    tileSize,
                                    Objects.requireNonNullElse(bidders, Mechanism.Bidders.SITES));
                        case VCG -> new Mechanism.Vcg(tileSize);
                        case AUTO ->
                            new Mechanism.Auto(
                                    Objects.requireNonNullElse(workBudget, Mechanism.Auto.DEFAULT_WORK_BUDGET));
                    };
        }
    }

    private record BundleFields(
            @Defaulted BundleRules.@Nullable Shape shape,
            @Nullable Integer maxChannels) {
        static BundleFields of(BundleRules rules) {
            return new BundleFields(rules.shape(), rules.maxChannels());
        }

        BundleRules toRules() {
            return new BundleRules(Objects.requireNonNullElse(shape, BundleRules.Shape.ANY), maxChannels);
        }
    }

    private record RuleFields(
            List<Integer> channels,
            Interference interference,
            @Defaulted @Nullable BundleRules bundles,
            @Defaulted @Nullable Long reservePerChannel,
            @Defaulted @Nullable Mechanism mechanism,
            @Nullable String minEngineVersion,
            @Nullable Integer maxChannelsPerBroker,
            @Nullable List<Bid.Language> languages,
            @Nullable RoundTerms terms) {
        static RuleFields of(Rules rules) {
            return new RuleFields(
                    rules.channels(),
                    rules.interference(),
                    rules.bundles(),
                    rules.reservePerChannel(),
                    rules.mechanism(),
                    rules.minEngineVersion(),
                    rules.maxChannelsPerBroker(),
                    rules.languages(),
                    rules.terms());
        }

        Rules toRules() {
            return rulesWithDefaults(channels, interference, bundles, reservePerChannel, mechanism)
                    .withMinEngineVersion(minEngineVersion)
                    .withMaxChannelsPerBroker(maxChannelsPerBroker)
                    .withLanguages(languages)
                    .withTerms(terms);
        }
    }

    private record AuctionFields(
            String seed,
            List<Integer> channels,
            Interference interference,
            @Defaulted @Nullable BundleRules bundles,
            @Defaulted @Nullable Long reservePerChannel,
            @Defaulted @Nullable Mechanism mechanism,
            @Nullable String minEngineVersion,
            @Nullable Integer maxChannelsPerBroker,
            @Nullable List<Bid.Language> languages,
            @Nullable RoundTerms terms,
            List<Site> sites,
            List<Bid> bids,
            @Nullable List<Incumbent> incumbents) {
        static AuctionFields of(Auction auction) {
            Rules rules = auction.rules();
            return new AuctionFields(
                    auction.seed(),
                    rules.channels(),
                    rules.interference(),
                    rules.bundles(),
                    rules.reservePerChannel(),
                    rules.mechanism(),
                    rules.minEngineVersion(),
                    rules.maxChannelsPerBroker(),
                    rules.languages(),
                    rules.terms(),
                    auction.sites(),
                    auction.bids(),
                    auction.incumbents().isEmpty() ? null : auction.incumbents());
        }

        Auction toAuction() {
            Rules rules = rulesWithDefaults(channels, interference, bundles, reservePerChannel, mechanism)
                    .withMinEngineVersion(minEngineVersion)
                    .withMaxChannelsPerBroker(maxChannelsPerBroker)
                    .withLanguages(languages)
                    .withTerms(terms);
            return new Auction(seed, rules, sites, bids, Objects.requireNonNullElse(incumbents, List.of()));
        }
    }
}
