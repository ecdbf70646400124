package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Numbers;
import java.util.List;
import java.util.function.Consumer;

/** The non-empty lines of a CSV text, a sheet or a list of records. */
interface Grid {
    int SAMPLE_LINES = 60;

    /** The first lines, as far as they parse. */
    List<Line> sample();

    void forEach(Consumer<Line> action);

    /** The decimal mark, where no cell shows it. */
    Numbers usualMark();

    default String placeOf(Line line) {
        return "row " + line.number();
    }
}
