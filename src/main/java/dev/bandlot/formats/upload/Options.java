package dev.bandlot.formats.upload;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.json.NameSuggestions;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A reader's options, as they come from a query string. A fault is reported under the option's name. */
public final class Options {
    private final Map<String, String> values;

    /** Refuses any option that is not among the known ones, since a misspelt one would be ignored in silence. */
    public Options(Map<String, String> values, Collection<String> known) {
        Problems problems = new Problems();
        for (String name : new TreeSet<>(values.keySet())) {
            if (!known.contains(name)) {
                problems.add(NameSuggestions.shortened(name), "unknown option" + NameSuggestions.hint(name, known));
            }
        }
        problems.throwIfAny();
        this.values = Map.copyOf(values);
    }

    public @Nullable String text(String name) {
        return values.get(name);
    }

    public <T> @Nullable T parsed(String name, Function<String, T> parser) {
        String text = values.get(name);
        try {
            return text == null ? null : parser.apply(text);
        } catch (UnreadableValue e) {
            throw new InvalidInputException(name, e.reason());
        }
    }

    public <T> @Nullable T choice(String name, Map<String, T> choices) {
        return parsed(name, text -> {
            T choice = choices.get(text.toLowerCase(Locale.ROOT));
            if (choice == null) {
                throw new UnreadableValue(
                        "must be one of '" + String.join("', '", new TreeSet<>(choices.keySet())) + "'");
            }
            return choice;
        });
    }

    /** The option {@code closedLines}: whether a line that ends where it began is the area that it encloses. */
    public boolean fillsClosedLines() {
        return Objects.equals(choice("closedLines", Map.of("fill", true, "keep", false)), true);
    }

    /** The option {@code unplaced}: whether rows with no position are left out, and not refused. */
    public boolean skipsUnplaced() {
        return Objects.equals(choice("unplaced", Map.of("skip", true, "refuse", false)), true);
    }

    public @Nullable Double number(String name, double least, double most) {
        Double value = parsed(name, text -> Numbers.POINT.parse(text).doubleValue());
        Problems problems = new Problems();
        problems.requireBetween(name, value, least, most);
        problems.throwIfAny();
        return value;
    }
}
