package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.UnreadableValue;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The unit that a column's title gives its lengths or powers. */
final class TitleUnit {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");

    /** What stands in a title's brackets without being a unit. */
    private static final Pattern REMARK =
            Pattern.compile("max|approx|est|estimated|nominal|optional|required|eirp|erp|sender|receiver|\\d");

    private static final Pattern MULTIPLE =
            Pattern.compile("(?i)(?<!\\d)(10+|000)s? ?(of )?\\p{L}|[x×*] ?10|thousand|hundred|tenth");

    private TitleUnit() {}

    /** Null if it gives none, and an {@link UnreadableValue} if it gives one that is not understood. */
    static @Nullable Unit of(Title title, Unit.Kind kind) {
        if (title.key().contains("hz")) {
            throw new UnreadableValue("is counted by frequency, to judge by its title");
        }
        List<Unit> units = kind.in(title);
        boolean unknown = BRACKETS.matcher(title.text())
                .results()
                .flatMap(brackets -> Title.of(brackets.group(1)).words().stream())
                .anyMatch(word -> !REMARK.matcher(word).matches());
        boolean megawatts = title.text().matches("(?s).*(?<!\\p{L})MW(?!\\p{L}).*")
                && title.text().chars().anyMatch(Character::isLowerCase);
        if (units.size() > 1
                || megawatts
                || (units.isEmpty() ? unknown : MULTIPLE.matcher(title.text()).find())) {
            throw new UnreadableValue("has no clear unit");
        }
        return units.isEmpty() ? null : units.get(0);
    }
}
