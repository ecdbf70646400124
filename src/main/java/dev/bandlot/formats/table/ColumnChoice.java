package dev.bandlot.formats.table;

import dev.bandlot.auction.ErrorCode;
import dev.bandlot.auction.Problems;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.Options;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides which column holds which field: as the options say, or else by the columns' titles. */
final class ColumnChoice {
    private static final Pattern COLUMN_NUMBER = Pattern.compile("[1-9]\\d{0,3}");
    /** As an option's value, it leaves the field unread. */
    private static final String NONE = "none";

    private final List<FieldSpec> specs;
    private final Options options;

    ColumnChoice(List<FieldSpec> specs, Options options) {
        this.specs = specs;
        this.options = options;
    }

    /**
     * Each field that has a column, with that column's index. Two equally good columns are refused.
     *
     * @param absent takes each option that names a column which is not there
     */
    Map<FieldSpec, Integer> match(
            List<Title> titles, List<String> samples, Consumer<String> absent, Problems problems) {
        CandidateColumns columns = claim(titles, samples, absent);
        Map<FieldSpec, Integer> matched = new LinkedHashMap<>();
        for (FieldSpec spec : specs) {
            List<Integer> found = find(spec, columns);
            if (found.size() > 1 && spec.option() != null) {
                String both = describe(found.get(0), titles) + " and " + describe(found.get(1), titles);
                problems.add(
                        both + " could both be the " + spec.field()
                                + "; name one, by its title or number, with the option " + spec.option(),
                        ErrorCode.of("column-ambiguous").with("columns", both).with("option", spec.option()));
            } else if (!found.isEmpty()) {
                matched.put(spec, found.get(0));
                columns.taken().put(spec.field(), found.get(0));
            }
        }
        return matched;
    }

    /** The fields that have a title in this row: the more, the likelier it is the header. */
    List<FieldSpec> titledIn(List<String> cells) {
        CandidateColumns columns = claim(
                cells.stream()
                        .map(cell -> Title.of(Numbers.isNumber(cell) ? "" : cell))
                        .toList(),
                List.of(),
                option -> {});
        return specs.stream()
                .filter(spec -> !COLUMN_NUMBER.matcher(nameFor(spec)).matches()
                        ? !find(spec, columns).isEmpty()
                        : !spec.finder()
                                .apply(new CandidateColumns(columns.titles(), List.of(), Set.of(), Map.of()))
                                .isEmpty())
                .toList();
    }

    String noSuchColumn(String option) {
        return option + " names " + Notes.quoted(Objects.toString(options.text(option), ""))
                + ", but there is no such column";
    }

    private List<Integer> find(FieldSpec spec, CandidateColumns columns) {
        return nameFor(spec).isEmpty()
                ? spec.finder().apply(columns)
                : Stream.ofNullable(columns.taken().get(spec.field())).toList();
    }

    private CandidateColumns claim(List<Title> titles, List<String> samples, Consumer<String> absent) {
        Map<String, Integer> taken = new HashMap<>();
        for (FieldSpec spec : specs) {
            String name = nameFor(spec);
            int column = name.isEmpty() ? -1 : named(name, titles);
            if (column >= 0) {
                taken.put(spec.field(), column);
            } else if (!name.isEmpty() && !name.equals(NONE)) {
                absent.accept(Objects.requireNonNull(spec.option()));
            }
        }
        return new CandidateColumns(titles, samples, Set.copyOf(taken.values()), taken);
    }

    private String nameFor(FieldSpec spec) {
        return spec.option() == null ? "" : Objects.toString(options.text(spec.option()), "");
    }

    private static String describe(int column, List<Title> titles) {
        return Column.at(column, titles.get(column).text()).description();
    }

    /**
     * Finds the column that an option names: by its title, its number, its normalised title, or its title without the
     * unit.
     */
    private static int named(String name, List<Title> titles) {
        int exact = titles.stream().map(Title::text).toList().indexOf(name);
        String key = Title.key(name);
        if (exact >= 0 || key.isEmpty()) {
            return exact;
        }
        if (COLUMN_NUMBER.matcher(name).matches()) {
            int column = Integer.parseInt(name) - 1;
            return titles.isEmpty() || column < titles.size() ? column : -1;
        }
        int alike = titles.stream().map(Title::key).toList().indexOf(key);
        List<String> bare = titles.stream()
                .map(title -> Title.key(title.text().replaceFirst("\\([^(]*\\)$", "")))
                .toList();
        return alike >= 0 || bare.indexOf(key) != bare.lastIndexOf(key) ? alike : bare.indexOf(key);
    }
}
