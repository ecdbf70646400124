package dev.bandlot.formats.table;

import java.util.BitSet;
import java.util.List;

/**
 * A row of CSV or of a sheet.
 *
 * @param number as a spreadsheet counts rows: from 1, empty ones too
 * @param typed the cells that the file stores as numbers, which say nothing of how its text writes decimals
 */
public record Line(long number, List<String> cells, BitSet typed) {

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
