package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The sheets of an .xlsx file. It lies in memory, so nothing has to be closed. */
final class Workbook {
    private static final int MOST_SHEETS = 100;

    /**
     * The remaining size limit. Cells are counted at their size in CSV, since a few bytes of a workbook can stand for a
     * long text or a wide row.
     */
    private long room = Archive.LARGEST_BYTES;

    private final WorkbookParts parts;

    private final @Nullable Boolean skipsHidden;

    private Workbook(WorkbookParts parts, @Nullable Boolean skipsHidden) {
        this.skipsHidden = skipsHidden;
        this.parts = parts;
    }

    /** @param skipsHidden whether hidden rows are left out; null reads them, with a note */
    static List<Sheet> sheets(byte[] file, @Nullable Boolean skipsHidden) {
        Workbook workbook = new Workbook(WorkbookParts.read(file), skipsHidden);
        byte[] readable = workbook.parts.needsRepair() ? WorkbookRepair.of(file) : file;
        List<Sheet> sheets = guarded(() -> new ReadableWorkbook(
                        new ByteArrayInputStream(readable), new ReadingOptions(workbook.parts.hasStyles(), true))
                .getSheets()
                .map(sheet -> workbook.new Sheet(sheet))
                .toList());
        if (sheets.size() > MOST_SHEETS) {
            throw new InvalidInputException("", "the workbook has more than " + MOST_SHEETS + " sheets");
        }
        return sheets;
    }

    final class Sheet implements Grid {
        private final org.dhatim.fastexcel.reader.Sheet source;
        private final String name;
        private final BitSet filledHiddenRows = new BitSet();
        private final BitSet readStruckRows = new BitSet();
        private final Map<Integer, String> shownCurrencies = new HashMap<>();
        private @Nullable List<Line> sample;

        private Sheet(org.dhatim.fastexcel.reader.Sheet source) {
            this.source = source;
            this.name = Objects.requireNonNull(source.getName());
        }

        String name() {
            return name;
        }

        boolean hidden() {
            return source.getVisibility() != SheetVisibility.VISIBLE;
        }

        @Override
        public List<Line> sample() {
            if (sample == null) {
                sample = guarded(() -> lines().limit(SAMPLE_LINES).toList());
            }
            return sample;
        }

        @Override
        public void forEach(Consumer<Line> action) {
            Iterator<Line> lines = guarded(() -> lines().iterator());
            while (guarded(lines::hasNext)) {
                action.accept(lines.next());
            }
        }

        @Override
        public Numbers usualMark() {
            return Numbers.UNKNOWN;
        }

        @Override
        public List<String> notes(Collection<Integer> used) {
            List<String> notes = new ArrayList<>();
            if (!Objects.equals(skipsHidden, false)) {
                Notes.listing(
                        notes,
                        skipsHidden == null
                                ? "Rows that are hidden or filtered out were read like the others, where the option hiddenRows=skip would leave them out"
                                : "Hidden rows were skipped",
                        filledHiddenRows.stream().mapToObj(row -> "row " + row).toList());
            }
            Notes.listing(
                    notes,
                    "Cells that are struck through were read like the others, so delete those that no longer hold",
                    readStruckRows.stream().mapToObj(row -> "row " + row).toList());
            Notes.listing(
                    notes,
                    "Hidden columns were read, and any field can be given another column or none",
                    used.stream()
                            .filter(parts.layout(source.getId()).hiddenColumns()::get)
                            .sorted()
                            .map(column -> "column " + (column + 1))
                            .toList());
            return notes;
        }

        @Override
        public Map<Integer, String> shownCurrencies() {
            return Map.copyOf(shownCurrencies);
        }

        private boolean isRead(Line line) {
            if (line.cells().isEmpty()) {
                return false;
            }
            WorkbookParts.Layout layout = parts.layout(source.getId());
            int row = (int) line.number();
            boolean hidden = layout.hiddenRows().get(row);
            boolean read = !hidden || !Objects.equals(skipsHidden, true);
            filledHiddenRows.set(row, hidden);
            readStruckRows.set(row, read && layout.struckRows().get(row));
            return read;
        }

        private Stream<Line> lines() throws IOException {
            MergedCells merged = new MergedCells(parts.layout(source.getId()).merged());
            return source.openStream().map(row -> line(row, merged)).filter(this::isRead);
        }

        private Line line(org.dhatim.fastexcel.reader.Row row, MergedCells merged) {
            List<String> cells = new ArrayList<>();
            BitSet typed = new BitSet();
            for (Cell cell : row) {
                String text = cell == null ? "" : CsvLines.stripped(CellText.of(cell));
                room -= text.length() + 1;
                if (!text.isEmpty()) {
                    cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
                    typed.set(cells.size(), cell.getValue() instanceof BigDecimal);
                    cells.add(text);
                    shownCurrencies.computeIfAbsent(cells.size(), column -> CellText.currencyOf(cell));
                }
            }
            Line line = merged.fill(new Line(row.getRowNum(), cells, typed, new BitSet(0)));
            room -= line.cells().size()
                    - cells.size()
                    + line.inherited().stream()
                            .mapToLong(column -> line.cell(column).length())
                            .sum();
            if (room < 0) {
                throw Archive.tooLarge();
            }
            return line;
        }
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** Runs a step of the library, which may throw any exception on a damaged file, and reports that as bad input. */
    private static <T> T guarded(Step<T> step) {
        try {
            return step.run();
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw WorkbookParts.damaged();
        }
    }
}
