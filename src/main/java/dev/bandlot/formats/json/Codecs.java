package dev.bandlot.formats.json;

import dev.bandlot.auction.Bid;
import dev.bandlot.auction.Incumbent;
import dev.bandlot.auction.Limits;
import dev.bandlot.auction.Site;
import dev.bandlot.propagation.BuiltUp;
import dev.bandlot.propagation.Propagation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Finds the codec for a Java type. */
final class Codecs {
    private static final ClassValue<Codec<?>> BY_CLASS = new ClassValue<>() {
        @Override
        protected Codec<?> computeValue(Class<?> type) {
            return create(type);
        }
    };

    private Codecs() {}

    @SuppressWarnings("unchecked") // create() pairs each class with a codec of that class
    static <T> Codec<T> of(Class<T> type) {
        return (Codec<T>) BY_CLASS.get(type);
    }

    static <T> Codec<List<T>> listOf(Class<T> element) {
        return new ListCodec<>(of(element), longestListOf(element));
    }

    @SuppressWarnings("unchecked") // the caller holds a value of the type that it names
    static Codec<Object> ofGeneric(Type type) {
        if (type instanceof Class<?> plain) {
            return (Codec<Object>) of(plain);
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class) && arguments[0].equals(Integer.class)) {
                return (Codec<Object>) (Codec<?>) new ChannelListCodec();
            }
            if (generic.getRawType().equals(List.class)) {
                return (Codec<Object>) (Codec<?>) new ListCodec<>(ofGeneric(arguments[0]), longestListOf(arguments[0]));
            }
            if (generic.getRawType().equals(Map.class) && arguments[0].equals(Integer.class)) {
                return (Codec<Object>) (Codec<?>) MapCodec.byChannel(ofGeneric(arguments[1]));
            }
            if (generic.getRawType().equals(Map.class) && arguments[0].equals(String.class)) {
                return (Codec<Object>) (Codec<?>) MapCodec.byName(ofGeneric(arguments[1]));
            }
        }
        throw new IllegalArgumentException("No JSON form for " + type);
    }

    private static Codec<?> create(Class<?> type) {
        Codec<?> special = type == Propagation.class ? PropagationFields.codec() : AuctionCodecs.find(type);
        if (special != null) {
            // Known by the type that it stands for, not by the record that lists its fields.
            return special.shape() instanceof JsonShape.Struct struct
                            && !struct.type().isAssignableFrom(type)
                    ? special.shaped(new JsonShape.Struct(type, struct.fields()))
                    : special;
        }
        if (type == BuiltUp.class) {
            return new BuiltUpCodec();
        }
        if (type.isRecord() && type != CalendarDuration.class) {
            return new RecordCodec<>(type);
        }
        return JsonNode.class.equals(type) ? new TreeCodec() : ScalarCodec.of(type);
    }

    /** Limits are applied while streaming, so that an oversized list is never held in memory. */
    private static int longestListOf(Type element) {
        if (element.equals(Site.class) || element.equals(Bid.class) || element.equals(Incumbent.class)) {
            return Limits.SITES;
        }
        if (element.equals(Bid.Offer.class)) {
            return Limits.OFFERS_PER_BID;
        }
        // Every list of whole numbers holds channels, or one value for each.
        return element.equals(Integer.class) || element.equals(Long.class) ? Limits.CHANNELS : Limits.CONFLICTS;
    }
}
