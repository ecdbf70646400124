package dev.bandlot.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bandlot.formats.upload.Archive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Rewrites two valid things that the spreadsheet library gets wrong. It refuses a cell that holds a date as ISO text, and
 * it takes the phonetic guide of a Japanese text for a part of that text.
 */
final class WorkbookRepair {
    private static final Pattern DATE_CELL =
            Pattern.compile("(<(?:\\w{1,20}:)?c\\s[^<>]{0,200}?\\bt ?= ?[\"'])d(?=[\"'])");
    private static final Pattern MIDNIGHT = Pattern.compile("(?<=v>\\d{4}-\\d\\d-\\d\\d)T00:00:00(\\.0{1,9})?Z?(?=<)");
    private static final Pattern PHONETIC_GUIDE =
            Pattern.compile("(?s)<(\\w{1,20}:|)rPh\\s[^<>]*+(?<!/)>.{0,2000}?</\\1rPh>");

    private WorkbookRepair() {}

    static byte[] of(byte[] workbook) {
        ByteArrayOutputStream repaired = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(repaired)) {
            zip.setLevel(Deflater.BEST_SPEED);
            new Archive(workbook).forEachEntry((name, part) -> {
                try {
                    zip.putNextEntry(new ZipEntry(name));
                    zip.write(name.endsWith(".xml") ? repair(part) : part);
                } catch (IOException e) {
                    throw WorkbookParts.damaged();
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return repaired.toByteArray();
    }

    /** It reads one character for each byte, which leaves UTF-8 as it is. */
    private static byte[] repair(byte[] part) {
        String xml = PHONETIC_GUIDE.matcher(new String(part, ISO_8859_1)).replaceAll("");
        return MIDNIGHT.matcher(DATE_CELL.matcher(xml).replaceAll("$1str"))
                .replaceAll("")
                .getBytes(ISO_8859_1);
    }
}
