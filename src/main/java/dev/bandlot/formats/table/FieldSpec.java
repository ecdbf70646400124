package dev.bandlot.formats.table;

import dev.bandlot.formats.json.NameSuggestions;
import dev.bandlot.formats.upload.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A field that a table may hold, and how its column is found.
 *
 * @param option the option that names its column; null for a field that is used only if it turns out to suit
 * @param finder gives the likeliest columns, of which more than one is an error for a field that has an option
 * @param essential whether a table is hardly of its kind without this field or another essential one
 */
public record FieldSpec(
        String field,
        @Nullable String option,
        Content content,
        boolean essential,
        Function<CandidateColumns, List<Integer>> finder) {

    private static final int LONGEST_SAMPLE = 200;

    public enum Content {
        TEXT,
        NUMBER,
        /** Money. Unlike other content, a cell that is merged over several rows is not repeated for each. */
        AMOUNT,
        /** Never in the thousands, so any mark in it is a decimal mark. */
        SMALL_NUMBER
    }

    /** @param keys patterns over a title's key, the surest first */
    public static FieldSpec of(String field, Content content, String... keys) {
        FieldSpec spec = foundBy(field, content, columns -> List.of());
        for (String key : keys) {
            Pattern pattern = Pattern.compile(key);
            spec = spec.or(title -> pattern.matcher(title.key()).matches());
        }
        return spec;
    }

    public static FieldSpec foundBy(String field, Content content, Function<CandidateColumns, List<Integer>> finder) {
        return new FieldSpec(field, field + "Column", content, false, finder);
    }

    /** Text that is used only if it turns out to suit. */
    public static FieldSpec spare(String field, String... keys) {
        return of(field, Content.TEXT, keys).withOption(null);
    }

    /** The column that gives the unit of another field's: one titled after it, or one that stands next to it. */
    public static FieldSpec unitOf(String measure, String field, Unit.Kind kind) {
        return foundBy(field, Content.TEXT, columns -> {
                    Integer measured = columns.taken().get(measure);
                    if (measured == null) {
                        return List.of();
                    }
                    List<String> words = columns.title(measured).words();
                    Function<Integer, List<String>> rest = column -> columns.title(column).words().stream()
                            .filter(word -> !word.equals("unit") && !word.equals("of"))
                            .toList();
                    IntPredicate titled = column ->
                            column != measured && columns.title(column).has("unit");
                    return columns.best(List.of(
                            titled.and(column ->
                                    !words.isEmpty() && rest.apply(column).equals(words)),
                            titled.and(column -> !rest.apply(column).isEmpty()
                                    && words.containsAll(rest.apply(column))
                                    && kind.find(PowerDensity.without(columns.sample(column))) != null),
                            column -> column == measured + 1
                                    && (kind.find(PowerDensity.without(columns.sample(column))) != null
                                            ? columns.title(column).has("unit", "type")
                                                    || columns.title(column)
                                                            .text()
                                                            .isEmpty()
                                            : titled.test(column)
                                                    && rest.apply(column).isEmpty()
                                                    && !Numbers.isNumber(columns.sample(column))),
                            // Further off, a bare "Unit" counts only if no other number stands beside it.
                            titled.and(
                                    column -> kind.in(columns.title(measured)).isEmpty()
                                            && columns.sample(column).length() > 1
                                            && kind.find(columns.sample(column)) != null
                                            && (rest.apply(column).isEmpty()
                                                    ? isOnlyClaimant(columns, column, measured)
                                                    : rest.apply(column).equals(List.of("distance"))))));
                })
                .firstOfSeveral();
    }

    private static boolean isOnlyClaimant(CandidateColumns columns, int unit, int measured) {
        return IntStream.of(unit - 1, unit + 1)
                .filter(column ->
                        column >= 0 && column != measured && !columns.taken().containsValue(column))
                .noneMatch(column -> Numbers.isNumber(columns.sample(column)));
    }

    /** With a less sure kind of title to fall back on. */
    public FieldSpec or(Predicate<Title> suits) {
        return withFinder(columns -> {
            List<Integer> found = finder.apply(columns);
            return found.isEmpty() ? columns.where(column -> suits.test(columns.title(column))) : found;
        });
    }

    /** With titles to fall back on that count only over values of this pattern. */
    public FieldSpec orWithValues(String keys, String values) {
        return withFinder(columns -> {
            List<Integer> found = finder.apply(columns);
            return found.isEmpty()
                    ? columns.where(column -> columns.title(column).key().matches(keys)
                            && NameSuggestions.shortened(columns.sample(column), LONGEST_SAMPLE)
                                    .matches(values))
                    : found;
        });
    }

    /** Leaves a column unread that is known to count in another unit than metres, unless the file says which. */
    public FieldSpec unlessUnitIsHidden() {
        return withFinder(columns -> finder.apply(columns).stream()
                .filter(column -> !columns.title(column).hidesItsUnit()
                        || !Numbers.isNumber(columns.sample(column))
                        || columns.title(column + 1).has("unit"))
                .toList());
    }

    public FieldSpec firstOfSeveral() {
        return withFinder(finder.andThen(found -> found.subList(0, Math.min(1, found.size()))));
    }

    public FieldSpec withFinder(Function<CandidateColumns, List<Integer>> other) {
        return new FieldSpec(field, option, content, essential, other);
    }

    public FieldSpec withOption(@Nullable String other) {
        return new FieldSpec(field, other, content, essential, finder);
    }

    public FieldSpec asEssential() {
        return new FieldSpec(field, option, content, true, finder);
    }
}
