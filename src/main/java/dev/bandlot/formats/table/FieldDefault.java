package dev.bandlot.formats.table;

import dev.bandlot.formats.upload.Options;
import org.jspecify.annotations.Nullable;

/** The number that a field has where its cell is blank, as the option of the field's name gives it. */
public final class FieldDefault {
    private final String field;
    private final String unit;
    private final ReadingLog log;
    private final @Nullable Double value;

    /** Refuses an option that is not a number between these bounds. */
    public FieldDefault(String field, String unit, double least, double most, Options options, ReadingLog log) {
        this.field = field;
        this.unit = unit;
        this.log = log;
        value = options.number(field, least, most);
    }

    public boolean isGiven() {
        return value != null;
    }

    /** The row's own value or, if that is null, the option's, whose use is then logged. Null if there is neither. */
    public @Nullable Double applyTo(@Nullable Double own) {
        if (own != null || value == null) {
            return own;
        }
        log.tookWithoutColumn(field, unit, field);
        return value;
    }
}
