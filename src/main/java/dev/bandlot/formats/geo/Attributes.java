package dev.bandlot.formats.geo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFReader;
import dev.bandlot.auction.InvalidInputException;
import dev.bandlot.formats.upload.Notes;
import dev.bandlot.formats.upload.Numbers;
import dev.bandlot.formats.upload.TextFile;
import dev.bandlot.formats.upload.UnreadableValue;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of a shapefile's .dbf, one for each shape. */
final class Attributes {
    private static final int CODE_PAGE_OFFSET = 29;
    private static final int LEAST_HEADER_BYTES = 32;
    /** "The system's own code page", which many programs write whatever they use. */
    private static final int ANY_CODE_PAGE = 0x57;

    /** The marks for which the library has IBM's table, or none. */
    private static final Map<Integer, String> WINDOWS_PAGES =
            Map.of(0x13, "932", 0x4D, "936", 0x4E, "949", 0x4F, "950", 0x50, "874", 0xCC, "1257");

    private final DBFReader reader;
    private final Charset encoding;
    private final boolean guessed;
    private final boolean doubtful;
    private final List<String> deleted = new ArrayList<>();

    /** The encoding is the one that the user named, or else that of the .cpg file, or else the header's or a guess. */
    Attributes(byte[] dbf, @Nullable Charset named, byte @Nullable [] cpg) {
        int headerBytes = dbf.length < LEAST_HEADER_BYTES
                ? 0
                : Short.toUnsignedInt(
                        ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN).getShort(8));
        if (headerBytes < LEAST_HEADER_BYTES || headerBytes > dbf.length) {
            throw damaged("");
        }
        Charset declared = named != null ? named : cpg == null ? null : codePage(new String(cpg, UTF_8));
        int mark = Byte.toUnsignedInt(dbf[CODE_PAGE_OFFSET]);
        Charset marked = markedBy(mark);
        TextFile guess = declared != null ? null : TextFile.guessed(Arrays.copyOfRange(dbf, headerBytes, dbf.length));
        guessed = guess != null && guess.guessed() && marked == null;
        doubtful = guess != null && guessed && guess.doubtful();
        encoding = guess == null
                ? Objects.requireNonNull(declared)
                : guess.guessed() && marked != null ? marked : guess.encoding();
        reader = guarded("", () -> new DBFReader(new ByteArrayInputStream(dbf), encoding, true));
        if (reader.getFieldCount() > headerBytes / LEAST_HEADER_BYTES + 1
                || (long) reader.getFieldCount() * reader.getRecordCount() > dbf.length) {
            throw damaged("");
        }
    }

    /** The next row by its fields' names, or null if it is marked as deleted. */
    @Nullable
    Map<String, String> next(String place) {
        List<@Nullable Object> values =
                guarded(place, () -> Arrays.asList(Objects.requireNonNull(reader.nextRecord())));
        if (Objects.equals(values.get(0), true)) {
            deleted.add(place);
            return null;
        }
        Map<String, String> properties = new LinkedHashMap<>();
        for (int field = 1; field < Math.min(values.size(), reader.getFieldCount()); field++) {
            properties.put(reader.getField(field).getName(), text(values.get(field)));
        }
        return properties;
    }

    void requireCount(int shapes) {
        if (shapes != reader.getRecordCount()) {
            throw new InvalidInputException(
                    ".dbf", "has " + reader.getRecordCount() + " rows, but the .shp has " + shapes + " shapes");
        }
    }

    Charset encoding() {
        return encoding;
    }

    boolean isDoubtful() {
        return doubtful;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (guessed) {
            notes.add("There is no .cpg, so text was read as " + encoding.name()
                    + "; the option encoding overrides that.");
        }
        Notes.listing(notes, "Records marked as deleted were skipped", deleted);
        return notes;
    }

    private static String text(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return Numbers.written(number);
        }
        if (value instanceof Date day) {
            // The library returns a date as midnight in the system's time zone.
            LocalDate date = LocalDate.ofInstant(day.toInstant(), ZoneId.systemDefault());
            // An empty date is often written as 00000000.
            return date.getYear() < 1 ? "" : date.toString();
        }
        return value == null || value instanceof byte[]
                ? ""
                : value.toString().replace('\0', ' ').strip();
    }

    private static @Nullable Charset markedBy(int mark) {
        if (WINDOWS_PAGES.containsKey(mark)) {
            return TextFile.encodingNamed(WINDOWS_PAGES.get(mark));
        }
        return mark == 0 || mark == ANY_CODE_PAGE ? null : DBFCharsetHelper.getCharsetByByte(mark);
    }

    /** Null where the .cpg leaves it to the system. */
    private static @Nullable Charset codePage(String cpg) {
        String name = Numbers.tidy(cpg);
        if (name.matches("(?i)LDID/\\d{1,3}")) {
            return markedBy(Integer.parseInt(name.substring("LDID/".length())));
        }
        try {
            return name.matches("(?i)|ANSI|OEM|Windows|System") ? null : TextFile.encodingNamed(name);
        } catch (UnreadableValue e) {
            throw new InvalidInputException(".cpg", "names an unknown encoding; set the option encoding");
        }
    }

    /**
     * Runs a step of the library, which may throw any runtime exception on a damaged file, and reports that as bad
     * input.
     */
    private static <T> T guarded(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            throw damaged(place);
        }
    }

    private static InvalidInputException damaged(String place) {
        return new InvalidInputException(place, "the .dbf file is damaged, or has fewer rows than there are shapes");
    }
}
