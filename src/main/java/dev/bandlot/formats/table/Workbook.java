package dev.bandlot.formats.table;

import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.Archive;
import dev.bandlot.formats.upload.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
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

    private Workbook(WorkbookParts parts) {
        this.parts = parts;
    }

    static List<Sheet> sheets(byte[] file) {
        Workbook workbook = new Workbook(WorkbookParts.read(file));
        List<Sheet> sheets = guarded(() -> new ReadableWorkbook(
                        new ByteArrayInputStream(file), new ReadingOptions(workbook.parts.hasStyles(), true))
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

        private Stream<Line> lines() throws IOException {
            MergedCells merged = parts.mergedCells(source.getId());
            return source.openStream()
                    .map(row -> line(row, merged))
                    .filter(line -> !line.cells().isEmpty());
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
