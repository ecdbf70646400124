package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The unit that a column's title gives its lengths or powers. */
final class TitleUnit {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");

    /** What stands in a title's brackets without being a unit. */
    private static final Pattern REMARK =
            Pattern.compile("max|approx|est|estimated|nominal|optional|required|eirp|erp|agl|amsl|sender|receiver|\\d");

    private static final Pattern MULTIPLE =
            Pattern.compile("(?i)(?<!\\d)(10+|000)s? ?(of )?\\p{L}|[x×*] ?10|thousand|hundred|tenth");

    private static final Pattern ENDING = Pattern.compile("(km|nmi|miles|feet|dbm|dbw|kw|(kilo|milli|micro)?watts)$");

    private TitleUnit() {}

    /** Null if it gives none, and an {@link UnreadableValue} if it gives one that is not understood. */
    static @Nullable Unit of(Title title, Unit.Kind kind) {
        if (title.key().contains("hz")) {
            throw new UnreadableValue("is counted by frequency, to judge by its title");
        }
        List<Unit> units = kind.in(title).isEmpty() ? endingOf(title, kind) : kind.in(title);
        boolean unknown = BRACKETS.matcher(title.text())
                .results()
                .flatMap(brackets -> Title.of(brackets.group(1)).words().stream())
                .anyMatch(word -> !REMARK.matcher(word).matches());
        boolean megawatts = title.text().matches("(?s).*(?<!\\p{L})M ?W(?!\\p{L}).*")
                && title.text().chars().anyMatch(Character::isLowerCase);
        if (units.size() > 1
                || megawatts
                || title.has("sq", "square", Title.CUT_OFF)
                || title.text().contains("²")
                || (units.isEmpty()
                        ? unknown || title.hidesItsUnit()
                        : MULTIPLE.matcher(title.text()).find())) {
            throw new UnreadableValue("has no clear unit");
        }
        return units.isEmpty() ? null : units.get(0);
    }

    /** A unit that is run together with an unknown word, as in CONTOURKM. */
    private static List<Unit> endingOf(Title title, Unit.Kind kind) {
        Matcher ending = ENDING.matcher(title.key());
        return Stream.ofNullable(ending.find() ? kind.find(ending.group()) : null)
                .toList();
    }
}
