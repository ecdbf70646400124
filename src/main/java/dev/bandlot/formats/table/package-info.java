/**
 * Reads any supported file as a {@link Table} of rows with named fields, and writes CSV safely ({@link CsvWriter}).
 *
 * <p>A caller describes the fields that it wants as a {@link TableSubject} of {@link FieldSpec}s. {@link GridReader}
 * reads CSV, a sheet or a list of records, finding the {@link Header} first, and {@link LayerReader} reads features. In
 * both, {@link ColumnChoice} matches columns to fields by the options or by each {@link Title}. {@link QuantityReader}
 * converts units, and {@link ReadingLog} records every choice for the user to check.
 */
@NullMarked
package dev.bandlot.formats.table;

import org.jspecify.annotations.NullMarked;
