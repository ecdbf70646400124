package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The non-empty lines of a CSV text, a sheet or a list of records. */
interface Grid {
    int SAMPLE_LINES = 60;

    /** The first lines, as far as they parse. */
    List<Line> sample();

    void forEach(Consumer<Line> action);

    /**
     * What a user should know of the lines, once {@link #forEach} has run.
     *
     * @param used the columns that are read, by their indexes
     */
    default List<String> notes(Collection<Integer> used) {
        return List.of();
    }

    /** As {@link TableSource#shownCurrencies}, once {@link #forEach} has run. */
    default Map<Integer, String> shownCurrencies() {
        return Map.of();
    }

    /** The decimal mark, where no cell shows it. */
    Numbers usualMark();

    default String placeOf(Line line) {
        return "row " + line.number();
    }
}
