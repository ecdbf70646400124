package dev.bandlot.formats.table;

import java.util.BitSet;
import java.util.List;

/**
 * A row of CSV or of a sheet.
 *
 * @param number as a spreadsheet counts rows: from 1, empty ones too
 * @param typed the cells that the file stores as numbers, which say nothing of how its text writes decimals
 * @param inherited the cells that are merged with one above
 */
public record Line(long number, List<String> cells, BitSet typed, BitSet inherited) {
    Line(long number, List<String> cells) {
        this(number, cells, new BitSet(0), new BitSet(0));
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
