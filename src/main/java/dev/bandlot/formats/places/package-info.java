/**
 * Reads the position or shape of each row of a table.
 *
 * <p>{@link PlaceHeadings} finds the columns, and {@link Places} reads them and converts to WGS84. {@link SourceChoice}
 * picks the {@link PlaceSource}: latitude and longitude ({@link AngleSource}), x and y ({@link AxesSource}), one cell
 * ({@link CellSource}), or a feature's own shape.
 */
@NullMarked
package dev.bandlot.formats.places;

import org.jspecify.annotations.NullMarked;
