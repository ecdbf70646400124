/**
 * Reads elevation files. {@link TerrainFiles} unpacks an upload and hands each file to {@link Hgt} or {@link GeoTiff}.
 * Either gives a {@link Raster} of the file's own numbers, which becomes a grid of metres on WGS84.
 */
@NullMarked
package dev.bandlot.formats.terrain;

import org.jspecify.annotations.NullMarked;
