package dev.bandlot.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes CSV in UTF-8 that a spreadsheet opens without running any of it. */
public final class CsvWriter implements AutoCloseable {
    private static final Pattern FORMULA_START = Pattern.compile("[\\s\\p{Z}\\p{Cf}]*[-+=@＝＋－＠]|[\\t\\r\\n]");

    private final CSVPrinter printer;

    /** The byte-order mark is what tells Excel that the file is UTF-8. */
    public CsvWriter(OutputStream target, String... titles) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(target, UTF_8));
        text.write('\uFEFF');
        // Quoted text stays one cell also where the spreadsheet splits at semicolons or tabs.
        printer = new CSVPrinter(
                text,
                CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get());
        row((Object[]) titles);
    }

    /** Numbers are written as they are, null as an empty cell, a list with spaces between, and all else as text. */
    public void row(@Nullable Object... cells) throws IOException {
        for (Object cell : cells) {
            printer.print(cell == null || cell instanceof Number ? cell : asText(cell));
        }
        printer.println();
    }

    /** Flushes, and leaves the target open. */
    @Override
    public void close() throws IOException {
        printer.flush();
    }

    private static String asText(Object cell) {
        String text = cell instanceof List<?> list
                ? list.stream().map(String::valueOf).collect(Collectors.joining(" "))
                : cell.toString();
        return FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
    }
}
