package dev.bandlot.formats.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The columns among which a {@link FieldSpec} looks for its own.
 *
 * @param samples each column's first value; none while the header itself is being looked for
 * @param claimed the columns that options name, which are not guessed to be anything else
 * @param taken the columns of the fields that are already settled
 */
public record CandidateColumns(
        List<Title> titles, List<String> samples, Set<Integer> claimed, Map<String, Integer> taken) {

    public Title title(int column) {
        return column < titles.size() ? titles.get(column) : Title.of("");
    }

    public String sample(int column) {
        return column < samples.size() ? samples.get(column) : "";
    }

    /** Blank columns are not tested: one stray cell at a sheet's right edge makes 16,000 of them. */
    public List<Integer> where(IntPredicate suits) {
        return IntStream.range(0, titles.size())
                .filter(column ->
                        !title(column).text().isEmpty() || !sample(column).isEmpty())
                .filter(column -> !claimed.contains(column) && suits.test(column))
                .boxed()
                .toList();
    }

    /** The columns that pass the first test that any passes. */
    public List<Integer> best(List<IntPredicate> tests) {
        return tests.stream()
                .map(this::where)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
