package dev.bandlot.formats.table;

import dev.bandlot.formats.geo.ReferenceSystem;
import dev.bandlot.formats.upload.FileFormat;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The metadata of the file that a table was read from.
 *
 * @param system the coordinate system that the file declares, or that its format prescribes
 * @param columns all of them, each with its first value
 * @param misplaced names that would have been read as columns, had they stood among a feature's properties
 * @param shownCurrencies for a sheet's columns, from 1, the currency that the format of their numbers shows
 */
public record TableSource(
        FileFormat format,
        @Nullable String file,
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable Long headerRow,
        @Nullable ReferenceSystem system,
        Map<Column, String> columns,
        List<String> misplaced,
        Map<Integer, String> shownCurrencies) {}
