package dev.bandlot.formats.convert;

import dev.bandlot.auction.Auction;
import dev.bandlot.auction.Bid;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Interference;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Mechanism;
import dev.bandlot.auction.Problem;
import dev.bandlot.auction.Rules;
import dev.bandlot.auction.Site;
import dev.bandlot.auction.Validator;
import dev.bandlot.formats.upload.FileFormat;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UserFile;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An auction made from another tool's files, to be cleared exactly.
 *
 * @param notes what a reader of its outcome needs to know, such as the scale of its money
 */
public record Conversion(Auction auction, List<String> notes) {
    static final String SEED = "converted";

    public enum Format {
        CATS,
        DIMACS,
        FCC
    }

    /**
     * Converts one CATS or DIMACS file, or the FCC's two files in either order. Each fault names its file.
     *
     * @param files each file's content by its name
     * @param named the format, or null to tell it from the content
     * @param scale what CATS prices are multiplied by, or null for the least power of ten that makes them all whole
     */
    public static Conversion of(Map<String, byte[]> files, @Nullable Format named, @Nullable Long scale) {
        Map<String, String> texts = new LinkedHashMap<>();
        files.forEach((name, content) -> texts.put(name, within(name, () -> textOf(content))));
        Map.Entry<String, String> first = texts.entrySet().iterator().next();
        Format format = named != null
                ? named
                : within(
                        first.getKey(),
                        () -> detect(first.getValue())
                                .orElseThrow(
                                        () -> new InvalidInputException(
                                                "",
                                                "not a CATS file (no 'goods' line), a DIMACS graph (no 'p edge' line) or an FCC file (no DOMAIN or CO rows)")));
        if (format != Format.FCC && files.size() != 1) {
            throw new InvalidInputException("", "a " + format + " auction is one file, not " + files.size());
        }
        if (format != Format.CATS && scale != null) {
            throw new InvalidInputException("--scale", "applies only to CATS prices");
        }
        Conversion conversion = switch (format) {
            case CATS -> within(first.getKey(), () -> Cats.convert(first.getValue(), scale));
            case DIMACS -> within(first.getKey(), () -> Dimacs.convert(first.getValue()));
            case FCC -> FccConstraints.convert(texts);
        };
        Validator.requireValid(conversion.auction());
        return conversion;
    }

    /** Whether the file shows itself to be in one of these formats. */
    public static boolean recognises(byte[] content) {
        try {
            return UserFile.open(content, Map.of()).format() == FileFormat.CSV
                    && detect(textOf(content)).isPresent();
        } catch (InvalidInputException e) {
            return false;
        }
    }

    static Conversion of(
            List<Integer> channels,
            Interference model,
            @Nullable Integer widest,
            List<Site> sites,
            List<Bid> bids,
            List<String> notes) {
        Rules rules =
                new Rules(channels, model, new BundleRules(BundleRules.Shape.ANY, widest), 0, new Mechanism.Vcg(null));
        return new Conversion(new Auction(SEED, rules, sites, bids, List.of()), notes);
    }

    /** Puts the file's name before each fault's place. */
    public static <T> T within(String file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(fault ->
                            new Problem(fault.field().isEmpty() ? file : file + ": " + fault.field(), fault.message()))
                    .toList());
        }
    }

    private static String textOf(byte[] content) {
        return TextFile.decode(UserFile.open(content, Map.of()).bytes(), null).text();
    }

    private static Optional<Format> detect(String text) {
        Map<Format, String> signs = new EnumMap<>(Map.of(
                Format.CATS, "goods\\h+\\S+\\h*(%.*)?$",
                Format.DIMACS, "p\\h+\\w+\\h+\\d",
                Format.FCC, "\"?(DOMAIN|CO|ADJ[+-]\\d)\"?(\\h*[,;|\\t]\\h*\"?\\d+\"?){2}\\h*([,;|\\t]|$)"));
        return signs.entrySet().stream()
                .filter(sign -> Pattern.compile("(?im)^\\h*" + sign.getValue())
                        .matcher(text)
                        .find())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
