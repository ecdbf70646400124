package dev.bandlot.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellAddress;

/** Follows a sheet from the top, and gives each row the cells that are merged down into it from above. */
final class MergedCells {
    private final Map<CellAddress, Integer> lastRows;
    private final Map<Integer, Held> heldByColumn = new HashMap<>();

    private record Held(String text, boolean typed, int lastRow) {}

    /** @param lastRows for each cell that is merged with those below it, the number of its last row */
    MergedCells(Map<CellAddress, Integer> lastRows) {
        this.lastRows = lastRows;
    }

    /** A row with nothing of its own stays empty. */
    Line fill(Line line) {
        if (lastRows.isEmpty() || line.cells().isEmpty()) {
            return line;
        }
        List<String> cells = new ArrayList<>(line.cells());
        BitSet typed = (BitSet) line.typed().clone();
        BitSet inherited = new BitSet();
        heldByColumn.values().removeIf(held -> held.lastRow() < line.number());
        heldByColumn.forEach((column, held) -> {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, held.text());
            typed.set(column, held.typed());
            inherited.set(column);
        });
        for (int column = 0; column < cells.size(); column++) {
            Integer lastRow = lastRows.get(new CellAddress((int) line.number() - 1, column));
            if (lastRow != null) {
                heldByColumn.put(column, new Held(cells.get(column), typed.get(column), lastRow));
            }
        }
        return new Line(line.number(), cells, typed, inherited);
    }
}
